import { expect, test } from 'vitest';
import { describeEnsemble } from '../../src/details/ensemble.ts';
import { member } from '../made-up-run.ts';

const members = [
  member('[OH2+]CCN', '+H O0', -9.99, 112, 0.05),
  member('OCC[NH3+]', '+H N3', -9.999, 111, 0.2),
  member('OCC[NH3+]', '+H N3', -10, 110, 0.75),
];

test('orders by weight, and gives energies in kcal/mol above the lowest', () => {
  const { sites, conformers } = describeEnsemble(members, 10);
  expect(sites.map(({ label }) => label)).toEqual(['+H N3', '+H O0']);
  expect(conformers.map(({ site, ccs, energy }) => [site, ccs, energy!.toFixed(3)])).toEqual([
    [0, 110, '0.000'],
    [0, 111, '0.628'],
    [1, 112, '6.275'],
  ]);
});

test('keeps the best geometry of every site, however few are allowed', () => {
  const { conformers } = describeEnsemble(members, 1);
  expect(conformers.map(({ geometry }) => geometry !== undefined)).toEqual([true, false, true]);
});

test('never compares energies of different methods', () => {
  const other = structuredClone(members[0]!);
  other.molecule.energy!.method = 'MMFF94';
  const { conformers, energyMethod } = describeEnsemble([other, members[1]!], 1);
  expect([energyMethod, ...conformers.map(({ energy }) => energy)]).toEqual([undefined, undefined, undefined]);
});
