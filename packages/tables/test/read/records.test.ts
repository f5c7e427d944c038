import { expect, test } from 'vitest';
import { readTable, usualColumns } from '../../src/index.ts';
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
  const lines = formatMsp({ columns: Object.keys(row), rows: [row] })
    .trim()
    .split('\n');
  expect(lines.map((line) => line.split(':')[0])).toEqual([
    ...['NAME', 'PRECURSORTYPE', 'IONMODE', 'PRECURSORMZ', 'CCS'],
    ...Object.keys(aliases).map((alias) => `${alias}_2`),
    'Num Peaks',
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
