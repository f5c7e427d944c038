import type { Molecule, Vector } from '@ccsflow/chem';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { geometryOf } from '../src/structure.ts';

function turned(coordinates: Vector[]) {
  const flat = geometryOf({ coordinates } as Molecule)!.coordinates;
  return coordinates.map((_, n) => flat.slice(3 * n, 3 * n + 3) as Vector);
}

const from = (origin: Vector) => (point: Vector) => point.map((value, axis) => value - origin[axis]!) as Vector;

function signedVolume([origin, ...rest]: Vector[]) {
  const [a, b, c] = rest.map(from(origin!)) as [Vector, Vector, Vector];
  return a.reduce((sum, x, i) => sum + x * (b[(i + 1) % 3]! * c[(i + 2) % 3]! - b[(i + 2) % 3]! * c[(i + 1) % 3]!), 0);
}

test('turning a structure to face the reader neither mirrors nor distorts it', () => {
  const coordinate = fc.integer({ min: -3, max: 3 });
  const atoms = fc.array(fc.tuple(coordinate, coordinate, coordinate), { minLength: 4, maxLength: 4 });
  const lengths = (points: Vector[]) => points.map(from(points[0]!)).map((arm) => Math.hypot(...arm));
  fc.assert(
    fc.property(atoms, (before) => {
      const after = turned(before);
      expect(Math.abs(signedVolume(after) - signedVolume(before))).toBeLessThan(0.4);
      expect(lengths(after)).toEqual(lengths(before).map((length) => expect.closeTo(length, 2)));
    }),
  );
});

test('a lone atom and a linear ion have finite coordinates', () => {
  expect(turned([[1, 2, 3]])).toEqual([[0, 0, 0]]);
  expect(
    turned([
      [0, 0, 0],
      [0, 0, 2],
    ]),
  ).toEqual([
    [1, 0, 0],
    [-1, 0, 0],
  ]);
});
