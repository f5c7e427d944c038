import { expect, test } from 'vitest';
import { atomKinds, fromSmiles } from '../../src/index.ts';

/** Each kind that the molecule has, with its number of atoms. */
function countsOf(smiles: string) {
  const counts = {};
  for (const kind of atomKinds({ ...fromSmiles(smiles), coordinates: [] }))
    if (kind) counts[kind] = (counts[kind] ?? 0) + 1;
  return counts;
}

test.each([
  ['CCN', {}],
  ['CC(=O)O', { 'planar C': 1, 'terminal O': 1, 'H on O': 1 }],
  ['CC(=O)[O-]', { 'planar C': 1, 'paired O': 2 }],
  ['c1ccccc1[N+](=O)[O-]', { 'planar C': 6, 'H on planar C': 5, 'paired O': 2 }],
  ['c1cc2ccc3cccc4ccc(c1)c2c34', { 'planar C': 16, 'H on planar C': 10 }],
  ['c1cc2ccc3ccc4ccc5ccc6ccc1c1c2c3c4c5c61', { 'graphitic C': 6, 'planar C': 18, 'H on planar C': 12 }],
])('the kinds of atom in %s', (smiles, counts) => {
  expect(countsOf(smiles)).toEqual(counts);
});

test('bare coordinates give the kinds that the bonds do, though a metal touches the oxygen', () => {
  const sodiatedFormaldehyde = {
    elements: ['Na', 'O', 'C', 'H', 'H'],
    coordinates: [
      [-2.15, 0, 0],
      [0, 0, 0],
      [1.22, 0, 0],
      [1.8, 0.94, 0],
      [1.8, -0.94, 0],
    ],
    bonds: [],
  };
  expect(atomKinds(sodiatedFormaldehyde)).toEqual([
    undefined,
    'terminal O',
    'planar C',
    'H on planar C',
    'H on planar C',
  ]);
});
