import { expect, test } from 'vitest';
import { differenceOf, verdictOf } from '../../src/compare/verdict.ts';
import { ERROR_MODELS } from '../../src/errors/error-model.ts';

const value = (ccs, samplingError = 0) => ({ ccs, interval: [0.97 * ccs, 1.03 * ccs], samplingError });
const between = (first, second) => differenceOf(first, second, 'constitutional', ERROR_MODELS.fast);

test('a difference has a smaller error than two independent values would give', () => {
  const { percent, errorPercent } = between(value(198), value(202));
  expect(percent).toBeCloseTo(2);
  const standardErrorOfOne = 3 / 1.645;
  expect(errorPercent).toBeLessThan(Math.SQRT2 * standardErrorOfOne);
});

test('a search that has not converged widens it', () => {
  expect(between(value(198, 6), value(202)).errorPercent).toBeGreaterThan(3);
});

test.each([
  [230, 60, 'separable'],
  [170, 60, 'separable'],
  [203.4, 60, 'undecided'],
  [200.2, 200, 'undecided'],
  [200.2, 15, 'not separable'],
])('200 Å² and %d at a resolving power of %d are %s', (ccs, power, verdict) => {
  expect(verdictOf(between(value(200), value(ccs)), power, ERROR_MODELS.fast)).toBe(verdict);
});
