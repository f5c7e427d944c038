import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { match, predict } from '../../dist/index.js';
import { sharedData, testWithSharedData } from '../support/shared-data.ts';
import { fileWith, optionsFor, predictByCounting } from './rig.ts';

test('the formula and the InChIKey are those of the molecule M', async () => {
  const known = [
    ['N[C@@H](C)C(=O)O', 'C3H7NO2', 'QNAYBMKLOCPYGJ-REOHCLBHSA-N'],
    ['N[C@H](C)C(=O)O', 'C3H7NO2', 'QNAYBMKLOCPYGJ-UWTATZPHSA-N'],
    ['OC(=O)/C=C\\C(O)=O', 'C4H4O4', 'VZCYOOQTPOCHFL-UPHRSURJSA-N'],
    ['[Na+].[O-]C(=O)c1ccccc1', 'C7H6O2', 'WPYMKLBDIGXBTP-UHFFFAOYSA-N'],
    ['C[N+](C)(C)CCO', 'C5H14NO+', 'OEYIOHPDSNJKLS-UHFFFAOYSA-N'],
    ['[2H]C([2H])([2H])O', 'CH[2H]3O', 'OKKJLVBELUTLKV-FIBGUPNXSA-N'],
    ['CC1(C)CCCC(C)(C)N1[O]', 'C9H18NO', 'QYTDEUPAUMOIOP-UHFFFAOYSA-N'],
    [`${'C'.repeat(600)}O`, 'C600H1202O', ''],
    ['C1CC', '', ''],
  ];
  const inputs = known.map(([smiles]) => smiles);
  const rows = await predict(inputs, { ...optionsFor('counting'), adduct: 'M+H' });
  expect(rows.map(({ formula, inchikey }) => [formula, inchikey])).toEqual(known.map(([, ...cells]) => cells));
});

testWithSharedData('the InChIKeys are those of the measured table', async () => {
  const lines = readFileSync(sharedData('measured/small.csv'), 'utf8').split('\n');
  const sample = fileWith('a.csv', lines.filter((_, at) => at % 20 === 0).join('\n'));
  const rows = (await predict(sample, optionsFor('counting'))).filter(({ input_smiles: theirs }) => theirs !== '');
  expect(rows.length).toBeGreaterThan(300);
  // A carboxylate that was reduced to its acid has another last letter.
  const differing = rows.filter((row) => row.ccsflow_inchikey.slice(0, -1) !== row.inchikey.slice(0, -1));
  expect(differing).toEqual([]);
});

test("a user's column keeps its name and place, and the library gives the rows that --json prints", async () => {
  const table = fileWith('a.csv', 'smiles,Formula,inverse_k0,vial\nCCO,EtOH,mine,1\nC1,,,2\n');
  const rows = await predict(table, { ...optionsFor('counting'), adduct: 'M+H' });
  expect(Object.entries(rows[0]).slice(13)).toEqual([
    ...[['Formula', 'EtOH'], ['inverse_k0', 'mine'], ['vial', '1'], ['heavy', 3], ['sampling_error', null]],
    ...[['ccsflow_inverse_k0', 0.3558], ['other_peaks', ''], ['ccsflow_formula', 'C2H6O']],
    ...[['inchikey', 'LFQSCWFLJHTTHZ-UHFFFAOYSA-N'], ['calibration', '']],
  ]); // prettier-ignore
  expect((await predictByCounting([table, '--adduct', 'M+H', '--json'])).rows).toEqual(rows);
});

test('inverse_k0 converts back to the cross section, for any charge and gas', async () => {
  for (const gas of ['N2', 'helium']) {
    const library = await predict('NCCCCCN', { ...optionsFor('counting'), adduct: ['M+H', '[M+2H]2+'], gas });
    const features = library.map(({ mz, inverse_k0 }) => ({ mz, '1/K0': inverse_k0 }));
    const matches = await match(features, library, { onEvent() {} });
    expect(matches.map(({ feature_ccs }) => feature_ccs)).toEqual([expect.closeTo(210, 0), expect.closeTo(210, 0)]);
  }
});

test.each([
  ['a structure', 'SMILES;Adduct;CCS\nC(O)C;M+H;111,5\nOCC;[M+H]+;112,5\nCCO;M+Na;130\nCCN;M+H;oops\n', 112],
  ['an InChIKey', 'InChIKey,adduct,ccs\nLFQSCWFLJHTTHZ-UHFFFAOYSA-N,M+H,112\n', 112],
  ['a name, in one gas', 'name,ccs,gas\nEthanol,112,nitrogen\nethanol,50,He\n', 112],
  ['a name, as 1/K0', 'name,1/K0\nethanol,0.3558\n', expect.closeTo(90, 1)],
])('--measured finds an ion by %s', async (_, measured, value) => {
  const table = fileWith('a.csv', 'name,smiles\nethanol,CCO\nethylamine,CCN\n');
  const options = { ...optionsFor('counting'), adduct: 'M+H', measured: fileWith('own.csv', measured) };
  expect(await predict(table, options)).toMatchObject([{ ccs: 90, measured: value }, { measured: null }]);
  expect(options.notices.join('\n')).toContain('for 1 of 2 rows');
  if (measured.includes('oops')) expect(options.notices.join('\n')).toMatch(/own.csv, row 5 is left out: "oops"/);
});
