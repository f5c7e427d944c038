import { InputError } from '@ccsflow/core';
import { formula, lowestMultiplicity, monoisotopicMass, sum } from './composition.ts';
import { element, usualIonCharge } from './elements.ts';
import { withHydrogenOn } from './geometry/placement.ts';
import { canonicalise, unspecifiedStereo } from './graph/canonical.ts';
import { pickAtoms, removeAtoms, shiftCharge, withoutResults } from './graph/edit.ts';
import { bondDistances, fragments, neighbours } from './graph/graph.ts';
import { lewisStructure } from './graph/lewis.ts';
import { withValidStereo } from './graph/stereo.ts';
import { radicalAtoms } from './graph/valence.ts';
import { baseAt } from './ionize/basicity.ts';
import { Surroundings } from './ionize/surroundings.ts';
import type { Molecule } from './molecule.ts';
import { fromSmiles } from './smiles/read.ts';
import { toSmiles } from './smiles/write.ts';

export interface Standardised {
  /** In canonical atom order. */
  molecule: Molecule;
  /** What was changed, and what is uncertain. */
  notes: string[];
  /** How many more protons the molecule was written with; negative for fewer. */
  protons: number;
}

/** Partners in salts and solvates that can outweigh the compound itself, as in metformin pamoate. */
const COUNTER_IONS = `O CO CCO CS(C)=O OC=O CC(O)=O OC(=O)C(F)(F)F CS(O)(=O)=O CCS(O)(=O)=O OCCS(O)(=O)=O OC(=O)C(O)=O
  OS(=O)(=O)c1ccccc1 Cc1ccc(cc1)S(O)(=O)=O OS(=O)(=O)C(F)(F)F COS(O)(=O)=O OC(=O)C=CC(O)=O OC(=O)CCC(O)=O CC(O)C(O)=O
  OC(=O)C(O)C(O)C(O)=O OC(=O)CC(O)C(O)=O OC(=O)CC(O)(CC(O)=O)C(O)=O OCC(O)C(O)C(O)C(O)C(O)=O OC(O)=O OC(=O)c1ccccc1
  OC(=O)c1cc2ccccc2c(Cc2c(O)c(cc3ccccc23)C(O)=O)c1O OS(=O)(=O)c1ccc2ccccc2c1 Oc1c(cc(cc1N(=O)=O)N(=O)=O)N(=O)=O
  NC(CO)(CO)CO CNCC(O)C(O)C(O)C(O)CO NC1CCCCC1 C1CCC(CC1)NC1CCCCC1 CCN(CC)CC OCCNCCO`;

let counterIons: Set<string> | undefined;

function isCounterIon({ stereocentres, stereobonds, ...flat }: Molecule): boolean {
  counterIons ??= new Set(COUNTER_IONS.split(/\s+/).map((smiles) => toSmiles(fromSmiles(smiles))));
  return counterIons.has(toSmiles(flat));
}

/** CC(=O)O[Na] is a salt, however it is drawn. */
function withIonicBondsCut(given: Molecule): Molecule {
  let molecule = given;
  const isIon = (atom: number) => usualIonCharge(given.elements[atom]!) !== undefined;
  for (const bond of given.bonds) {
    const [metal, other] = isIon(bond[0]) ? bond : [bond[1], bond[0]];
    if (!isIon(metal) || !['O', 'N', 'S', 'F', 'Cl', 'Br', 'I'].includes(given.elements[other]!)) continue;
    const cut = { ...molecule, bonds: molecule.bonds.filter((kept) => kept !== bond) };
    molecule = shiftCharge(shiftCharge(cut, metal, bond[2]), other, -bond[2]);
  }
  return molecule;
}

function countCharges({ formalCharges }: Pick<Molecule, 'formalCharges'>): number {
  return formalCharges.filter(Boolean).length;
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
  const near = new Surroundings(molecule);
  const cations = near.atoms.filter((atom) => near.netCharge(atom) > 0);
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

function chooseParent(parts: Molecule[]): Molecule {
  const organic = (part: Molecule) => Number(part.elements.includes('C'));
  const nonMetal = (part: Molecule) => Number(part.elements.some((symbol) => !element(symbol).metal));
  const heavyAtoms = (part: Molecule) => part.elements.filter((symbol) => symbol !== 'H').length;
  return parts.toSorted(
    (a, b) =>
      organic(b) - organic(a) ||
      nonMetal(b) - nonMetal(a) ||
      Number(isCounterIon(a)) - Number(isCounterIon(b)) ||
      heavyAtoms(b) - heavyAtoms(a) ||
      monoisotopicMass(b) - monoisotopicMass(a) ||
      (toSmiles(a) < toSmiles(b) ? -1 : 1),
  )[0]!;
}

function stereoNotes(molecule: Molecule): string[] {
  const { centres, bonds } = unspecifiedStereo(molecule);
  const note = (count: number, what: string) =>
    count > 0 ? [`${count} unspecified ${what}${count > 1 ? 's' : ''}`] : [];
  return [...note(centres, 'stereocentre'), ...note(bonds, 'E/Z double bond')];
}

/**
 * The neutral parent of a salt, solvate, zwitterion or ion. A permanent cation stays charged, and a betaine keeps its
 * two charges. Coordinates are kept.
 */
export function standardise(given: Molecule): Standardised {
  // The charge of a radical ion is on no atom, and goes with the electron that made it.
  const charge = sum(given.formalCharges);
  const { site, ...bare } = withoutResults(given);
  const multiplicity = charge === given.charge ? given.multiplicity : lowestMultiplicity(given.elements, charge);
  const whole = withIonicBondsCut({ ...bare, charge, multiplicity });
  const written = fragments(neighbours(whole)).map((atoms) => pickAtoms(whole, atoms));
  const parts = written.map(neutralise);
  const molecule = chooseParent(parts);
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
