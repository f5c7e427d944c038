// GFN2-xTB takes the cube of the atoms, and a partial charge depends mostly on the atoms that are near it.
import {
  bondDistances,
  distance,
  fragments,
  neighbours,
  requireCoordinates,
  ringNeighbours,
} from '@ccsflow/backend-kit';
import type { Molecule, Vector } from '@ccsflow/backend-kit';
import { least, sum } from 'd3-array';

/** Up to here, pieces save too little to be worth their error. */
const MOST_ATOMS_WHOLE = 100;
const FEWEST_ATOMS_IN_PIECE = 16;
/** Å, from a carbon to the hydrogen that closes its cut bond. */
const CAP_LENGTH = 1.09;

export interface Piece extends Pick<Molecule, 'elements' | 'charge'> {
  coordinates: Vector[];
  /** For each of its atoms, the molecule's atom that gets its charge. A cap's is its carbon. */
  owners: number[];
}

/** Cuts a large molecule's chains between carbons, and caps them with hydrogen. A small one is one piece. */
export function piecesOf(molecule: Molecule): Piece[] {
  const { elements, charge, formalCharges, multiplicity } = molecule;
  const coordinates = requireCoordinates(molecule);
  // Nothing says which piece would hold an unpaired electron, or a charge that is on no atom.
  if (elements.length <= MOST_ATOMS_WHOLE || multiplicity > 1 || sum(formalCharges) !== charge)
    return [whole(molecule)];
  const bonded = neighbours(molecule);
  let linked = withLooseFragmentsTied(bonded, coordinates);
  for (const [a, b] of inertBonds(molecule, bonded)) {
    const apart = linked.with(a, without(linked[a]!, b)).with(b, without(linked[b]!, a));
    if ([a, b].every((end) => bondDistances(apart, end).size >= FEWEST_ATOMS_IN_PIECE)) linked = apart;
  }
  return fragments(linked).map((atoms) => {
    const cuts = atoms.flatMap((atom) =>
      bonded[atom]!.filter((other) => !linked[atom]!.includes(other)).map((other) => ({ atom, other })),
    );
    return {
      elements: [...atoms.map((atom) => elements[atom]!), ...cuts.map(() => 'H')],
      coordinates: [
        ...atoms.map((atom) => coordinates[atom]!),
        ...cuts.map(({ atom, other }) => capTowards(coordinates[atom]!, coordinates[other]!)),
      ],
      charge: sum(atoms, (atom) => formalCharges[atom]),
      owners: [...atoms, ...cuts.map(({ atom }) => atom)],
    };
  });
}

export function whole(molecule: Molecule): Piece {
  const { elements, charge } = molecule;
  return { elements, charge, coordinates: requireCoordinates(molecule), owners: [...elements.keys()] };
}

/** Single bonds between carbons, outside rings and conjugation, and not next to a charge. */
function inertBonds({ elements, formalCharges, bonds }: Molecule, bonded: number[][]): Molecule['bonds'] {
  const inRings = ringNeighbours(bonded);
  const isPlainCarbon = (atom: number) =>
    elements[atom] === 'C' && [atom, ...bonded[atom]!].every((near) => formalCharges[near] === 0);
  const isSaturated = (atom: number) => bonded[atom]!.length === 4;
  return bonds.filter(([a, b]) => [a, b].every(isPlainCarbon) && [a, b].some(isSaturated) && !inRings[a]!.includes(b));
}

/** An attached ion shares its charge with what it touches, so it goes with the nearest atom of the largest fragment. */
function withLooseFragmentsTied(bonded: number[][], coordinates: Vector[]): number[][] {
  const [host, ...guests] = fragments(bonded).sort((a, b) => b.length - a.length);
  const linked = bonded.map((others) => [...others]);
  for (const guest of guests) {
    const pairs = guest.flatMap((atom) => host!.map((other) => [atom, other] as const));
    const [atom, other] = least(pairs, ([a, b]) => distance(coordinates[a]!, coordinates[b]!))!;
    linked[atom]!.push(other);
    linked[other]!.push(atom);
  }
  return linked;
}

function capTowards(carbon: Vector, other: Vector): Vector {
  const share = CAP_LENGTH / distance(carbon, other);
  return carbon.map((value, axis) => value + share * (other[axis]! - value)) as Vector;
}

function without(atoms: number[], atom: number): number[] {
  return atoms.filter((other) => other !== atom);
}
