import { InputError } from '@ccsflow/base';
import { sum } from 'd3-array';
import { lowestMultiplicity } from '../composition.ts';
import { exactMass } from '../elements.ts';
import { withStereoFromGeometry } from '../geometry/bonds.ts';
import { withHydrogenOn } from '../geometry/placement.ts';
import { isRealGeometry } from '../geometry/plausible.ts';
import { valences, type Bond } from '../graph/graph.ts';
import { withStereo } from '../graph/stereo.ts';
import { freeValence, kekulise, normaliseValences } from '../graph/valence.ts';
import { checkAtomCount } from '../limits.ts';
import type { Molecule } from '../molecule.ts';
import type { ConnectionTable } from './connection-table.ts';
import { drawnStereo } from './drawn-stereo.ts';
import { chargedBy, collectAtoms, lineError, type Geometry } from './geometry.ts';

export function checkBonds({ atoms, bonds }: ConnectionTable): void {
  const seen = new Set<string>();
  for (const { from, to, index } of bonds) {
    if (!atoms[from] || !atoms[to]) throw lineError(index, 'The bond names an atom that does not exist.');
    const key = `${Math.min(from, to)} ${Math.max(from, to)}`;
    if (from === to || seen.has(key)) throw lineError(index, 'The bond repeats another, or joins an atom to itself.');
    seen.add(key);
  }
}

function heavySkeleton({ atoms, bonds: listed }: ConnectionTable): Molecule {
  const elements = atoms.map(({ symbol }) => symbol);
  const bonds = listed.map(({ from, to, order }): Bond => [from, to, order === 'aromatic' ? 1 : order]);
  const aromatic = bonds.filter((_, index) => listed[index]!.order === 'aromatic');
  const valence = valences({ elements, bonds });
  const unsaturated = aromatic
    .flatMap(([a, b]) => [a, b])
    .filter((atom) => freeValence(elements[atom]!, atoms[atom]!.charge, valence[atom]!) > 0);
  // An aromatic nitrogen that gets no double bond is an NH whose hydrogen the file left out.
  if (!kekulise({ elements, bonds }, aromatic, new Set(unsaturated), (atom) => elements[atom] !== 'C')) {
    throw new InputError('Its aromatic bonds cannot be made to alternate.');
  }
  for (const { symbol, isotope } of atoms) exactMass(symbol, isotope);
  const formalCharges = atoms.map(({ charge }) => charge);
  const charge = sum(formalCharges);
  const isotopes = atoms.map(({ isotope }) => isotope);
  return { elements, bonds, formalCharges, charge, multiplicity: lowestMultiplicity(elements, charge), isotopes };
}

/** Adds the implicit hydrogens. Coordinates are kept only if they are a real 3D geometry. */
export function moleculeFromTable(table: ConnectionTable): Molecule {
  if (table.atoms.length === 0) throw new InputError('It has no atoms.');
  checkAtomCount(table.atoms.length);
  checkBonds(table);
  const skeleton = normaliseValences(heavySkeleton(table));
  const missing = valences(skeleton).map((valence, atom) => {
    const { symbol, radical = 0, valence: stated } = table.atoms[atom]!;
    const free =
      stated === undefined ? freeValence(symbol, skeleton.formalCharges[atom]!, valence) - radical : stated - valence;
    return Math.max(free, 0);
  });
  checkAtomCount(table.atoms.length + sum(missing));
  const coordinates = table.atoms.map(({ position }) => position);
  let molecule = isRealGeometry(skeleton, coordinates) ? { ...skeleton, coordinates } : skeleton;
  for (const [atom, count] of missing.entries()) {
    for (let added = 0; added < count; added++) molecule = withHydrogenOn(molecule, atom);
  }
  molecule = normaliseValences(molecule);
  return molecule.coordinates ? withStereoFromGeometry(molecule) : withStereo(molecule, drawnStereo(molecule, table));
}

/** The atoms that the table lists, and no others. Formal charges that add up to zero say nothing of an ion's charge. */
export function geometryFromTable({ atoms }: ConnectionTable, title: string, line: number): Geometry {
  if (atoms.length === 0) throw new InputError('It has no atoms.');
  const partialCharges = atoms.map(({ partialCharge = 0 }) => partialCharge);
  const charge = sum(atoms.map((atom) => atom.charge));
  return {
    title,
    line,
    ...collectAtoms(atoms),
    ...(charge !== 0 && { charge }),
    ...(partialCharges.some(Boolean) && chargedBy(partialCharges)),
  };
}
