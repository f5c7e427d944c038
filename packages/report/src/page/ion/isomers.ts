import type { Ion } from '../ions/ion.ts';
import type { Species } from '../trace/curve.ts';

/** More traces than this cannot be told apart. */
const mostIsomers = 6;

/** The other structures in the report that have the ion's adduct and m/z, the nearest in CCS first. */
export function isomersOf(ion: Ion, ions: Ion[]): Ion[] {
  const alike = ions.filter(({ adduct, mz, ccs }) => adduct === ion.adduct && mz === ion.mz && ccs !== undefined);
  const structures = new Map(alike.toReversed().map((other) => [other.smiles, other]));
  structures.delete(ion.smiles);
  const distance = (other: Ion): number => Math.abs(other.ccs! - ion.ccs!);
  return [...structures.values()].sort((a, b) => distance(a) - distance(b)).slice(0, mostIsomers);
}

/** The ion must have a CCS. */
export function speciesOf({ name, ccs, peaks = [ccs!], low, high }: Ion): Species {
  return { label: name, peaks, low, high };
}
