// Each reader here follows the rules of a program's importer. The source of the rules is named above it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { match, predict } from '../../dist/index.js';
import { temporaryFolder } from '../support/cli.ts';
import { fileWith, optionsFor } from './rig.ts';

const compounds = `name,smiles,adduct,CCS,rt
"β-alanine, ""pure""\tlot 2",NCCC(=O)O,M-H,1,soon
unreadable,C1,M+H,2,
choline,C[N+](C)(C)CCO,[M]+,3,
,NCCCCN,[M+2H]2+,4,
`;

const ions = [
  { mz: 88.0404, adduct: '[M-H]-', ccs: 130, formula: 'C3H7NO2' },
  { mz: 104.107, adduct: '[M]+', ccs: 121.5, formula: '' },
  { mz: 45.0573, adduct: '[M+2H]2+', ccs: 180, formula: 'C4H12N2' },
];

async function library(program, extension) {
  const out = join(temporaryFolder(), `library${extension}`);
  const measured = fileWith('own.csv', 'name,adduct,ccs\ncholine,[M]+,121.5\n');
  await predict(fileWith('a.csv', compounds), { ...optionsFor('counting'), out, for: program, measured });
  return { out, text: readFileSync(out, 'utf8') };
}

/** As .NET and Java parse a number, where an empty text is none. */
const numberOf = (text) => (/^-?\d+(\.\d+)?$/.test(text) ? Number(text) : NaN);

function csvRecords(text) {
  const cellsOf = (line) =>
    [...`${line},`.matchAll(/("(?:[^"]|"")*"|[^,]*),/g)].map(([, cell]) =>
      cell.replace(/^"|"$/g, '').replaceAll('""', '"'),
    );
  const [header, ...rows] = text.trimEnd().split('\n').map(cellsOf);
  return rows.map((cells) => Object.fromEntries(header.map((name, at) => [name, cells[at]])));
}

// MsdialWorkbench, src/Common/CommonStandard/Parser/TextLibraryParser.cs, TextLibraryReader: the file is ASCII, its
// first line is skipped, cells are split at tabs and known by position, and one m/z, retention time or CCS that is
// not a number voids the library.
test("MS-DIAL's text library", async () => {
  const { text } = await library('msdial', '.txt');
  expect(text).toMatch(/^[\t\n -~]+$/);
  const [, ...lines] = text.trimEnd().split('\n');
  const entries = lines.map((line) => {
    const [name, mz, rt, adduct, inchikey, formula, smiles, , ccs] = line.split('\t');
    return { name, mz: numberOf(mz), rt: numberOf(rt), adduct, inchikey, formula, smiles, ccs: numberOf(ccs) };
  });
  expect(entries).toMatchObject(ions.map((ion) => ({ ...ion, rt: -1 })));
  expect(entries[0]).toMatchObject({
    name: "beta-alanine, ''pure'' lot 2",
    inchikey: 'UCMIRNVEIXFBKS-UHFFFAOYSA-N',
    smiles: 'NCCC(=O)O',
  });
});

// The same folder, MspFileParcer.cs, ReadMspField and SetMspField: the file is ASCII, a line before the peaks must have
// a colon, names are compared in lower case, and of a field's aliases the last one counts.
function msdialRecords(text) {
  return text
    .trimEnd()
    .split('\n\n')
    .map((record) => {
      const fields = record
        .split('\nNum Peaks')[0]
        .split('\n')
        .map((line) => /^([^:]*):(.*)$/.exec(line).slice(1));
      const last = (...names) => fields.findLast(([name]) => names.includes(name.toLowerCase()))?.[1].trim() ?? '';
      return {
        mz: numberOf(last('precursormz', 'precursor_mz', 'precursor_m/z')),
        adduct: last('precursortype', 'precursor_type'),
        ccs: numberOf(last('ccs', 'collisioncrosssection')),
        formula: last('formula'),
      };
    });
}

test("MS-DIAL's MSP", async () => {
  const { text } = await library('msdial', '.msp');
  expect(text).toMatch(/^[\n -~]+$/);
  expect(msdialRecords(text)).toEqual(ions);
  // matchms, importing/load_from_msp.py, gives an entry only when it has read the last of its peaks.
  expect(text.match(/^Num Peaks: 1\n[\d.]+ 100$/gm)).toHaveLength(ions.length);
});

test("no field of an input MSP overrides ours in MS-DIAL's reading of a plain one", async () => {
  const fields = 'PRECURSOR_MZ: 1\nPRECURSOR_M/Z: 2\nCOLLISIONCROSSSECTION: 0\nCCS: 5\nSMILES: CCO';
  const out = join(temporaryFolder(), 'out.msp');
  await predict(fileWith('a.msp', `NAME: a\n${fields}\nNum Peaks: 0\n`), {
    ...optionsFor('counting'),
    adduct: 'M-H',
    mzColumn: '',
    out,
  });
  expect(msdialRecords(readFileSync(out, 'utf8'))).toEqual([
    { mz: 45.0346, adduct: '[M-H]-', ccs: 90, formula: 'C2H6O' },
  ]);
});

// mzmine, LocalCSVDatabaseSearchParameters.java, importTypes, has the names of the columns and says which are ticked.
// CSVParsingUtils.findLineIds fails if a ticked one is missing.
test("MZmine's local compound database", async () => {
  const records = csvRecords((await library('mzmine', '.csv')).text);
  const ticked = ['neutral_mass', 'mz', 'rt', 'formula', 'smiles', 'name', 'comment'];
  expect(Object.keys(records[0])).toEqual(expect.arrayContaining([...ticked, 'CCS', 'adduct', 'inchi_key']));
  expect(
    records.map(({ mz, adduct, CCS, formula }) => ({ mz: numberOf(mz), adduct, ccs: numberOf(CCS), formula })),
  ).toEqual(ions);
  expect(records[0]).toMatchObject({ name: 'β-alanine, "pure" lot 2', neutral_mass: '89.0477', rt: '' });
  expect(records.map(({ comment }) => comment.slice(0, 12))).toEqual(['CCS predicte', 'CCS measured', 'CCS predicte']);
});

// mzmine, NistMspParser.java: a field is split at ": ", an entry is added only at an empty line after a peak, and it
// keeps the fields of the entry before that it does not set. DBEntryField.getNistMspID has their names.
test("MZmine's MSP", async () => {
  const entries = [];
  const fields = {};
  let hasPeak = false;
  for (const line of (await library('mzmine', '.msp')).text.replace(/\n$/, '').split('\n')) {
    const [, name, value] = /^(.*?): (.+)$/.exec(line) ?? [];
    if (name) fields[name] = value;
    if (line === '' && hasPeak) entries.push({ ...fields });
    hasPeak = /^[\d.]+ [\d.]+$/.test(line);
  }
  expect(entries).toMatchObject(
    ions.map(({ mz, adduct, ccs, formula }) => ({
      PrecursorMZ: String(mz),
      Precursor_type: adduct,
      CCS: String(ccs),
      Formula: formula || 'N/A',
    })),
  );
});

// pwiz, pwiz_tools/Skyline/Model/SmallMoleculeTransitionListReader.cs, SmallMoleculeTransitionListColumnHeaders: a
// header that is not in its list is an error. These are some of the English ones.
test("Skyline's transition list", async () => {
  const known = [
    ...['Name', 'Formula', 'Adduct', 'm/z', 'Charge'].flatMap((name) => [`Precursor ${name}`, `Product ${name}`]),
    ...['Molecule List Name', 'Collisional Cross Section (sq A)', 'Note', 'InChiKey', 'InChi', 'SMILES', 'CAS'],
  ];
  const records = csvRecords((await library('skyline', '.csv')).text);
  expect(known).toEqual(expect.arrayContaining(Object.keys(records[0])));
  expect(
    records.map((record) => ({
      mz: numberOf(record['Precursor m/z']),
      adduct: record['Precursor Adduct'],
      ccs: numberOf(record['Collisional Cross Section (sq A)']),
      formula: record['Precursor Formula'],
    })),
  ).toEqual(ions);
  expect(records.map((record) => record['Precursor Charge'])).toEqual(['-1', '1', '2']);
});

// pwiz, Skyline's NistLibraryBase.CreateCache and the patterns above it: the adduct is "Precursor_type" and not
// PRECURSORTYPE, and an entry without peaks is an error.
test("Skyline's MSP, which ccsflow reads too", async () => {
  const { out, text } = await library('skyline', '.msp');
  const entries = text.split(/^(?=Name:)/im).map((record) => {
    const field = (pattern) => new RegExp(`^${pattern}:\\s*(.*)`, 'im').exec(record)?.[1] ?? '';
    expect(record).toMatch(/^Num ?Peaks: 1\n[\d.]+ [1-9]\d*$/im);
    const [mz, ccs] = [field('PrecursorMz'), field('CCS(?:_Sqa)?')].map(numberOf);
    return { mz, adduct: field('Precursor_type'), ccs, formula: field('(?:Formula|Form)') };
  });
  expect(entries).toEqual(ions);
  expect(await match([{ mz: 104.107, ccs: 122 }], out)).toMatchObject([{ name: 'choline', ccs: 121.5 }]);
});

test('a format that the program does not load is refused before the run', async () => {
  await expect(library('msdial', '.xlsx')).rejects.toThrow('must be one of .txt, .tsv, .msp');
});

async function libraryOf(table, program, extension) {
  const out = join(temporaryFolder(), `library${extension}`);
  await predict(fileWith('a.csv', table), { ...optionsFor('counting'), out, for: program });
  return readFileSync(out, 'utf8');
}

test("each program gets the user's retention times in minutes, and names as they are unless they would run", async () => {
  const table = 'name,smiles,adduct,RT (s)\n+/-one,CC(N)CC,M+H,90\n=HYPERLINK(A1),CCN,M+H,\n';
  const names = ['+/-one', "'=HYPERLINK(A1)"];
  const msdial = (await libraryOf(table, 'msdial', '.txt')).trimEnd().split('\n').slice(1);
  expect(msdial.map((line) => line.split('\t')).map(([name, , rt, , , , , ontology]) => [name, rt, ontology])).toEqual([
    [names[0], '1.5', '1 unspecified stereocentre'],
    [names[1], '-1', ''],
  ]);
  expect(csvRecords(await libraryOf(table, 'mzmine', '.csv'))).toMatchObject([
    { name: names[0], rt: '1.5' },
    { name: names[1], rt: '' },
  ]);
  expect(csvRecords(await libraryOf(table, 'skyline', '.csv'))[0]).toMatchObject({
    'Precursor Name': names[0],
    'Explicit Retention Time': '1.5',
  });
  expect((await libraryOf(table, 'mzmine', '.msp')).match(/^RT.*/gm)).toEqual(['RT: 1.5', 'RT: 0']);
  expect((await libraryOf(table, 'skyline', '.msp')).match(/^Retention.*/gm)).toEqual(['RetentionTimeMins: 1.5']);
});

// pwiz, pwiz_tools/Skyline/Util/Adduct.cs, ParseDescription: the charges of the groups that DICT_ADDUCT_ION_CHARGES
// has by name are summed, and a written charge that differs from the sum is an error.
test('Skyline gets no adduct whose charge it would dispute', async () => {
  const table = 'smiles,adduct\nCCCO,[M-H]+\nCCCO,[M+Fe-2H]+\nCCCO,[M+Na-2H]-\nCCCO,[M+H-H2O]+\n';
  const records = csvRecords(await libraryOf(table, 'skyline', '.csv'));
  expect(records.map((record) => record['Precursor Adduct'])).toEqual([
    '[M-H1]+',
    '[M+Fe-2H1]+',
    '[M+Na-2H]-',
    '[M+H-H2O]+',
  ]);
});
