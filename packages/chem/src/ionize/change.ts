import { sum } from 'd3-array';
import { removeAtoms } from '../graph/edit.ts';
import { lewisStructure } from '../graph/lewis.ts';
import { withValidStereo } from '../graph/stereo.ts';
import type { Molecule } from '../molecule.ts';

/**
 * The outcome of one step towards an ion. The atoms in `removed` are still in `molecule`, so that atom numbers hold
 * throughout a step; they are detached and uncharged.
 */
export interface Change {
  molecule: Molecule;
  removed: number[];
  /** What `site` is to say, such as "+H" and the atom. */
  marks: { text: string; atoms: number[] }[];
  /** Tells apart changes that give the same bonds, such as two places for a sodium ion. */
  key?: string;
}

/** A place where a step can act. */
export interface Site {
  /** Where it acts, and any further atom by which a user may name it. */
  atoms: [number, ...number[]];
  /** Roughly in kJ/mol; the higher the likelier. */
  score: number;
  /** Unusual sites are tried only if they look better than all usual ones, or were asked for. */
  usual: boolean;
  /** Roughly, in water, where a proton comes or goes. */
  pKa?: number;
  onRingCarbon?: boolean;
  apply(): Change;
}

/** Cuts the bonds of these atoms, and the configurations that hung on them. */
export function detach(molecule: Molecule, atoms: readonly number[]): Molecule {
  const cut = molecule.bonds.filter(([a, b]) => atoms.includes(a) || atoms.includes(b));
  const touched = new Set(cut.flatMap(([a, b]) => [a, b]));
  return withValidStereo({
    ...molecule,
    bonds: molecule.bonds.filter((bond) => !cut.includes(bond)),
    stereocentres: molecule.stereocentres?.filter(([centre]) => !touched.has(centre)),
  });
}

/** Moves a charge from carbon to a heteroatom where resonance allows: force fields know enolates, not carbanions. */
function withChargeOffCarbon(molecule: Molecule): Molecule {
  const chargedCarbons = (charges: number[]) =>
    charges.filter((q, atom) => q && molecule.elements[atom] === 'C').length;
  if (chargedCarbons(molecule.formalCharges) === 0) return molecule;
  const lewis = lewisStructure(molecule, sum(molecule.formalCharges));
  const better = chargedCarbons(lewis.formalCharges) < chargedCarbons(molecule.formalCharges);
  return better && sum(lewis.formalCharges) === sum(molecule.formalCharges) ? { ...molecule, ...lewis } : molecule;
}

export function finish({ molecule, removed }: Change): Molecule {
  return withValidStereo(withChargeOffCarbon(removeAtoms(withValidStereo(molecule), removed)));
}
