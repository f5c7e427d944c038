import { InputError } from '@ccsflow/base';

/** Anything larger is refused before work is spent on it. */
export const LIMITS = {
  /** In a molecule with bonds, hydrogens included. */
  atoms: 2000,
  /** In a geometry that is read without bonds. */
  geometryAtoms: 200_000,
  smilesCharacters: 10_000,
  fileBytes: 256 * 1024 * 1024,
} as const;

export function checkAtomCount(count: number, limit: number = LIMITS.atoms): void {
  if (count > limit) throw new InputError(`The structure has ${count} atoms; the limit is ${limit}.`);
}

export const NOT_A_COMPOUND = 'It has an R group, a wildcard or a query atom, so it is not one definite compound.';
