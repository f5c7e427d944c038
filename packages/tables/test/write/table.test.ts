import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import readWorkbook from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../../../test/support/cli.ts';
import { formatDelimited, tableExtensions, usualColumns } from '../../src/index.ts';
import { checkWritable, readTable, writeTable } from '../../src/files/index.ts';

const read = (path) => readTable(path, { columns: { ccs: { ...usualColumns.ccs, required: true } } });

test.each(['csv', 'tsv', 'xlsx', 'json'])('any text survives a round trip through %s', async (extension) => {
  const path = join(temporaryFolder(), `a.${extension}`);
  const piece = fc.constantFrom(...'a0.1,;\t"\n =+-@\'<&é😀\x01', '_x0041_');
  const text = fc.array(piece).map((pieces) => pieces.join('').trim());
  const property = fc.asyncProperty(fc.array(fc.tuple(text, text), { minLength: 1 }), async (pairs) => {
    const rows = pairs.map(([name, note]) => ({ name, ccs: 150.25, constructor: note }));
    await writeTable(path, { columns: ['name', 'ccs', 'constructor'], rows });
    expect((await read(path)).rows.map(({ cells }) => cells)).toEqual(pairs.map(([a, b]) => [a, '150.25', b]));
  });
  await fc.assert(property, { seed: 5, numRuns: 40 });
});

test('CSV disarms formulas, and leaves numbers and signs alone', () => {
  const rows = ['=1+1', '@SUM(A1)', '-2+3', '+Na', '-1.5', '-1,5', '+', '(+)-catechin'].map((a) => ({ a }));
  expect(formatDelimited({ columns: ['a'], rows })).toBe(
    `a\n'=1+1\n'@SUM(A1)\n'-2+3\n'+Na\n-1.5\n"-1,5"\n+\n(+)-catechin\n`,
  );
});

test('xlsx has numbers as numbers, and labels and formulas as text', async () => {
  const path = join(temporaryFolder(), 'new/folder/a.XLSX');
  const rows = [{ ccs: 150.2, rt: '1.5', id: '007', note: '=1+1' }];
  await writeTable(path, { columns: Object.keys(rows[0]), rows });
  expect((await readWorkbook(path))[0].data[1]).toEqual([150.2, 1.5, '007', '=1+1']);
});

test('MSP has an entry for each row with a value, and can be read back', async () => {
  const path = join(temporaryFolder(), 'a.msp');
  const rows = [{ name: 'a\nb', adduct: '[M-H]-', mz: 121.0295, ccs: 120.5 }, { name: 'failed' }];
  await writeTable(path, { columns: Object.keys(rows[0]), rows });
  expect(readFileSync(path, 'utf8')).toBe(
    'NAME: a b\nPRECURSORTYPE: [M-H]-\nIONMODE: Negative\nPRECURSORMZ: 121.0295\nCCS: 120.5\nNum Peaks: 1\n121.0295 100\n\n',
  );
  expect((await read(path)).columns).toEqual(['name', 'adduct', 'IONMODE', 'mz', 'ccs']);
});

test("a user's column cannot pass for one of MSP's own fields", async () => {
  const path = join(temporaryFolder(), 'a.msp');
  const rows = [{ name: 'a', mz: 121.0295, ccs: 120.5, PrecursorMZ: 999, 'Num Peaks': 4, lot: 'x' }];
  await writeTable(path, { columns: Object.keys(rows[0]), rows });
  const table = await read(path);
  expect(table.columns).toEqual(['name', 'mz', 'ccs', 'PrecursorMZ_2', 'Num Peaks_2', 'lot']);
  expect(table.rows.map(({ cells }) => cells)).toEqual([['a', '121.0295', '120.5', '999', '4', 'x']]);
});

test('a bad output path is refused beforehand', async () => {
  const folder = temporaryFolder();
  const input = join(folder, 'in.csv');
  writeFileSync(input, '');
  symlinkSync(input, join(folder, 'link.csv'));
  await expect(checkWritable(join(folder, 'link.csv'), [input])).rejects.toThrow('also an input');
  await expect(checkWritable(join(input, 'out.csv'))).rejects.toThrow('not a folder');
  await expect(checkWritable(folder)).rejects.toThrow('is a folder');
  await expect(checkWritable('out.doc', [], tableExtensions)).rejects.toThrow('.csv, .tsv');
  await expect(checkWritable(join(folder, 'new/out.csv'), [input, 'CCO'])).resolves.toBeUndefined();
});
