import type { Molecule, Vector } from '@ccsflow/chem';

export function ion(rows: [string, number, number, number, number][]): Molecule {
  const values = rows.map((row) => row[4]);
  return {
    elements: rows.map(([element]) => element),
    coordinates: rows.map(([, x, y, z]): Vector => [x, y, z]),
    partialCharges: { values, method: 'given' },
    charge: Math.round(values.reduce((sum, value) => sum + value, 0)),
    bonds: [],
    formalCharges: rows.map(() => 0),
    multiplicity: 1,
  };
}

export const acetate = ion([
  ['C', -0.71, 0, 0, -0.14],
  ['C', 0.84, 0, 0, 0.38],
  ['O', 1.38, 1.13, 0, -0.62],
  ['O', 1.38, -1.13, 0, -0.62],
  ['H', -1.1, 1.02, 0, 0],
  ['H', -1.08, -0.52, 0.89, 0],
  ['H', -1.08, -0.52, -0.89, 0],
]);
