import { oneOf, Type, withDefault, type Energy, type Molecule, type Vector } from '@ccsflow/backend-kit';

/** Keep these digits. The energy goes into the cache key of any xtb, CREST or DFT task that is given the molecule. */
const ROUNDED_KCAL_PER_HARTREE = 627.509474;

export const Forcefield = oneOf(['uff', 'mmff94', 'auto']);
export const forcefieldHelp = '`auto` is MMFF94 where it has parameters, and UFF elsewhere.';
export const Seed = withDefault(Type.Integer({ minimum: 0, maximum: 2 ** 30 }), 1);

/** A geometry as the driver reports it. */
export interface Minimum {
  coordinates: Vector[];
  kcal: number;
  method: string;
  converged: boolean;
}

/** The molecule at that geometry, without the charges that belonged to its old one. */
export function atMinimum(molecule: Molecule, { coordinates, kcal, method }: Minimum): Molecule & { energy: Energy } {
  const { partialCharges, sampling, ...rest } = molecule;
  return { ...rest, coordinates, energy: { value: kcal / ROUNDED_KCAL_PER_HARTREE, method } };
}
