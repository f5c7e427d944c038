import { sum } from 'd3-array';
import { centred, leastDeviation } from '../geometry/superpose.ts';
import { requireCoordinates } from '../geometry/update.ts';
import { distance, norm } from '../vector.ts';
import { neighbours } from '../graph/graph.ts';
import { Ranking } from '../graph/ranks.ts';
import type { Energy, Molecule, Vector } from '../molecule.ts';
import { relativeEnergies } from './energies.ts';

export interface Tolerances {
  /** Ångström. */
  rmsd: number;
  /** kcal/mol. */
  energy: number;
}

/** A conformer's heavy atoms and polar hydrogens, in an order that puts like atoms together. */
interface Shape {
  /** Equal for conformers of one structure. */
  constitution: string;
  classes: number[];
  points: Vector[];
  /** Distances from the centre, sorted within each class. */
  radii: number[];
}

const MOST_TRIALS = 20_000;

function shapeOf(molecule: Molecule): Shape {
  const coordinates = requireCoordinates(molecule);
  const { stereocentres, stereobonds, ...flat } = molecule;
  const adjacent = neighbours(flat);
  const ranks = new Ranking(flat).classes();
  const atoms = [...adjacent.keys()]
    .filter((atom) => flat.elements[atom] !== 'H' || flat.elements[adjacent[atom]![0]!] !== 'C')
    .sort((a, b) => ranks[a]! - ranks[b]!);
  const points = centred(atoms.map((atom) => coordinates[atom]!));
  const classes = atoms.map((atom) => ranks[atom]!);
  const radii = [...points.keys()]
    .sort((a, b) => classes[a]! - classes[b]! || norm(points[a]!) - norm(points[b]!))
    .map((index) => norm(points[index]!));
  const surroundings = atoms.map((atom) => [
    flat.elements[atom],
    ranks[atom],
    adjacent[atom]!.map((n) => ranks[n]).sort(),
  ]);
  return { constitution: JSON.stringify([flat.charge, surroundings]), classes, points, radii };
}

/** Looks for a pairing of like atoms that superposes the shapes. Atoms with one possible partner are paired first. */
function coincide(first: Shape, second: Shape, rmsd: number): boolean {
  const radial = sum(first.radii, (radius, index) => (radius - second.radii[index]!) ** 2);
  if (radial > rmsd ** 2 * first.radii.length) return false;
  // In a large molecule one turned end group hardly shows in the RMSD, so no distance may change by much either.
  const slack = 4 * rmsd;
  const partners = first.points.map((point, atom) =>
    [...second.points.keys()].filter(
      (other) =>
        second.classes[other] === first.classes[atom] && Math.abs(norm(point) - norm(second.points[other]!)) <= slack,
    ),
  );
  const order = [...partners.keys()].sort((a, b) => partners[a]!.length - partners[b]!.length);
  const own = order.map((atom) => first.points[atom]!);
  const paired: Vector[] = [];
  let trials = 0;
  const extend = (): boolean => {
    const depth = paired.length;
    if (depth === order.length) return leastDeviation(own, paired) <= rmsd;
    return partners[order[depth]!]!.some((other) => {
      const point = second.points[other]!;
      const fits = (placed: Vector, index: number) =>
        placed !== point && Math.abs(distance(placed, point) - distance(own[index]!, own[depth]!)) <= slack;
      if (trials++ > MOST_TRIALS || !paired.every(fits)) return false;
      paired.push(point);
      if (extend()) return true;
      paired.pop();
      return false;
    });
  };
  return extend();
}

/**
 * The places of the conformers that are no copy of a lower one, lowest first. Atom order and symmetry do not matter.
 * Mirror images count as copies: they have one cross section, and searches find them by chance.
 */
export function distinctConformers(
  molecules: readonly Molecule[],
  energies: readonly Energy[] | undefined,
  tolerances: Tolerances,
): number[] {
  const relative = energies ? relativeEnergies(energies) : molecules.map(() => 0);
  const shapes = molecules.map(shapeOf);
  const kept: number[] = [];
  for (const index of [...molecules.keys()].sort((a, b) => relative[a]! - relative[b]!)) {
    const repeats = (other: number) =>
      relative[index]! - relative[other]! <= tolerances.energy &&
      shapes[index]!.constitution === shapes[other]!.constitution &&
      coincide(shapes[index]!, shapes[other]!, tolerances.rmsd);
    if (!kept.some(repeats)) kept.push(index);
  }
  return kept;
}
