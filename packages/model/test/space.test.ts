import { expect, test } from 'vitest';
import { Space } from '../src/parts.ts';

test.each([1, 16, 37])("the likenesses to %i centres follow Matérn's formula, however far they lie", (count) => {
  const centres = Array.from({ length: count }, (_, at) => [0.4 * at - 3, Math.sin(at), at === 30 ? 500 : 0]);
  const space = new Space({ size: 1, growth: 1, negative: 1 }, centres);
  for (const position of [centres[0], [0.3, -1.2, 0.7], [-9, 4, 2]]) {
    const likenesses = space.likenesses(position);
    expect(likenesses).toHaveLength(count);
    for (const [at, centre] of centres.entries()) {
      const distance = Math.sqrt(3) * Math.hypot(...centre.map((value, axis) => value - position[axis]));
      expect(likenesses[at]).toBeCloseTo((1 + distance) * Math.exp(-distance), 6);
    }
  }
});
