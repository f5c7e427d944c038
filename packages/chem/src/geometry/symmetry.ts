import { greatest, range } from 'd3-array';
import type { Vector } from '../molecule.ts';
import { cross, distance, dot, norm, scale, unit } from '../vector.ts';
import { centred } from './superpose.ts';

/** Ångström. An optimiser leaves a geometry symmetric only so far. */
const TOLERANCE = 0.05;

/** The points in the frame that two of them span. */
function inFrameOf(points: Vector[], first: Vector, second: Vector): Vector[] {
  const normal = cross(first, second);
  const axes = [first, normal, cross(first, normal)].map(unit);
  return points.map((point) => axes.map((axis) => dot(point, axis)) as Vector);
}

/** Counts the rotations that map a geometry onto itself. Each is fixed by where it takes two atoms. */
export function rotationalSymmetry(elements: string[], coordinates: Vector[]): { order: number; isLinear: boolean } {
  const points = centred(coordinates);
  const atoms = range(points.length);
  const coincide = (moved: Vector[], fixed: Vector[]) =>
    moved.every((point, atom) =>
      fixed.some((other, twin) => elements[atom] === elements[twin] && distance(point, other) < TOLERANCE),
    );
  const first = greatest(atoms, (atom) => norm(points[atom]!))!;
  const offAxis = (atom: number) => norm(cross(points[atom]!, unit(points[first]!)));
  const second = greatest(atoms, offAxis)!;
  if (offAxis(second) < TOLERANCE) {
    const inverted = points.map((point) => scale(point, -1));
    return { order: coincide(inverted, points) ? 2 : 1, isLinear: true };
  }
  const like = (model: number) =>
    atoms.filter(
      (atom) => elements[atom] === elements[model] && Math.abs(norm(points[atom]!) - norm(points[model]!)) < TOLERANCE,
    );
  const apart = distance(points[first]!, points[second]!);
  const own = inFrameOf(points, points[first]!, points[second]!);
  const images = like(first)
    .flatMap((a) => like(second).map((b) => [points[a]!, points[b]!] as const))
    .filter(([a, b]) => Math.abs(distance(a, b) - apart) < TOLERANCE && coincide(inFrameOf(points, a, b), own));
  return { order: images.length, isLinear: false };
}
