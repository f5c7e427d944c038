import { KCAL_PER_HARTREE, runNode } from '@ccsflow/backend-kit';
import { fromSmiles } from '@ccsflow/chem';
import { describe, expect, test } from 'vitest';
import { estimateSite } from '../src/site-estimate.ts';
import { mean, nodes } from './rig.ts';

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
    molecules: sites.map(() => Array(2).fill({ ...siteAt(0), sampling: { method: 'a search', settings: {} } })),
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
  expect(both.peaks[1].ensemble).toMatchObject([164, 166].map((ccs) => ({ ccs: expect.closeTo(ccs, 6), weight: 0.5 })));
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

describe("a site's estimate", () => {
  const areas = [94, 96, 98, 99, 101, 102, 104, 106];
  const search = { areas, meanArea: 100, standardError: 0, rounds: 1 };
  const truth = areas.map((area) => 2 * area);
  const noisy = truth.map((ccs, at) => ccs + [2, -2, -2, 2][at % 4]);
  const errors = areas.map(() => 2);

  test("has members that are nearer the truth than their trajectories, and keep the trajectories' mean", () => {
    const { ccs, members } = estimateSite(search, noisy, errors);
    expect([ccs, mean(members.map((member) => member.ccs))]).toEqual([expect.closeTo(200, 9), expect.closeTo(200, 9)]);
    for (const [at, member] of members.entries()) {
      expect(Math.abs(member.ccs - truth[at])).toBeLessThan(member.stderr);
      expect(member.stderr).toBeLessThan(1.5);
    }
  });

  test('leaves precise members as they are', () => {
    const { members } = estimateSite(search, noisy, Array(8).fill(0));
    expect(members).toEqual(noisy.map((ccs) => ({ ccs: expect.closeTo(ccs, 9), stderr: 0, weight: 1 / 8 })));
  });

  test("follows the shadow of all that was visited, and adds the search's error to the members'", () => {
    const settled = estimateSite(search, noisy, errors);
    const unsettled = estimateSite({ ...search, meanArea: 101, standardError: 1 }, noisy, errors);
    expect(unsettled.ccs).toBeCloseTo(202, 1);
    expect(settled.samplingError).toBeGreaterThan(2 / Math.sqrt(8));
    expect(settled.samplingError).toBeLessThan(0.85);
    expect(unsettled.samplingError).toBeCloseTo(Math.hypot(2, settled.samplingError), 1);
  });
});
