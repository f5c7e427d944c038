import type { Molecule } from '../../packages/chem/src/index.ts';

/** Atoms are "El x y z" and bonds "a-b" or "a=b", each separated by commas. */
export function geometry(atoms: string, bonds: string, formal: Record<number, number> = {}): Molecule {
  const rows = atoms.split(',').map((atom) => atom.trim().split(/\s+/));
  return {
    elements: rows.map(([element]) => element!),
    coordinates: rows.map(([, x, y, z]) => [Number(x), Number(y), Number(z)]),
    bonds: [...bonds.matchAll(/(\d+)([-=])(\d+)/g)].map(([, a, order, b]) => [+a!, +b!, order === '=' ? 2 : 1]),
    formalCharges: rows.map((_, atom) => formal[atom] ?? 0),
    charge: Object.values(formal).reduce((sum, charge) => sum + charge, 0),
    multiplicity: 1,
  };
}

export const water = geometry('O 0 0 0, H 0.99 0 0, H -0.24 0.93 0', '0-1, 0-2');

export const methanol = geometry(
  'C 0 0 0, O 1.42 0 0, H -0.4 1 0, H -0.4 -0.5 0.87, H -0.4 -0.5 -0.87, H 1.75 -0.9 0',
  '0-1, 0-2, 0-3, 0-4, 1-5',
);

export function distance({ coordinates }: Molecule, a: number, b: number) {
  return Math.hypot(...coordinates![a]!.map((x, axis) => x - coordinates![b]![axis]!));
}

export function sum(values: number[]) {
  return values.reduce((total, value) => total + value, 0);
}
