import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { usualColumns } from '../../src/index.ts';
import { readTable } from '../../src/files/index.ts';
import { formatMsp } from '../../src/write/msp.ts';

const { name, structure, adduct } = usualColumns;
const columns = { name, structure: { ...structure, required: true }, adduct };

async function read(file, text) {
  const table = await readTable({ name: file, bytes: Buffer.from(text) }, { columns });
  return table.rows.map(({ cells }) => Object.fromEntries(cells.map((cell, at) => [table.columns[at], cell])));
}

test("MoNA's structures are found among the comments, and no record is taken for a header", async () => {
  const record = (title, comment) => `Name: ${title}\nComments: "${comment}" "author=A"\nNum Peaks: 1\n65.04 100\n\n`;
  const rows = await read('a.msp', record('phenol', 'SMILES=Oc1ccccc1') + record('ethanol', 'computed SMILES=CCO'));
  expect(rows).toMatchObject([
    { name: 'phenol', smiles: 'Oc1ccccc1' },
    { name: 'ethanol', smiles: 'CCO' },
  ]);
});

test('the spellings of one field are one column', async () => {
  const text =
    'NAME: a\nPRECURSORTYPE: [M-H]-\nSMILES: CO\nCCS: 99\nCOLLISIONCROSSSECTION: 0\nNum Peaks: 0\n\n' +
    'Name: b\nPrecursor_type: [M+H]+\nSMILES: CN\nCollisionCrossSection: 101\nNum Peaks: 0\n';
  expect(await read('a.msp', text)).toMatchObject([
    { name: 'a', adduct: '[M-H]-', ccs: '99' },
    { name: 'b', adduct: '[M+H]+', ccs: '101' },
  ]);
});

test('no alias of a field that is written is passed through', () => {
  const aliases = {
    COLLISIONCROSSSECTION: '0',
    Precursor_type: '[M]+',
    'Precursor m/z': '9',
    Ion_mode: 'P',
    IONMODE: 'P',
  };
  const row = { name: 'a', adduct: '[M-H]-', mz: 93.0346, ccs: 115, ...aliases };
  const lines = [...formatMsp({ columns: Object.keys(row), rows: [row] })][0].trim().split('\n');
  expect(lines.map((line) => line.split(':')[0])).toEqual([
    ...['NAME', 'PRECURSORTYPE', 'IONMODE', 'PRECURSORMZ', 'CCS'],
    ...Object.keys(aliases).map((alias) => `${alias}_2`),
    'Num Peaks',
    '93.0346 100',
  ]);
});

test.each([',,$,', ',,(mg/mL),yyyy-mm-dd', '-,-,µM,°C', ',,V·s/cm²,€'])(
  'the row of units %s is left out',
  async (units) => {
    expect(await read('a.csv', `name,smiles,amount,other\n${units}\nethanol,CCO,1,2\n`)).toMatchObject([
      { name: 'ethanol' },
    ]);
  },
);

test.each([',S,,', ',CS,,', ',[Mg],,', 'caffeine,,mg,'])('the first row %s is no row of units', async (row) => {
  expect(await read('a.csv', `name,smiles,amount,other\n${row}\nethanol,CCO,1,2\n`)).toHaveLength(2);
});

test('an MGF file has a row for each spectrum, whatever it is called', async () => {
  const text =
    'COM=x\nBEGIN IONS\nNAME=a\nPEPMASS=47.049 120\nSMILES=CCO\n31.0 9\nEND IONS\nBEGIN IONS\nSMILES=C=C\nEND IONS';
  const rows = [
    { NAME: 'a', PEPMASS: '47.049', SMILES: 'CCO' },
    { NAME: '', PEPMASS: '', SMILES: 'C=C' },
  ];
  expect(await read('a.mgf', text)).toEqual(rows);
  expect(await read('standard input', text)).toEqual(rows);
});

test('a MassBank record gives its compound and its ion', async () => {
  const record = `ACCESSION: X1\nRECORD_TITLE: Ethanol; LC\nCH$NAME: Ethanol\nCH$NAME: Alcohol\nCH$SMILES: CCO
CH$LINK: INCHIKEY LFQSCWFLJHTTHZ-UHFFFAOYSA-N\nAC$CHROMATOGRAPHY: RETENTION_TIME 90 sec
MS$FOCUSED_ION: PRECURSOR_TYPE [M+H]+\nPK$PEAK: m/z int.\n  31.0 9 999\n//\n`;
  const row = { ACCESSION: 'X1', NAME: 'Ethanol', SMILES: 'CCO', INCHIKEY: 'LFQSCWFLJHTTHZ-UHFFFAOYSA-N' };
  const whole = { ...row, RETENTION_TIME: '1.500', PRECURSOR_TYPE: '[M+H]+' };
  expect(await read('X1.txt', record + record)).toEqual([whole, whole]);
});

test('mzTab has a row for each candidate of each feature', async () => {
  const text = `MTD,mzTab-version,2.0.0-M\n\nSMH,SML_ID,SMF_ID_REFS,smiles,chemical_name,adduct_ions
SML,1,1|2,CCO,ethanol,[M+H]1+|[M+Na]1+\nSML,2,3,CCN|CNC,one|two,[M+H]1+\n\nSFH,SMF_ID,adduct_ion,opt_global_ccs
SMF,1,[M+H]1+,101\nSMF,2,[M+Na]1+,110\nSMF,3,null,103\nSMF,4,null,150`;
  const rows = await read('a.txt', text.replaceAll(',', '\t'));
  expect(rows.map(({ chemical_name, smiles, adduct, ccs }) => [chemical_name, smiles, adduct, ccs].join())).toEqual([
    'ethanol,CCO,[M+H]1+,101',
    'ethanol,CCO,[M+Na]1+,110',
    'one,CCN,[M+H]1+,103',
    'two,CNC,[M+H]1+,103',
    ',,,150',
  ]);
});

test('a library whose entries each have a field of their own is refused', async () => {
  const entries = Array.from({ length: 5000 }, (_, at) => `Name: a\nSMILES: C\nField${at}: 1\nNum Peaks: 0\n\n`);
  await expect(read('a.msp', entries.join(''))).rejects.toThrow('5002 different field names, and the limit is 1000');
});

test('the limit on size holds for what a gzip file unpacks to, and a cut one is refused', async () => {
  const megabytes = gzipSync(Buffer.alloc(2 ** 24, 'C'));
  await expect(read('a.csv.gz', Buffer.concat(Array(17).fill(megabytes)))).rejects.toThrow('unpacked: larger than');
  await expect(read('a.csv.gz', megabytes.subarray(0, 200))).rejects.toThrow('damaged or incomplete');
});
