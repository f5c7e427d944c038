import { InputError } from '@ccsflow/base';
import { element } from '../elements.ts';
import type { Molecule } from '../molecule.ts';
import { shiftBondOrder, shiftCharge } from './edit.ts';
import { neighbours, valences, type Connectivity } from './graph.ts';
import { usualValence } from './lewis.ts';
import { augment, UNMATCHED } from './matching.ts';

function outerElectrons(symbol: string): number | undefined {
  const valence = usualValence(symbol);
  return valence === undefined || symbol === 'H' || symbol === 'B' ? valence : 8 - valence;
}

/** How many more bonds bring an atom to its next closed shell: what a file leaves to implicit hydrogens. */
export function freeValence(symbol: string, charge: number, valence: number): number {
  const outer = outerElectrons(symbol);
  if (outer === undefined || symbol === 'H') return 0;
  const electrons = outer - charge;
  const lowest = Math.min(electrons, 8 - electrons);
  if (valence <= lowest) return lowest - valence;
  return valence < electrons && usualValence(symbol) !== 1 ? (valence - lowest) % 2 : 0;
}

/**
 * Gives each atom in `unsaturated` one double bond among the `aromatic` bonds, which it changes. Returns false if an
 * atom is left without one that is not `optional`.
 */
export function kekulise(
  molecule: Connectivity,
  aromatic: Molecule['bonds'],
  unsaturated: Set<number>,
  optional: (atom: number) => boolean = () => false,
): boolean {
  const bonds = aromatic.filter(([a, b]) => unsaturated.has(a) && unsaturated.has(b));
  const edges = neighbours({ elements: molecule.elements, bonds });
  const mate = edges.map(() => UNMATCHED);
  const required = [...unsaturated].filter((atom) => !optional(atom));
  for (const atom of required) if (mate[atom] === UNMATCHED) augment(edges, mate, atom, (end) => !optional(end));
  for (const atom of unsaturated) if (mate[atom] === UNMATCHED && !optional(atom)) augment(edges, mate, atom);
  for (const atom of unsaturated) if (mate[atom] === UNMATCHED) augment(edges, mate, atom);
  for (const bond of bonds) if (mate[bond[0]] === bond[1]) bond[2] = 2;
  return required.every((atom) => mate[atom] !== UNMATCHED);
}

function mostBonds(symbol: string, charge: number): number {
  const outer = outerElectrons(symbol);
  if (outer === undefined) return Infinity;
  const electrons = outer - charge;
  const shell = symbol === 'H' ? 2 : 8;
  return element(symbol).atomicNumber > 10 ? electrons : Math.min(electrons, shell - electrons);
}

/** A ligand such as NH3 may be drawn with a plain bond to its metal, though it gives both electrons. */
function withDativeCharges(given: Molecule, valence: readonly number[]): Molecule {
  const isMetal = (atom: number) => element(given.elements[atom]!).metal;
  let molecule = given;
  for (const [a, b] of given.elements.some((_, atom) => isMetal(atom)) ? given.bonds : []) {
    const [metal, donor] = isMetal(a) ? [a, b] : [b, a];
    const [symbol, charge] = [molecule.elements[donor]!, molecule.formalCharges[donor]!];
    const fitsAsDonor = valence[donor]! > mostBonds(symbol, charge) && valence[donor]! <= mostBonds(symbol, charge + 1);
    if (isMetal(metal) && fitsAsDonor) molecule = shiftCharge(shiftCharge(molecule, donor, 1), metal, -1);
  }
  return molecule;
}

function checkValences(molecule: Molecule): void {
  for (const [atom, valence] of valences(molecule).entries()) {
    const symbol = molecule.elements[atom]!;
    const charge = molecule.formalCharges[atom]!;
    const most = mostBonds(symbol, charge);
    if (valence > most) {
      const name = charge === 0 ? `a neutral ${symbol}` : `${symbol} with charge ${charge > 0 ? '+' : ''}${charge}`;
      throw new InputError(`Impossible valence: ${name} has ${valence} bonds, and can have ${Math.max(most, 0)}.`);
    }
  }
}

/**
 * Writes the groups that have two spellings in one: nitro, N-oxide and azide with charges, and sulfoxide and phosphine
 * oxide without. Throws for an atom with more bonds than it can have.
 */
export function normaliseValences(given: Molecule): Molecule {
  const { elements } = given;
  const valence = valences(given);
  let molecule = withDativeCharges(given, valence);
  const adjacent = neighbours(given);
  for (const [first, second, order] of given.bonds) {
    const [centre, end] = adjacent[first]!.length === 1 ? [second, first] : [first, second];
    if (adjacent[end]!.length !== 1) continue;
    const [inner, outer] = [molecule.formalCharges[centre]!, molecule.formalCharges[end]!];
    const pentavalent = elements[centre] === 'N' && inner === 0 && valence[centre] === 5;
    const separate = pentavalent && order === { O: 2, N: 3 }[elements[end]!];
    const expands = ['S', 'P', 'Se', 'As', 'Cl', 'Br', 'I'].includes(elements[centre]!);
    const join = expands && inner > 0 && outer === -1 && ['O', 'S'].includes(elements[end]!);
    if (!separate && !join) continue;
    const change = separate ? 1 : -1;
    molecule = shiftCharge(shiftCharge(shiftBondOrder(molecule, centre, end, -change), centre, change), end, -change);
  }
  checkValences(molecule);
  return molecule;
}

/** The atoms that have an unpaired electron. */
export function radicalAtoms(molecule: Molecule): number[] {
  return [...valences(molecule).entries()]
    .filter(([atom, valence]) => {
      const outer = outerElectrons(molecule.elements[atom]!);
      return outer !== undefined && (outer - molecule.formalCharges[atom]! - valence) % 2 !== 0;
    })
    .map(([atom]) => atom);
}
