import type { Vector } from './molecule.ts';

export const add = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vector): number => Math.sqrt(dot(a, a));

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function distance(a: Vector, b: Vector): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

/** The zero vector has no direction, and is given that of x. */
export function unit(a: Vector): Vector {
  const length = norm(a);
  return length < 1e-9 ? [1, 0, 0] : scale(a, 1 / length);
}

export function direction(from: Vector, to: Vector): Vector {
  return unit(subtract(to, from));
}

export function centroid(points: readonly Vector[]): Vector {
  return scale(points.reduce(add, [0, 0, 0]), 1 / points.length);
}

/** Turns `point` about a unit `axis` through the origin. */
export function rotate(point: Vector, axis: Vector, radians: number): Vector {
  const along = scale(axis, dot(axis, point) * (1 - Math.cos(radians)));
  return add(add(scale(point, Math.cos(radians)), scale(cross(axis, point), Math.sin(radians))), along);
}

export function perpendicular(a: Vector): Vector {
  return unit(cross(a, Math.abs(unit(a)[0]) < 0.9 ? [1, 0, 0] : [0, 1, 0]));
}

/** The cosine of the dihedral angle a-b-c-d. */
export function torsionCosine(a: Vector, b: Vector, c: Vector, d: Vector): number {
  const axis = subtract(c, b);
  return dot(unit(cross(subtract(b, a), axis)), unit(cross(axis, subtract(d, c))));
}

/** Directions spread evenly over a sphere, along a Fibonacci spiral. */
export function sphereDirections(count: number): Vector[] {
  return Array.from({ length: count }, (_, index) => {
    const z = 1 - (2 * index + 1) / count;
    const angle = index * Math.PI * (3 - Math.sqrt(5));
    return [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z];
  });
}
