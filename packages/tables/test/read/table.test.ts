import { gzipSync } from 'node:zlib';
import { InputError } from '@ccsflow/base';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { writeOds } from 'hucre/ods';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { decodeText, usualColumns } from '../../src/index.ts';
import { readTable } from '../../src/files/index.ts';

const { name, structure, adduct } = usualColumns;
const columns = { name, structure: { ...structure, required: true }, adduct };
const read = (content, options = {}) =>
  readTable({ name: 'a.csv', bytes: Buffer.from(content) }, { columns, ...options });
const pairs = ({ rows, found }) => rows.map(({ cells }) => [cells[found.name], cells[found.structure]]);

describe('text files', () => {
  const clean = 'name,smiles\nCafé – 1,CCO\n"2,4-D",CCN\n';
  test.each(
    Object.entries({
      clean,
      semicolons: 'name;smiles\r\nCafé – 1;CCO\r\n2,4-D;CCN',
      tabs: '\tname\tsmiles\r\tCafé – 1\tCCO\r\t2,4-D\tCCN\r',
      'a declared separator': 'sep=:\nname:smiles\nCafé – 1:CCO\n2,4-D:CCN\n',
      'a byte-order mark': `\uFEFF${clean}`,
      'UTF-16': iconv.encode(clean, 'utf-16le', { addBOM: true }),
      'UTF-16 with no mark': iconv.encode(clean, 'utf-16be'),
      'Windows-1252': iconv.encode(clean, 'windows-1252'),
      gzip: Buffer.concat([gzipSync(clean.slice(0, 15)), gzipSync(clean.slice(15))]),
      titles: `SMILES list; plate 3\n\nStructure,\n${clean}`,
      'empty rows and spaces': ' Compound Name , SMILES \n,\n Café – 1\u00a0, CCO\n  \n "2,4-D" ,CCN\u200b\n,,\n',
      'units and totals': 'name,smiles,mass\n,,g/mol\nCafé – 1,CCO,46\n"2,4-D",CCN,45\nTotal,,91\n',
      'a repeated header': 'name,smiles\nCafé – 1,CCO\nname,smiles\n"2,4-D",CCN\n',
      'two kinds of SMILES': 'Canonical SMILES,name,IsomericSMILES\nC,Café – 1,CCO\nC,"2,4-D",CCN\n',
    }),
  )('reads %s', async (_, content) => {
    expect(pairs(await read(content))).toEqual([
      ['Café – 1', 'CCO'],
      ['2,4-D', 'CCN'],
    ]);
  });

  test.each([
    ['windows-1251', ['Кофеин', 'аскорбиновая кислота', 'глюкоза']],
    ['shift_jis', ['カフェイン', 'アスコルビン酸', 'グルコース', '安息香酸']],
    ['gbk', ['咖啡因', '抗坏血酸', '葡萄糖', '对乙酰氨基酚', '水杨酸']],
  ])('guesses %s, and says so', async (encoding, names) => {
    const table = await read(iconv.encode(`name,smiles\n${names.map((n) => `${n},CCO\n`).join('')}`, encoding));
    expect(table.rows.map(({ cells }) => cells[0])).toEqual(names);
    expect(table.notes.join()).toContain('--encoding');
  });

  test('keeps the marks of a cell that only starts with a quotation', async () => {
    expect(pairs(await read('name,smiles\n"A" from lot 3,CCO\n'))).toEqual([['"A" from lot 3', 'CCO']]);
  });

  test.each(['name,smiles\ncaffeine,Cn1cnc2c1c(=O)n(C)c(=O)n2C\n', clean])('guesses nothing for %j', async (text) => {
    expect((await read(text)).notes).toEqual([]);
  });

  test('keeps the commas of InChIs in a single column', async () => {
    const inchi = 'InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3';
    expect((await read(`InChI\n${inchi}\n`)).rows).toEqual([{ row: 2, cells: [inchi] }]);
  });

  test('keeps columns that have no name, or the same one', async () => {
    const table = await read('smiles,,note,Note,\nCCO,007,"a\nb",5" vial,\n\nCCN\n');
    expect(table.columns).toEqual(['smiles', 'column_2', 'note', 'Note_2']);
    expect(table.rows).toEqual([
      { row: 2, cells: ['CCO', '007', 'a\nb', '5" vial'] },
      { row: 4, cells: ['CCN', '', '', ''] },
    ]);
  });

  test('a remark among the data is not taken for the header', async () => {
    const table = await read(',smiles,class,remark\n0,CCO,lipid,check SMILES\n1,CCN,drug,SMILES\n');
    expect(table.rows.map(({ cells }) => cells[table.found.structure])).toEqual(['CCO', 'CCN']);
  });

  test('marks a row whose cells have shifted, and keeps them all', async () => {
    const { rows } = await read('name,smiles\nN,N,CCO\nwater,O\n');
    expect(rows[0]).toMatchObject({ cells: ['N', 'N', 'CCO'], problem: expect.stringContaining('3 cells') });
    expect(rows[1].problem).toBeUndefined();
  });

  test.each([
    ['name,smiles\na,C\n"b,CC\nc,CCC\n', /row 3: .*quotation mark/],
    ['name,smiles\n"a,C\nb,CC\n"c",CCC\n', /row 2: .*quotation mark/],
    ['name,Struktur\na,C\n', /no column of SMILES or InChI among "name", "Struktur".*--structure-column/],
    ['parent smiles,product smiles\nC,CC\n', /may be in parent smiles or product smiles.*--structure-column/],
    ['\n\n', /empty/],
    ['\x7fELF\x02\x01'.repeat(8), /neither text nor/],
  ])('refuses %j', async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });

  test('takes the column that the user names, and insists on it', async () => {
    const choose = (chosen) => ({ columns: { ...columns, name: { ...name, chosen } } });
    expect(pairs(await read('name,smiles,Lab ID\na,C,x1\n', choose('lab id')))).toEqual([['x1', 'C']]);
    expect((await read('name,smiles\na,C\n', choose(''))).found).toEqual({ structure: 1 });
    await expect(read('name,smiles\na,C\n', choose('id'))).rejects.toThrow('no column is called "id"');
  });
});

describe('workbooks', () => {
  const data = [
    ['Plate 3'],
    [],
    ['Name', 'SMILES', 'made', 'purity'],
    ['a', 'CCO', { value: new Date('2024-03-01'), format: 'dd/mm/yyyy' }, 0.1 + 0.2],
  ];
  const workbook = (sheets) =>
    writeWorkbook(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

  test('finds the sheet, and reads cells as a spreadsheet shows them', async () => {
    const { rows } = await read(await workbook({ Notes: [['hello']], Data: data }));
    expect(rows).toEqual([{ row: 4, cells: ['a', 'CCO', '2024-03-01', '0.3'] }]);
  });

  test("reads LibreOffice's own format", async () => {
    const rows = [['Plate 3'], ['Name', 'SMILES', 'purity'], ['a', 'CCO', 0.5]];
    const table = await readTable(
      { name: 'a.ods', bytes: await writeOds({ sheets: [{ name: 'Data', rows }] }) },
      { columns },
    );
    expect(table.rows).toEqual([{ row: 3, cells: ['a', 'CCO', '0.5'] }]);
  });

  test('asks which of two sheets is meant', async () => {
    const bytes = await workbook({
      Pos: data,
      Neg: [
        ['name', 'smiles'],
        ['b', 'CCN'],
      ],
    });
    await expect(read(bytes)).rejects.toThrow(/"Pos", "Neg".*--sheet/);
    expect(pairs(await read(bytes, { sheet: 'neg' }))).toEqual([['b', 'CCN']]);
  });

  test('keeps an error value as text', async () => {
    const parts = unzipSync(await workbook({ Data: [['smiles'], [7]] }));
    const sheet = 'xl/worksheets/sheet1.xml';
    parts[sheet] = strToU8(strFromU8(parts[sheet]).replace(/<c r="A2".*?<\/c>/, '<c r="A2" t="e"><v>#N/A</v></c>'));
    expect((await read(zipSync(parts))).rows).toEqual([{ row: 2, cells: ['#N/A'] }]);
  });

  test('refuses a stray cell in the far corner', async () => {
    const parts = unzipSync(await workbook({ Data: [['smiles'], [7]] }));
    const sheet = 'xl/worksheets/sheet1.xml';
    parts[sheet] = strToU8(strFromU8(parts[sheet]).replace('r="A2"', 'r="XFD1048576"'));
    await expect(read(zipSync(parts))).rejects.toThrow(/a\.csv: .*cells/);
  });

  test('a damaged one is read or refused by name', async () => {
    const parts = unzipSync(await workbook({ Data: data }));
    const cut = fc.tuple(fc.constantFrom(...Object.keys(parts)), fc.nat(900), fc.nat(20));
    const property = fc.asyncProperty(cut, async ([path, at, length]) => {
      const damaged = Buffer.concat([parts[path].subarray(0, at), parts[path].subarray(at + length)]);
      await expectTableOrRefusal(zipSync({ ...parts, [path]: damaged }));
    });
    await fc.assert(property, { seed: 5, numRuns: 60 });
  });
});

async function expectTableOrRefusal(content) {
  const table = await read(content).catch((error) => error);
  if (table instanceof Error) {
    expect(table).toBeInstanceOf(InputError);
    expect(table.message).toMatch(/^a\.csv/);
  } else for (const { cells } of table.rows) expect(cells).toHaveLength(table.columns.length);
}

test('any content is read or refused by name', async () => {
  const piece = fc.constantFrom('smiles', 'name', 'CCO', ',', ';', '\t', '"', '\n', '\r', ' ', 'é', '\0', '[{', 'sep=');
  const text = fc.array(piece, { maxLength: 30, size: 'max' }).map((pieces) => pieces.join(''));
  const content = fc.oneof(
    text,
    text.map((rest) => `name,smiles\n${rest}`),
    fc.uint8Array({ size: 'medium' }),
  );
  await fc.assert(fc.asyncProperty(content, expectTableOrRefusal), { seed: 5, numRuns: 500 });
});

test('UTF-32 is refused by name', async () => {
  const bytes = iconv.encode('name,smiles\nethanol,CCO\n', 'utf-32le', { addBOM: true });
  await expect(decodeText({ name: 'a.csv', bytes })).rejects.toThrow('a.csv is UTF-32');
});
