import { NodeFailure } from '@ccsflow/base';
import { sum } from 'd3-array';
import { atomLabel } from '../composition.ts';
import { element } from '../elements.ts';
import { withoutResults } from '../graph/edit.ts';
import { fragments, neighbours, type Bond, type Neighbours } from '../graph/graph.ts';
import { lewisStructure } from '../graph/lewis.ts';
import { chiralVolume, isCis, withValidStereo } from '../graph/stereo.ts';
import type { Molecule, Vector } from '../molecule.ts';
import { HYDROGEN_REACH, stretchOf } from './bonds.ts';
import { distance } from '../vector.ts';

export type Placed = Molecule & { coordinates: Vector[] };

interface ProtonMove {
  hydrogen: number;
  from: number;
  to: number;
}

// In sums of covalent radii. The gap keeps a long bond or a close contact from counting as a change.
const BROKEN = 1.35;
const FORMED = 1.12;
/** Ångström between the nearest atoms of two parts of a complex. */
const DETACHED = 5;

/** Asserts that a node was given a 3D structure. */
export function requireCoordinates(molecule: Molecule): Vector[] {
  if (molecule.coordinates) return molecule.coordinates;
  throw new NodeFailure('The molecule has no 3D coordinates. Embed it first, with rdkit/embed for example.');
}

function checkSkeleton(molecule: Placed, adjacent: Neighbours): void {
  const { elements, coordinates } = molecule;
  const stretch = stretchOf(molecule);
  const describe = (a: number, b: number) =>
    `${atomLabel(molecule, a)}-${atomLabel(molecule, b)} (${distance(coordinates[a]!, coordinates[b]!).toFixed(2)} Å)`;
  const heavy = [...elements.keys()].filter((atom) => elements[atom] !== 'H' && !element(elements[atom]!).metal);
  for (const [index, a] of heavy.entries()) {
    for (const b of heavy.slice(index + 1)) {
      if (adjacent[a]!.includes(b)) {
        if (stretch(a, b) > BROKEN) throw new NodeFailure(`The molecule broke at the bond ${describe(a, b)}.`);
      } else if (stretch(a, b) < FORMED) {
        throw new NodeFailure(`The molecule rearranged: there is a new bond ${describe(a, b)}.`);
      }
    }
  }
}

function findProtonMoves(molecule: Placed, adjacent: Neighbours): ProtonMove[] {
  const { elements } = molecule;
  const stretch = stretchOf(molecule);
  const hosts = [...elements.keys()].filter((atom) => elements[atom] !== 'H' && !element(elements[atom]!).metal);
  return [...elements.keys()].flatMap((hydrogen) => {
    const from = adjacent[hydrogen]![0];
    if (elements[hydrogen] !== 'H' || from === undefined) return [];
    const to = hosts.reduce((best, atom) => (stretch(hydrogen, atom) < stretch(hydrogen, best) ? atom : best), from);
    if (stretch(hydrogen, to) > HYDROGEN_REACH) {
      throw new NodeFailure(`The molecule broke: ${atomLabel(molecule, from)} lost a hydrogen.`);
    }
    return to === from ? [] : [{ hydrogen, from, to }];
  });
}

function checkAttached({ coordinates, elements }: Placed, adjacent: Neighbours): void {
  const parts = fragments(adjacent).sort((a, b) => b.length - a.length);
  const touch = (first: number[], second: number[]) =>
    first.some((a) => second.some((b) => distance(coordinates[a]!, coordinates[b]!) < DETACHED));
  const joined = new Set(parts.slice(0, 1));
  for (const part of joined) for (const other of parts) if (!joined.has(other) && touch(part, other)) joined.add(other);
  const loose = parts.find((part) => !joined.has(part));
  if (loose) {
    const label = atomLabel({ elements }, loose[0]!);
    throw new NodeFailure(`The complex fell apart: the part with ${label} is over ${DETACHED} Å from the rest.`);
  }
}

/** "+H O3" becomes "+H N4" when that proton moves to N4. */
function movedSite(molecule: Molecule, moves: readonly ProtonMove[]): string {
  const terms = molecule.site?.split(', ').filter(Boolean) ?? [];
  const record = (term: string, opposite: string) =>
    terms.includes(opposite) ? terms.splice(terms.indexOf(opposite), 1) : terms.push(term);
  for (const { from, to } of moves) {
    record(`-H ${atomLabel(molecule, from)}`, `+H ${atomLabel(molecule, from)}`);
    record(`+H ${atomLabel(molecule, to)}`, `-H ${atomLabel(molecule, to)}`);
  }
  return terms.join(', ');
}

function moveProtons(molecule: Placed, moves: readonly ProtonMove[]): Molecule {
  const links = molecule.bonds.map((bond): Bond => {
    const move = moves.find(({ hydrogen }) => hydrogen === bond[0] || hydrogen === bond[1]);
    return move ? [move.to, move.hydrogen, 1] : bond;
  });
  const adjacent = neighbours({ elements: molecule.elements, bonds: links });
  const crowded = moves.find(({ to }) => adjacent[to]!.length > 4);
  if (crowded) throw new NodeFailure(`The molecule rearranged: ${atomLabel(molecule, crowded.to)} has five bonds.`);
  const lewis = lewisStructure({ elements: molecule.elements, bonds: links }, sum(molecule.formalCharges));
  const stereocentres = molecule.stereocentres?.filter(([centre]) => !moves.some(({ from }) => from === centre));
  const { site, ...rest } = withValidStereo({ ...molecule, ...lewis, stereocentres });
  const moved = movedSite(molecule, moves);
  return moved ? { ...rest, site: moved } : rest;
}

function checkStereo(molecule: Molecule, coordinates: readonly Vector[]): void {
  const inverted = molecule.stereocentres?.find((centre) => chiralVolume(centre, coordinates) <= 0);
  if (inverted) throw new NodeFailure(`The stereocentre ${atomLabel(molecule, inverted[0])} was inverted.`);
  const turned = molecule.stereobonds?.find(({ atoms, cis }) => isCis(atoms, coordinates) !== cis);
  if (turned) {
    const [, b, c] = turned.atoms.map((atom) => atomLabel(molecule, atom));
    throw new NodeFailure(`The double bond ${b}=${c} changed between E and Z.`);
  }
}

/**
 * The molecule at a geometry that a program returned, with its atoms in the same order. Its energy, partial charges and
 * `sampling` are dropped. If a proton moved, its bonds, formal charges and `site` say so. If it broke, rearranged or became
 * another stereoisomer, this throws a NodeFailure. Hydrogen bonds and contacts to metals are not bonds.
 */
export function withCoordinates(molecule: Molecule, coordinates: Vector[]): Molecule {
  if (coordinates.length !== molecule.elements.length) {
    throw new NodeFailure(`Expected a geometry of ${molecule.elements.length} atoms, got ${coordinates.length}.`);
  }
  if (!coordinates.flat().every(Number.isFinite))
    throw new NodeFailure('The geometry has coordinates that are not numbers.');
  const placed = { ...withoutResults(molecule), coordinates };
  const adjacent = neighbours(placed);
  checkSkeleton(placed, adjacent);
  const moves = findProtonMoves(placed, adjacent);
  checkAttached(placed, adjacent);
  const result = moves.length > 0 ? moveProtons(placed, moves) : placed;
  checkStereo(result, coordinates);
  return result;
}
