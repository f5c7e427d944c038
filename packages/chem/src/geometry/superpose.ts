import type { Vector } from '../molecule.ts';
import { centroid, cross, dot, subtract } from './vector.ts';

export function centred(points: readonly Vector[]): Vector[] {
  const middle = centroid(points);
  return points.map((point) => subtract(point, middle));
}

/** The eigenvalues of a symmetric 3 × 3 matrix, largest first, by the trigonometric solution of its cubic. */
function eigenvalues(rows: Vector[]): Vector {
  const mean = (rows[0]![0] + rows[1]![1] + rows[2]![2]) / 3;
  const shifted = rows.map((row, axis) => row.with(axis, row[axis]! - mean) as Vector);
  const spread = Math.sqrt(shifted.reduce((total, row) => total + dot(row, row), 0) / 6);
  if (spread < 1e-12) return [mean, mean, mean];
  const half = dot(shifted[0]!, cross(shifted[1]!, shifted[2]!)) / (2 * spread ** 3);
  const angle = Math.acos(Math.max(-1, Math.min(1, half))) / 3;
  return [0, 2, 1].map((turn) => mean + 2 * spread * Math.cos(angle + (2 * Math.PI * turn) / 3)) as Vector;
}

/**
 * The root-mean-square deviation of two centred sets of points after the best rotation (Kabsch), and after the best
 * rotation with a reflection.
 */
export function deviations(first: readonly Vector[], second: readonly Vector[]): { rotated: number; mirrored: number } {
  const covariance: Vector[] = [0, 1, 2].map(() => [0, 0, 0]);
  let squares = 0;
  for (const [index, a] of first.entries()) {
    const b = second[index]!;
    squares += dot(a, a) + dot(b, b);
    for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) covariance[i]![j]! += a[i]! * b[j]!;
  }
  const gram = covariance.map((row) => covariance.map((other) => dot(row, other)) as Vector);
  const [large, middle, small] = eigenvalues(gram).map((value) => Math.sqrt(Math.max(value, 0))) as Vector;
  const proper = dot(covariance[0]!, cross(covariance[1]!, covariance[2]!)) >= 0 ? 1 : -1;
  const deviation = (sign: number) =>
    Math.sqrt(Math.max(squares - 2 * (large + middle + sign * small), 0) / first.length);
  return { rotated: deviation(proper), mirrored: deviation(-proper) };
}
