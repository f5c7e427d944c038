import fc from 'fast-check';
import { expect, test } from 'vitest';
import { candidateSearch } from '../../src/match/search.ts';

test('finds what a search of every entry finds, the closest CCS first', () => {
  const peak = fc.record({ mz: fc.nat(100).map((n) => 200 + n / 1e4), ccs: fc.integer({ min: 100, max: 200 }) });
  const property = fc.property(fc.array(peak, { size: 'medium' }), peak, (ions, feature) => {
    const library = ions.map((ion) => ({ ...ion, kind: {}, peaks: [{ ccs: ion.ccs }] }));
    const measured = { mz: feature.mz, kind: {}, mobility: { value: feature.ccs, unit: 'Å²' } };
    const found = candidateSearch(library, 7.3, 'N2')(measured).candidates.map(({ entry }) => entry);
    expect(new Set(found)).toEqual(new Set(library.filter(({ mz }) => Math.abs(feature.mz / mz - 1) <= 7.3e-6)));
    const misfits = found.map(({ ccs }) => Math.abs(((feature.ccs - ccs) / ccs) * 100));
    expect(misfits).toEqual(misfits.toSorted((a, b) => a - b));
  });
  fc.assert(property, { seed: 5 });
});
