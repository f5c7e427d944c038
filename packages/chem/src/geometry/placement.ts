import { element } from '../elements.ts';
import { addHydrogen } from '../graph/edit.ts';
import { bondDistances, neighbours, valences } from '../graph/graph.ts';
import type { Molecule, Vector } from '../molecule.ts';
import { add, cross, direction, distance, dot, scale, sphereDirections, unit } from '../vector.ts';

const DIRECTIONS = sphereDirections(600);
/** Of the angle at an atom with no, one or two π bonds. */
const IDEAL_COSINES = [-1 / 3, -1 / 2, -1];
const CLEARANCE = 2;

function bondLength(first: string, second: string, order = 1): number {
  return (element(first).covalentRadius + element(second).covalentRadius) * (1 - 0.1 * (order - 1));
}

/** A place for one more neighbour of `atom`: at the usual angles, and clear of the atoms that have a place already. */
function openPlace(molecule: Molecule, placed: readonly (Vector | undefined)[], atom: number, length: number): Vector {
  const adjacent = neighbours(molecule);
  const centre = placed[atom]!;
  const around = adjacent[atom]!.filter((other) => placed[other]);
  const arms = around.map((other) => direction(centre, placed[other]!));
  const piBonds = Math.min(valences(molecule)[atom]! - adjacent[atom]!.length, 2);
  const behind =
    around.length === 1 ? adjacent[around[0]!]!.find((other) => other !== atom && placed[other]) : undefined;
  // A proton on a carbonyl oxygen lies in the group's plane.
  const normal = piBonds === 1 && behind !== undefined && unit(cross(arms[0]!, direction(centre, placed[behind]!)));
  const obstacles = placed.filter(
    (point, other): point is Vector =>
      point !== undefined && other !== atom && !around.includes(other) && distance(point, centre) < length + CLEARANCE,
  );
  let best = { cost: Infinity, point: centre };
  for (const way of DIRECTIONS) {
    const point = add(centre, scale(way, length));
    let cost = normal ? 0.3 * dot(way, normal) ** 2 : 0;
    for (const arm of arms) cost += (dot(way, arm) - IDEAL_COSINES[piBonds]!) ** 2;
    for (const obstacle of obstacles) cost += Math.max(CLEARANCE - distance(point, obstacle), 0) ** 2;
    if (cost < best.cost) best = { cost, point };
  }
  return best.point;
}

/** Adds a hydrogen, and places it if the molecule has coordinates. The atom's bond orders must be the final ones. */
export function withHydrogenOn(molecule: Molecule, atom: number): Molecule {
  const { coordinates, elements } = molecule;
  return addHydrogen(
    molecule,
    atom,
    coordinates && openPlace(molecule, coordinates, atom, bondLength(elements[atom]!, 'H')),
  );
}

/** Coordinates for a small molecule without rings, such as acetate. */
export function withBuiltGeometry(molecule: Molecule): Molecule {
  const adjacent = neighbours(molecule);
  const placed: (Vector | undefined)[] = molecule.elements.map((_, atom) => (atom === 0 ? [0, 0, 0] : undefined));
  for (const atom of bondDistances(adjacent, 0).keys()) {
    for (const [a, b, order] of molecule.bonds.filter((bond) => bond[0] === atom || bond[1] === atom)) {
      const length = bondLength(molecule.elements[a]!, molecule.elements[b]!, order);
      placed[a === atom ? b : a] ??= openPlace(molecule, placed, atom, length);
    }
  }
  return { ...molecule, coordinates: placed as Vector[] };
}
