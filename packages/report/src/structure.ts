import { centroid, cross, dot, norm, scale, subtract, type Molecule, type Vector } from '@ccsflow/chem';
import { greatest } from 'd3-array';
import type { Geometry, Topology } from './model.ts';

export function topologyOf({ elements, charge, bonds }: Molecule): Topology {
  return { elements, charge, bonds };
}

export function geometryOf({ coordinates, partialCharges }: Molecule): Geometry | undefined {
  if (!coordinates) return undefined;
  const round = (value: number): number => Math.round(value * 1000) / 1000;
  return { coordinates: faceOn(coordinates).flat().map(round), charges: partialCharges?.values.map(round) };
}

/** Turns a structure, never mirroring it, so that its long side runs across the screen and its flat side faces it. */
function faceOn(points: Vector[]): Vector[] {
  const centre = centroid(points);
  const centred = points.map((point) => subtract(point, centre));
  const x = longestDirection(centred);
  const y = x && longestDirection(centred.map((point) => subtract(point, scale(x, dot(point, x)))));
  if (!x) return centred;
  if (!y) return centred.map((point) => [dot(point, x), 0, 0]);
  const z = cross(x, y);
  return centred.map((point) => [dot(point, x), dot(point, y), dot(point, z)]);
}

function longestDirection(vectors: Vector[]): Vector | undefined {
  const longest = greatest(vectors, norm)!;
  return norm(longest) > 1e-4 ? scale(longest, 1 / norm(longest)) : undefined;
}
