import type { Molecule, Vector } from '@ccsflow/chem';
import type { Geometry, Topology } from './model.ts';

export function topologyOf({ elements, charge, bonds }: Molecule): Topology {
  return { elements, charge, bonds };
}

export function geometryOf({ coordinates, partialCharges }: Molecule): Geometry | undefined {
  if (!coordinates) return undefined;
  const round = (value: number): number => Math.round(value * 1000) / 1000;
  return { coordinates: faceOn(coordinates).flat().map(round), charges: partialCharges?.values.map(round) };
}

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const less = (a: Vector, b: Vector, times = 1): Vector => [
  a[0] - times * b[0],
  a[1] - times * b[1],
  a[2] - times * b[2],
];

/** Turns a structure, never mirroring it, so that its long side runs across the screen and its flat side faces it. */
function faceOn(points: Vector[]): Vector[] {
  const centre = points.reduce((mean, point) => less(mean, point, -1 / points.length), [0, 0, 0]);
  const centred = points.map((point) => less(point, centre));
  const x = longestDirection(centred);
  const y = x && longestDirection(centred.map((point) => less(point, x, dot(point, x))));
  if (!x) return centred;
  if (!y) return centred.map((point) => [dot(point, x), 0, 0]);
  const z: Vector = [x[1] * y[2] - x[2] * y[1], x[2] * y[0] - x[0] * y[2], x[0] * y[1] - x[1] * y[0]];
  return centred.map((point) => [dot(point, x), dot(point, y), dot(point, z)]);
}

function longestDirection(vectors: Vector[]): Vector | undefined {
  const longest = vectors.reduce((best, vector) => (dot(vector, vector) > dot(best, best) ? vector : best));
  const length = Math.hypot(...longest);
  return length > 1e-4 ? less([0, 0, 0], longest, -1 / length) : undefined;
}
