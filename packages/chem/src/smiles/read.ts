import { InputError } from '@ccsflow/base';
import { sum } from 'd3-array';
import { lowestMultiplicity } from '../composition.ts';
import { exactMass } from '../elements.ts';
import { canonicalise } from '../graph/canonical.ts';
import { neighbours, ringNeighbours, valences, type Bond, type Connectivity } from '../graph/graph.ts';
import { stereocentre, withStereo, type Stereobond, type Stereocentre } from '../graph/stereo.ts';
import { freeValence, kekulise, normaliseValences } from '../graph/valence.ts';
import { checkAtomCount, LIMITS } from '../limits.ts';
import type { Molecule } from '../molecule.ts';
import { quoted } from '../quoted.ts';
import { BRACKET_HYDROGEN, parseSmiles, type WrittenAtom, type WrittenBond } from './parse.ts';

// OpenChemLib's own reader is not used. It loses E/Z beside explicit hydrogens, cannot read a porphyrin, and takes a
// SMILES that was cut short in a branch for a smaller molecule.

/** A dative bond takes none of its donor's valence, so it counts only once the hydrogens are known. */
const BOND_ORDERS = new Map(Object.entries({ '-': 1, '=': 2, '#': 3, '->': 0, '<-': 0 }));

function kekuleBonds(atoms: WrittenAtom[], written: WrittenBond[]): Bond[] {
  const bonds = written.map(({ from, to, symbol }): Bond => [from, to, BOND_ORDERS.get(symbol) ?? 1]);
  const graph = { elements: atoms.map(({ symbol }) => symbol), bonds };
  const isAromatic = ({ from, to, symbol }: WrittenBond) =>
    symbol === ':' || (atoms[from]!.aromatic && atoms[to]!.aromatic && !BOND_ORDERS.has(symbol));
  const aromatic = bonds.filter((_, index) => isAromatic(written[index]!));
  const members = new Set<number>();
  atoms.forEach((atom, index) => atom.aromatic && members.add(index));
  for (const bond of aromatic) members.add(bond[0]).add(bond[1]);
  if (members.size === 0) return bonds;
  const inRings = ringNeighbours(neighbours(graph));
  if ([...members].some((atom) => inRings[atom]!.length === 0)) {
    throw new InputError('It has an aromatic (lower-case) atom outside any ring.');
  }
  const valence = valences(graph);
  const unsaturated = [...members].filter((atom) => {
    const { symbol, charge, hydrogens = 0 } = atoms[atom]!;
    return freeValence(symbol, charge, valence[atom]! + hydrogens) > 0;
  });
  if (!kekulise(graph, aromatic, new Set(unsaturated))) {
    throw new InputError('Its aromatic atoms cannot be given alternating bonds. An aromatic NH is written [nH].');
  }
  return bonds;
}

function readCentres(atoms: WrittenAtom[], graph: Connectivity): Stereocentre[] {
  if (!atoms.some(({ chirality }) => chirality)) return [];
  const adjacent = neighbours(graph);
  return atoms.flatMap(({ chirality, neighbours: order }, atom) => {
    if (!chirality || order.length < 3 || order.length !== adjacent[atom]!.length) return [];
    const around = order.map((other) => (other === BRACKET_HYDROGEN ? adjacent[atom]!.at(-1)! : other));
    return [stereocentre(atom, around, chirality === '@')];
  });
}

function readStereobonds(written: WrittenBond[]): Stereobond[] {
  const marks = new Map<number, { other: number; up: boolean }[]>();
  for (const { from, to, symbol } of written) {
    if (symbol !== '/' && symbol !== '\\') continue;
    marks.set(from, [...(marks.get(from) ?? []), { other: to, up: symbol === '/' }]);
    marks.set(to, [...(marks.get(to) ?? []), { other: from, up: symbol !== '/' }]);
  }
  if (marks.size === 0) return [];
  return written.flatMap(({ from, to, symbol }): Stereobond[] => {
    const [first, last] = [marks.get(from), marks.get(to)];
    if (symbol !== '=' || !first || !last) return [];
    // Marks that put both substituents on one side say nothing, and the bond counts as unspecified.
    if ([first, last].some(([one, two]) => one!.up === two?.up)) return [];
    return [{ atoms: [first[0]!.other, from, to, last[0]!.other], cis: first[0]!.up === last[0]!.up }];
  });
}

function build(smiles: string): Molecule {
  const { atoms, bonds: written } = parseSmiles(smiles);
  checkAtomCount(atoms.length);
  const elements = atoms.map(({ symbol }) => symbol);
  const bonds = kekuleBonds(atoms, written);
  for (const [atom, valence] of valences({ elements, bonds }).entries()) {
    const { symbol, isotope, hydrogens = freeValence(symbol, 0, valence) } = atoms[atom]!;
    exactMass(symbol, isotope);
    // A fourth bond on a neutral nitrogen is a forgotten charge, which a hydrogen would only obscure.
    const count = symbol === 'N' && valence === 4 && atoms[atom]!.hydrogens === undefined ? 0 : hydrogens;
    for (let added = 0; added < count; added++) bonds.push([atom, elements.push('H') - 1, 1]);
  }
  checkAtomCount(elements.length);
  const formalCharges = elements.map((_, atom) => atoms[atom]?.charge ?? 0);
  for (const [index, { from, to, symbol }] of written.entries()) {
    if (BOND_ORDERS.get(symbol) !== 0) continue;
    bonds[index]![2] = 1;
    formalCharges[symbol === '->' ? from : to]!++;
    formalCharges[symbol === '->' ? to : from]!--;
  }
  const isotopes = elements.map((_, atom) => atoms[atom]?.isotope ?? 0);
  const charge = sum(formalCharges);
  const molecule = {
    elements,
    bonds,
    formalCharges,
    charge,
    multiplicity: lowestMultiplicity(elements, charge),
    isotopes,
  };
  return withStereo(molecule, { stereocentres: readCentres(atoms, molecule), stereobonds: readStereobonds(written) });
}

/** The molecule as written, in canonical atom order. Throws an InputError that gives the cause. */
export function fromSmiles(text: string): Molecule {
  return canonicalise(inWrittenOrder(text));
}

export function inWrittenOrder(text: string): Molecule {
  const smiles = text.trim();
  if (smiles === '') throw new InputError('The SMILES is empty.');
  if (smiles.length > LIMITS.smilesCharacters) {
    throw new InputError(`The SMILES has ${smiles.length} characters; the limit is ${LIMITS.smilesCharacters}.`);
  }
  try {
    return normaliseValences(build(smiles));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`Invalid SMILES ${quoted(smiles)}. ${error.message}`);
  }
}
