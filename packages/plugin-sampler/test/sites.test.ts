import { KCAL_PER_HARTREE, runNode } from '@ccsflow/backend-kit';
import { fromSmiles } from '@ccsflow/chem';
import { expect, test } from 'vitest';
import { samplingError } from '../src/search-error.ts';
import { nodes } from './rig.ts';

/** The energy at which a site has half the weight of the best. */
const HALF = 0.0019872043 * 1000 * Math.LN2;

const energyOf = (kcal, method = 'GFN2') => ({ value: kcal / KCAL_PER_HARTREE, method });
const siteAt = (kcal, site = '', method) => ({ ...fromSmiles('[Na+]'), site, energy: energyOf(kcal, method) });
const modelAt = (kcal, site, more) => ({
  molecule: siteAt(kcal, site),
  minima: [{ coordinates: [], kcal: 0 }],
  ...more,
});

function peaksOf(sites, standardError = 0.1) {
  return runNode(nodes.peaks, {
    models: sites.map(({ kcal, site, favouredInSolution }) => modelAt(kcal, site, { favouredInSolution })),
    molecules: sites.map(() => [siteAt(0), siteAt(0)]),
    searches: sites.map(({ ccs }) => ({ areas: [ccs - 1, ccs + 1], meanArea: ccs, standardError, rounds: 1 })),
    values: sites.map(({ ccs }) => [[ccs - 1], [ccs + 1]]),
    errors: sites.map(() => [[0], [0]]),
  });
}

test('sites whose energies or formulas differ in kind are refused', async () => {
  const models = [modelAt(0), modelAt(0)];
  const mixed = { models, energies: [energyOf(0), energyOf(0, 'GFN1')] };
  await expect(runNode(nodes.shortlist, mixed)).rejects.toThrow(/cannot be compared/);
  const unlike = [modelAt(0), { ...modelAt(0), molecule: fromSmiles('[K+]') }];
  await expect(runNode(nodes.shortlist, { models: unlike, energies: [energyOf(0), energyOf(0)] })).rejects.toThrow(/K/);
});

test('shortlist keeps the site in solution whatever its energy, and says why the others go', async () => {
  const kcal = [1, 0, 2, 9, 20];
  const models = kcal.map((_, index) => modelAt(0, `site ${index}`, { favouredInSolution: index === 4 }));
  const listed = await runNode(nodes.shortlist, { models, energies: kcal.map((value) => energyOf(value)), window: 4 });
  expect(listed.models.map(({ molecule }) => molecule.site)).toEqual(['site 1', 'site 0', 'site 4']);
  expect(listed.dropped).toMatchObject([
    { site: 'site 2', kcal: 2, dropped: 'not among the best 2 sites' },
    { site: 'site 3', kcal: 9, dropped: 'over 4 kcal/mol above the best site' },
  ]);
});

test('unresolved sites are one peak, and a resolved one leaves it unmoved', async () => {
  const near = [
    { kcal: 0, site: 'a', ccs: 150 },
    { kcal: HALF, site: 'b', ccs: 153 },
  ];
  const alone = await peaksOf(near);
  expect(alone.peaks).toMatchObject([{ site: 'a', ccs: expect.closeTo(151, 3) }]);
  expect(alone.weights).toEqual([1 / 3, 1 / 3, 1 / 6, 1 / 6].map((weight) => expect.closeTo(weight, 4)));

  const both = await peaksOf([{ kcal: 12, site: 'c', ccs: 165, favouredInSolution: true }, ...near]);
  expect(both.peaks).toEqual([alone.peaks[0], expect.objectContaining({ site: 'c', ccs: 165 })]);
  expect(both.peaks[1].reason).toMatch('favoured in solution');
  expect(both.values).toEqual(alone.values);
});

test('noise makes no peak, and a search that did not converge says so', async () => {
  const sites = [
    { kcal: 0, site: 'a', ccs: 150 },
    { kcal: 1, site: 'b', ccs: 157 },
  ];
  expect(await peaksOf(sites)).toMatchObject({ peaks: [{ site: 'a' }, { site: 'b' }], notes: [] });
  const noisy = await peaksOf(sites, 4);
  expect(noisy.peaks).toHaveLength(1);
  expect(noisy.notes).toEqual([expect.stringMatching('did not converge')]);
});

test("the error adds the search's to that of the members, whose spread in size costs nothing", () => {
  const search = { areas: [90, 100, 110, 100], meanArea: 100, standardError: 0.15, rounds: 1 };
  expect(samplingError(search, [180, 200, 220, 200], [0.8, 0.8, 0.8, 0.8])).toBeCloseTo(0.5, 6);
  expect(samplingError(search, [180, 202, 220, 198], [0, 0, 0, 0])).toBeCloseTo(Math.hypot(0.3, 1), 6);
});
