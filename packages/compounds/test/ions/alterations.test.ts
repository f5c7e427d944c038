import { expect, test } from 'vitest';
import { compoundsOfSource, ionsOfCompounds } from '../../src/index.ts';

const CAFFEINE = 'Cn1cnc2c1c(=O)n(C)c(=O)n2C';
const LABELLED = '[2H]C([2H])([2H])n1cnc2c1c(=O)n(C)c(=O)n2C';
const SILYLATED = 'CC(N[Si](C)(C)C)C(=O)O[Si](C)(C)C';

async function rowsOf(text, options = {}, name = 'a.tsv') {
  const listed = await compoundsOfSource({ name, bytes: new TextEncoder().encode(text) }, options);
  return (await ionsOfCompounds(listed, { adduct: ['M+H'] })).rows;
}
const named = (names, smiles) => rowsOf(`name\tsmiles\n${names.map((name) => `${name}\t${smiles}`).join('\n')}`);
const failing = (rows) => rows.filter(({ error }) => error).map(({ name }) => name);

test('a label in the name needs one in the structure', async () => {
  const names = [
    ...['caffeine-d9', 'Morphine-D3', 'Caffeine-d₉', 'd3-carnitine', 'PGE2-d4', 'THC-D3', 'Vitamin D3-d6 (IS)'],
    ...['L-Leucine-5,5,5-d3', 'Testosterone (d3)', 'caffeine_d9', 'Caffeine-¹³C₃', '[U-13C]glucose', '13C6-glucose'],
    ...['Glycine-15N', 'Caffeine 13C3', '[2H5]glycerol', 'deuterated caffeine'],
  ];
  const rows = await named(names, CAFFEINE);
  expect(failing(rows)).toEqual(names);
  expect(rows[0]).toMatchObject({ contradicted: true, error: expect.stringContaining('has the label "d9"') });
  expect(failing(await named(names, LABELLED))).toEqual([]);
  expect(failing(await rowsOf(`${CAFFEINE} caffeine-d9\n${CAFFEINE} caffeine`, {}, 'a.smi'))).toEqual(['caffeine-d9']);
});

test('other names with such letters are left alone', async () => {
  const names = [
    ...['Vitamin D3', 'vitamin-d3', 'Prostaglandin_D2', 'Resolvin D1', 'Cer(d18:1/16:0)', 'SM(d18_1)', 'D9-THC'],
    ...['d9-THC', 'P1-D9', 'plate3-D12', 'compound 13c', 'Compound 13C', '2H-chromene', 'Deuteroporphyrin', '2,4-D'],
    ...['methyl-D-glucoside', 'TMS', 'NSC-134', 'pyridin-2(1H)-one'],
  ];
  expect(failing(await named(names, CAFFEINE))).toEqual([]);
});

test('an m/z says whether the name or the structure is meant', async () => {
  const rows = await rowsOf(`name\tsmiles\tm/z\ncaffeine-d9\t${CAFFEINE}\t195.088\ncaffeine-d9\t${CAFFEINE}\t204.144`);
  expect(rows).toMatchObject([{ notes: [expect.stringMatching(/its m\/z agrees/)] }, { contradicted: true }]);
});

test('a derivative needs its own structure', async () => {
  const names = ['Alanine, 2TMS derivative', 'Alanine (2TMS)', 'alanine trimethylsilyl ester'];
  expect(failing(await named(names, 'CC(N)C(=O)O'))).toEqual(names);
  expect(failing(await named(names, SILYLATED))).toEqual([]);

  const cells = [
    ['a', 'none'],
    ['b', ''],
    ['c', 'underivatized'],
    ['d', 'MSTFA'],
    ['e', 'dansyl'],
  ];
  const lines = cells.map(([name, reagent]) => `${name}\tCC(N)C(=O)O\t${reagent}`);
  const table = `name\tsmiles\tDerivatization\n${lines.join('\n')}\nf\t${SILYLATED}\t2 TMS`;
  expect(failing(await rowsOf(table))).toEqual(['d', 'e']);
  expect(failing(await rowsOf(table, { derivativeColumn: '' }))).toEqual([]);
});
