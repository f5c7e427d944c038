import { InputError } from '@ccsflow/base';
import { sum } from 'd3-array';
import { countCharges, formula, lowestMultiplicity } from '../composition.ts';
import { element } from '../elements.ts';
import { withHydrogenOn } from '../geometry/placement.ts';
import { canonicalise, isKnownCanonical, unspecifiedStereo } from '../graph/canonical.ts';
import { pickAtoms, removeAtoms, shiftCharge, withoutResults } from '../graph/edit.ts';
import { bondDistances, fragments, neighbours } from '../graph/graph.ts';
import { lewisStructure } from '../graph/lewis.ts';
import { withValidStereo } from '../graph/stereo.ts';
import { radicalAtoms } from '../graph/valence.ts';
import { baseAt } from '../ionize/basicity.ts';
import { Surroundings } from '../graph/surroundings.ts';
import type { Molecule } from '../molecule.ts';
import { checkNoLooseMetal, chooseParent, withIonicBondsCut, type ParentChoice } from './salts.ts';

export interface Standardised {
  /** In canonical atom order. */
  molecule: Molecule;
  /** What was changed, and what is uncertain. */
  notes: string[];
  /** How many more protons the molecule was written with; negative for fewer. */
  protons: number;
}

/** An imidazolium or amidinium ion may be drawn with its charge on another atom than its proton. */
function withoutConjugatedProton(near: Surroundings, cation: number): Molecule | undefined {
  const reach = [...bondDistances(near.adjacent, cation, 2).keys(), ...(near.aromaticRing(cation) ?? [])];
  for (const atom of reach.filter((other) => near.is(other, 'N') && near.hydrogens(other).length > 0)) {
    const base = removeAtoms(shiftCharge(near.molecule, atom, -1), near.hydrogens(atom).slice(-1));
    const lewis = lewisStructure(base, base.charge);
    if (countCharges(lewis) < countCharges(near.molecule)) return withValidStereo({ ...base, ...lewis });
  }
  return undefined;
}

/** Takes the proton from one cation that has one, or else gives one to an anion that no permanent cation balances. */
function neutraliseOne(molecule: Molecule): Molecule | undefined {
  if (countCharges(molecule) === 0) return undefined;
  const near = new Surroundings(molecule);
  const isLigand = (atom: number) => near.heavy(atom).some((other) => element(molecule.elements[other]!).metal);
  const cations = near.atoms.filter((atom) => near.netCharge(atom) > 0 && !isLigand(atom));
  const acid = cations.find((atom) => !near.is(atom, 'C') && near.hydrogens(atom).length > 0);
  if (acid !== undefined) return removeAtoms(shiftCharge(molecule, acid, -1), near.hydrogens(acid).slice(-1));
  for (const cation of cations.filter((atom) => near.piBonds(atom) > 0 || near.is(atom, 'C'))) {
    const base = withoutConjugatedProton(near, cation);
    if (base) return base;
  }
  const anions = molecule.charge < 0 ? near.atoms.filter((atom) => near.netCharge(atom) < 0) : [];
  const [base] = anions
    .map((atom) => ({ atom, affinity: baseAt(near, atom)?.affinity }))
    .filter(({ affinity }) => affinity !== undefined)
    .sort((a, b) => b.affinity! - a.affinity!);
  return base && shiftCharge(withHydrogenOn(molecule, base.atom), base.atom, 1);
}

function neutralise(given: Molecule): Molecule {
  // Where there is a choice of sites, canonical order makes it the same for every spelling.
  const start = canonicalise(given);
  let molecule = start;
  for (let next = neutraliseOne(molecule); next; next = neutraliseOne(molecule)) molecule = next;
  return molecule === start ? start : canonicalise(molecule);
}

function stereoNotes(molecule: Molecule): string[] {
  const { centres, bonds } = unspecifiedStereo(molecule);
  const note = (count: number, what: string) =>
    count > 0 ? [`${count} unspecified ${what}${count > 1 ? 's' : ''}`] : [];
  return [...note(centres, 'stereocentre'), ...note(bonds, 'E/Z double bond')];
}

/** The separate molecules and ions, without what was computed for them. */
function writtenParts(given: Molecule): Molecule[] {
  // The charge of a radical ion is on no atom, and goes with the electron that made it.
  const charge = sum(given.formalCharges);
  const { site, ...bare } = withoutResults(given);
  const multiplicity = charge === given.charge ? given.multiplicity : lowestMultiplicity(given.elements, charge);
  const whole = withIonicBondsCut({ ...bare, charge, multiplicity });
  const parts = fragments(neighbours(whole));
  if (parts.length === 1 && charge === given.charge && isKnownCanonical(given)) return [given];
  return parts.map((atoms) => pickAtoms(whole, atoms));
}

/**
 * The neutral parent of a salt, solvate, zwitterion or ion. A permanent cation stays charged, and a betaine keeps its
 * two charges. Coordinates are kept. Throws an InputError for a metal complex that is written in pieces, and where two
 * organic parts could each be meant.
 */
export function standardise(given: Molecule, choice: ParentChoice = {}): Standardised {
  const written = writtenParts(given);
  const parts = written.map(neutralise);
  const molecule = chooseParent(
    parts.map((part, index) => ({ molecule: part, writtenCharge: written[index]!.charge })),
    choice,
  );
  checkNoLooseMetal(molecule, parts);
  if (molecule.elements.every((symbol) => symbol === 'H') && molecule.bonds.length === 0) {
    throw new InputError('A lone hydrogen is not a molecule.');
  }

  const notes: string[] = [];
  const before = written[parts.indexOf(molecule)]!;
  const removed = parts.filter((part) => part !== molecule).map(formula);
  if (removed.length > 0)
    notes.push(`reduced to the parent ${formula(molecule)}, without ${[...new Set(removed)].sort().join(', ')}`);
  if (removed.length === 0 && (given.charge !== molecule.charge || countCharges(before) !== countCharges(molecule))) {
    notes.push(`${given.charge === 0 ? 'zwitterion' : 'ion'} reduced to the parent ${formula(molecule)}`);
  }
  if (radicalAtoms(molecule).length > 0) notes.push('has an unpaired electron');
  return { molecule, notes: [...notes, ...stereoNotes(molecule)], protons: before.charge - molecule.charge };
}
