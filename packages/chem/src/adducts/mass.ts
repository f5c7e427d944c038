import { monoisotopicMass, sum } from '../composition.ts';
import { ELECTRON_MASS } from '../elements.ts';
import { elementsOf } from './groups.ts';
import type { Adduct } from './parse.ts';

/** The m/z of an adduct of a neutral molecule of which only the monoisotopic mass is known. */
export function mzOfMass(massDa: number, { molecules, terms, charge }: Adduct): number {
  const groups = terms.map(({ group, count }) => count * monoisotopicMass({ elements: elementsOf(group) }));
  return (molecules * massDa + sum(groups) - charge * ELECTRON_MASS) / Math.abs(charge);
}
