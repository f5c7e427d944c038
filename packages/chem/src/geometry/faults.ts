// Finds what is wrong with bare coordinates. A cross section can be computed for any of them, and looks plausible.
import { InputError } from '@ccsflow/base';
import { group } from 'd3-array';
import { ANGSTROM_PER_BOHR } from '../units.ts';
import { chiralVolume, stereocentre } from '../graph/stereo.ts';
import { BONDED, OVERLAPPING, stretchOf, type Atoms } from './bonds.ts';
import { fragments } from '../graph/graph.ts';
import { direction, distance, dot } from '../vector.ts';

/** Each in ångström. */
const OTHER_UNITS = { bohr: ANGSTROM_PER_BOHR, picometres: 0.01, nanometres: 10 };
/** The distance to the nearest atom, in sums of covalent radii, of most atoms in a real structure. */
const USUAL_STRETCH = { least: 0.8, most: 1.15 };
/** Beyond these the atoms are no molecule, and no model made of beads either. */
const POSSIBLE_STRETCH = { least: 0.4, most: 10 };
const LOOSE_STRETCH = 1.5;
const SAMPLED_ATOMS = 50;
/** Ångström. The parts of a complex come closer than this. */
const CONTACT = 4.5;
/** In sums of covalent radii. A carbon with one neighbour and no hydrogens has a triple bond, as in cyanide. */
const TRIPLE = 0.84;
/** A carbon with three neighbours is flatter than this, even in C60, unless it has a fourth. */
const TETRAHEDRAL_VOLUME = 0.62;
const LINEAR_COSINE = -0.9;
/** An ion may have one or two such carbons for real, as phenyl anion does. */
const MOST_BARE_CARBONS = 2;

/** The median, over some of the atoms, of the distance to the nearest other one, in sums of covalent radii. */
function typicalStretch(atoms: Atoms): number {
  const stretch = stretchOf(atoms);
  const count = atoms.elements.length;
  const sampled = Math.min(count, SAMPLED_ATOMS);
  const nearest = Array.from({ length: sampled }, (_, sample) => {
    const atom = Math.floor((sample * count) / sampled);
    let least = Infinity;
    for (let other = 0; other < count; other++) if (other !== atom) least = Math.min(least, stretch(atom, other));
    return least;
  });
  return nearest.sort((a, b) => a - b)[Math.floor(sampled / 2)]!;
}

/** Throws an InputError for coordinates that cannot be in ångström. */
export function checkUnits(atoms: Atoms): void {
  // One distance may be a contact between two ions, and says nothing.
  if (atoms.elements.length < 3) return;
  const stretch = typicalStretch(atoms);
  const [unit, factor] =
    Object.entries(OTHER_UNITS).find(
      ([, size]) => stretch * size > USUAL_STRETCH.least && stretch * size < USUAL_STRETCH.most,
    ) ?? [];
  const finding = `Neighbouring atoms are ${Number(stretch.toPrecision(2))} times as far apart as bonded atoms are.`;
  if (unit)
    throw new InputError(
      `${finding} The coordinates seem to be in ${unit}: multiply them by ${Number(factor!.toFixed(6))} to get ångström.`,
    );
  if (stretch === 0)
    throw new InputError(
      'Most of its atoms lie on top of others. It may have no coordinates, or list its atoms twice.',
    );
  if (stretch < POSSIBLE_STRETCH.least || stretch > POSSIBLE_STRETCH.most) {
    throw new InputError(`${finding} Check that the coordinates are in ångström, and that no atoms are listed twice.`);
  }
}

/** The atoms that are near enough to each to be bonded to it. */
export function touchingAtoms(atoms: Atoms): number[][] {
  const stretch = stretchOf(atoms);
  return contacts(atoms).map((near, atom) => near.filter((other) => stretch(atom, other) < BONDED));
}

/** The atoms within `CONTACT` of each, found through a grid so that a protein takes no time. */
function contacts({ coordinates }: Atoms): number[][] {
  const cellOf = (atom: number) => coordinates[atom]!.map((x) => Math.floor(x / CONTACT));
  const cells = group(coordinates.keys(), (atom) => cellOf(atom).join());
  const steps = [-1, 0, 1];
  const found = coordinates.map((): number[] => []);
  for (const members of cells.values()) {
    const [x, y, z] = cellOf(members[0]!) as [number, number, number];
    const keys = steps.flatMap((i) => steps.flatMap((j) => steps.map((k) => `${x + i},${y + j},${z + k}`)));
    const nearby = keys.flatMap((key) => cells.get(key) ?? []);
    for (const atom of members) {
      found[atom] = nearby.filter(
        (other) => other !== atom && distance(coordinates[atom]!, coordinates[other]!) < CONTACT,
      );
    }
  }
  return found;
}

function overlapNotes(atoms: Atoms, near: number[][]): string[] {
  const stretch = stretchOf(atoms);
  const pairs = near.flatMap((others, a) =>
    others.filter((b) => b > a && stretch(a, b) < OVERLAPPING).map((b) => [a, b] as const),
  );
  if (pairs.length === 0) return [];
  const [a, b] = pairs[0]!;
  const apart = distance(atoms.coordinates[a]!, atoms.coordinates[b]!).toFixed(2);
  const more = pairs.length > 1 ? `, and ${pairs.length - 1} more pairs overlap` : '';
  return [`atoms ${a + 1} and ${b + 1} overlap, ${apart} Å apart${more}; an atom may be listed twice`];
}

function hydrogenNotes(atoms: Atoms, near: number[][]): string[] {
  const { elements, coordinates } = atoms;
  const stretch = stretchOf(atoms);
  const carbons = [...elements.keys()]
    .filter((atom) => elements[atom] === 'C')
    .map((atom) => ({ atom, bonded: near[atom]!.filter((other) => stretch(atom, other) < BONDED) }));
  const bare = carbons.filter(({ atom, bonded }) => {
    const arms = bonded.map((other) => direction(coordinates[atom]!, coordinates[other]!));
    if (bonded.length === 1) return stretch(atom, bonded[0]!) > TRIPLE;
    if (bonded.length === 2) return dot(arms[0]!, arms[1]!) > LINEAR_COSINE;
    return (
      bonded.length === 3 && Math.abs(chiralVolume(stereocentre(atom, bonded, true), coordinates)) > TETRAHEDRAL_VOLUME
    );
  }).length;
  const hasSome = carbons.some(({ bonded }) => bonded.some((other) => elements[other] === 'H'));
  if (bare <= (hasSome ? MOST_BARE_CARBONS : 0)) return [];
  const finding = elements.includes('H')
    ? `${bare} of the carbons seem to lack hydrogens`
    : 'the file has no hydrogens';
  return [`${finding}, and none are added, so the CCS is too small`];
}

/** Notes on what seems wrong with a geometry. Atoms are numbered from 1. Throws as `checkUnits` does. */
export function geometryFaults(atoms: Atoms): string[] {
  checkUnits(atoms);
  if (atoms.elements.length > 2 && typicalStretch(atoms) > LOOSE_STRETCH) {
    return ['most atoms are too far apart to be bonded; check that all are there, and in ångström'];
  }
  const near = contacts(atoms);
  const pieces = fragments(near).length;
  const apart = `the atoms fall into ${pieces} pieces that do not touch, and the CCS is that of all together`;
  return [...overlapNotes(atoms, near), ...hydrogenNotes(atoms, near), ...(pieces > 1 ? [apart] : [])];
}
