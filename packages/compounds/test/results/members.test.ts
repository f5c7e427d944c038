import { expect, test } from 'vitest';
import { partsOf } from '../../src/results/members.ts';

const member = (site, ccs, weight) => ({ molecule: { site }, ccs, weight });
const ensemble = [member('N', 120, 0.4), member('O', 100, 0.3), member('O', 110, 0.3), member('C', 90, 0)];

test('a site averages its own conformers', () => {
  expect(partsOf({ outputs: { ccs: 111, ensemble } }, 'site')).toEqual([
    { molecule: { site: 'O' }, ccs: 105, spread: 5, weight: 0.6, conformers: 2 },
    { molecule: { site: 'N' }, ccs: 120, spread: 0, weight: 0.4, conformers: 1 },
    { molecule: { site: 'C' }, ccs: 90, spread: 0, weight: 0, conformers: 1 },
  ]);
});

test('the parts of a corrected ion average to its corrected value', () => {
  const parts = partsOf({ outputs: { ccs: 115, uncorrected: 111, ensemble } }, 'conformer');
  expect(parts.reduce((sum, { ccs, weight }) => sum + ccs * weight, 0)).toBeCloseTo(115, 9);
});
