import fc from 'fast-check';
import { expect, test } from 'vitest';
import { massSearch } from '../../src/match/search.ts';

test('finds what a search of every entry finds', () => {
  const ion = fc.record({ mz: fc.nat(100).map((n) => 200 + n / 1e4), kind: fc.constant({}) });
  const property = fc.property(fc.array(ion, { size: 'medium' }), ion, (library, feature) => {
    const { entries } = massSearch(library, 7.3)(feature);
    expect(entries).toEqual(library.filter(({ mz }) => Math.abs(feature.mz / mz - 1) <= 7.3e-6));
  });
  fc.assert(property, { seed: 5 });
});
