import { sum } from 'd3-array';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import type { Vector } from '../molecule.ts';
import { centroid, subtract } from '../vector.ts';

export function centred(points: readonly Vector[]): Vector[] {
  const middle = centroid(points);
  return points.map((point) => subtract(point, middle));
}

/** The root-mean-square deviation of two centred sets of points after the best rotation or reflection (Kabsch). */
export function leastDeviation(first: Vector[], second: Vector[]): number {
  const [a, b] = [new Matrix(first), new Matrix(second)];
  const overlap = sum(new SingularValueDecomposition(a.transpose().mmul(b)).diagonal);
  return Math.sqrt(Math.max(a.norm() ** 2 + b.norm() ** 2 - 2 * overlap, 0) / first.length);
}
