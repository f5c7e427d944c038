import { InputError } from '@ccsflow/base';
import { atomLabel, lowestMultiplicity } from '../composition.ts';
import { element, usualIonCharge } from '../elements.ts';
import { withMeaningfulStereo } from '../graph/canonical.ts';
import type { Bond } from '../graph/graph.ts';
import { lewisStructure } from '../graph/lewis.ts';
import { possibleStereo, withStereo } from '../graph/stereo.ts';
import { checkAtomCount } from '../limits.ts';
import type { Molecule, Vector } from '../molecule.ts';
import { distance } from '../vector.ts';

export interface Atoms {
  elements: string[];
  coordinates: Vector[];
  isotopes?: number[];
}

// Distances in units of the sum of two covalent radii.
export const BONDED = 1.22;
export const OVERLAPPING = 0.55;
/** A proton shared by two atoms is well beyond a usual bond from both. */
export const HYDROGEN_REACH = 1.5;

/** Gives the distance between two atoms, in units of the sum of their covalent radii. */
export function stretchOf({ elements, coordinates }: Atoms): (a: number, b: number) => number {
  const radii = elements.map((symbol) => element(symbol).covalentRadius);
  return (a, b) => distance(coordinates[a]!, coordinates[b]!) / (radii[a]! + radii[b]!);
}

/** Single bonds between atoms that touch. A hydrogen has one bond at most, and a metal cation such as Na+ has none. */
export function findBonds(atoms: Atoms): Bond[] {
  const { elements, coordinates } = atoms;
  const stretch = stretchOf(atoms);
  const isIon = elements.map((symbol) => usualIonCharge(symbol) !== undefined);
  const nearest = elements.map(() => ({ atom: -1, stretch: HYDROGEN_REACH }));
  const bonds: Bond[] = [];
  for (let a = 0; a < elements.length; a++) {
    for (let b = a + 1; b < elements.length; b++) {
      const ratio = stretch(a, b);
      if (ratio >= HYDROGEN_REACH) continue;
      if (ratio < OVERLAPPING) {
        const apart = distance(coordinates[a]!, coordinates[b]!).toFixed(2);
        throw new InputError(`Atoms ${atomLabel(atoms, a)} and ${atomLabel(atoms, b)} overlap: ${apart} Å apart.`);
      }
      if (isIon[a] || isIon[b]) continue;
      if (ratio < nearest[a]!.stretch) nearest[a] = { atom: b, stretch: ratio };
      if (ratio < nearest[b]!.stretch) nearest[b] = { atom: a, stretch: ratio };
      if (elements[a] !== 'H' && elements[b] !== 'H' && ratio < BONDED) bonds.push([a, b, 1]);
    }
  }
  for (const [hydrogen, { atom }] of nearest.entries()) {
    if (elements[hydrogen] !== 'H' || atom < 0) continue;
    if (elements[atom] !== 'H' || (atom < hydrogen && nearest[atom]!.atom === hydrogen))
      bonds.push([atom, hydrogen, 1]);
  }
  return bonds;
}

/** The molecule with the configurations that its coordinates show. */
export function withStereoFromGeometry(molecule: Molecule): Molecule {
  return withMeaningfulStereo(withStereo(molecule, possibleStereo(molecule, molecule.coordinates)));
}

/** Finds bonds, formal charges and configurations for a geometry that has all its hydrogens. Atoms keep their order. */
export function moleculeFromGeometry(atoms: Atoms, charge: number): Molecule {
  const { elements, coordinates, isotopes } = atoms;
  checkAtomCount(elements.length);
  return withStereoFromGeometry({
    elements,
    ...lewisStructure({ elements, bonds: findBonds(atoms) }, charge),
    charge,
    multiplicity: lowestMultiplicity(elements, charge),
    ...(isotopes?.some(Boolean) && { isotopes }),
    coordinates,
  });
}
