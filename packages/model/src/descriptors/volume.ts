// Volumes by the increments of Abraham and McGowan (Chromatographia 1987, 23, 243), in cm³/mol.
import type { Molecule } from '@ccsflow/chem';
import { sum } from 'd3-array';
import type { HeavyAtom } from './backbone.ts';

/** The alkali metals' values are not theirs: they are about what the attached ion adds. */
// prettier-ignore
const ATOM_VOLUMES: Record<string, number> = {
  H: 8.71, B: 18.32, C: 16.35, N: 14.39, O: 12.43, F: 10.48, Si: 26.83, P: 24.87, S: 22.91, Cl: 20.95,
  As: 29.42, Se: 27.81, Br: 26.21, I: 34.53, Li: 6, Na: 10, K: 16, Rb: 19, Cs: 23,
};
const OTHER_ATOM = 22;
/** What the two atoms of a bond share. */
export const OVERLAP = 6.56;

const volumeOfElement = (symbol: string): number => ATOM_VOLUMES[symbol] ?? OTHER_ATOM;

/** With its hydrogens, and less its half of each bond. */
export function volumeOfAtom({ element, hydrogens, links }: HeavyAtom): number {
  const own = volumeOfElement(element) + hydrogens * (volumeOfElement('H') - OVERLAP);
  return Math.max(1, own - (links.length * OVERLAP) / 2);
}

/** Of a group without rings. */
export function volumeOfGroup(elements: Molecule['elements']): number {
  return OVERLAP + sum(elements, (symbol) => volumeOfElement(symbol) - OVERLAP);
}
