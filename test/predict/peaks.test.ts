import { expect, test } from 'vitest';
import { compare, match, predict } from '../../dist/index.js';
import { fileWith, optionsFor } from './rig.ts';

const protonated = () => ({ ...optionsFor('protomers'), adduct: 'M+H' });

test('other peaks stand in the row, and match finds them', async () => {
  const rows = await predict(['NCCO', 'CCO'], protonated());
  expect(rows).toMatchObject([
    { ccs: 140, other_peaks: '130.00', sampling_error: 0.25 },
    { ccs: 130, other_peaks: '' },
  ]);
  const [failed] = await predict('C1', protonated());
  expect(Object.keys(failed)).toEqual(Object.keys(rows[0]));
  expect(failed).not.toHaveProperty('peaks');
  expect(await match([{ mz: rows[0].mz, ccs: 131 }], rows)).toMatchObject([{ ccs: 130, basis: 'other peak' }]);
});

test('--per peak gives each a row, and a measured value goes to the nearest', async () => {
  const measured = fileWith('own.csv', 'smiles,ccs\nOCCN,131\n');
  const rows = await predict(['NCCO', 'C1'], { ...protonated(), per: 'peak', measured });
  expect(rows).toMatchObject([
    { peak: 1, ion_smiles: '[N+]', ccs: 140, low: 137, high: 143, reason: 'made up', measured: null },
    { peak: 2, ion_smiles: '[O+]', ccs: 130, low: 127, high: 133, site: expect.stringMatching(/O\d/), measured: 131 },
    { peak: null, status: 'failed' },
  ]);
  expect(rows[1].inverse_k0 / rows[0].inverse_k0).toBeCloseTo(130 / 140, 3);
});

test('a workflow that looks for no peaks has one', async () => {
  const rows = await predict('CCO', { ...optionsFor('counting'), adduct: 'M+H', per: 'peak' });
  expect(rows).toMatchObject([{ peak: 1, ccs: 90, reason: expect.stringContaining('no other peak') }]);
});

test('a dropped site is named, also when the failure comes from the cache', async () => {
  const options = protonated();
  const [first] = await predict('NCSCO', options);
  expect(first).toMatchObject({ status: 'ok', message: expect.stringMatching(/site M\+H O\d+ .*the ion fell apart/) });
  expect(await predict('NCSCO', options)).toEqual([first]);
});

test('compare pairs the isomers, and says what it left out', async () => {
  const table = fileWith(
    'a.csv',
    'name,smiles\nR,C[C@@H](O)CC\nS,C[C@H](O)CC\nether,CCOCC\nalone,CCO\namine,NCCO\nhydroxylamine,CN(C)O\n',
  );
  const options = { ...protonated(), resolvingPower: 200 };
  expect(await compare(table, options)).toMatchObject([
    { first: 'R', second: 'S', error_percent: 0, verdict: 'not separable', message: expect.stringMatching(/mirror/) },
    { first: 'R', second: 'ether', difference_percent: 0, verdict: 'undecided' },
    { first: 'S', second: 'ether' },
    { first: 'amine', second: 'hydroxylamine', first_ccs: 140, second_ccs: 140 },
  ]);
  expect(options.notices.join('\n')).toContain('Left out 1 ion with no isomer');
});
