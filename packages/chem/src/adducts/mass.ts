import { sum } from 'd3-array';
import { monoisotopicMass } from '../composition.ts';
import { ELECTRON_MASS } from '../elements.ts';
import type { Adduct } from './parse.ts';

/** The m/z of an adduct of a neutral molecule of which only the monoisotopic mass is known. */
export function mzOfMass(massDa: number, { molecules, terms, charge }: Adduct): number {
  const groups = terms.map(({ group, count }) => count * monoisotopicMass(group));
  return (molecules * massDa + sum(groups) - charge * ELECTRON_MASS) / Math.abs(charge);
}

/** The inverse of `mzOfMass`. */
export function massOfMz(mz: number, adduct: Adduct): number {
  return ((mz - mzOfMass(0, adduct)) * Math.abs(adduct.charge)) / adduct.molecules;
}
