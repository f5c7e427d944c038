import { readFileSync } from 'node:fs';
import { builtInTable } from '@ccsflow/backend-kit';
import { fromSmiles, ionize, radiusOfGyration } from '@ccsflow/chem';
import { runNode } from '@ccsflow/core';
import { loadModels, MODEL_NAMES } from '@ccsflow/model';
import { expect, test } from 'vitest';
import plugin from '../../src/index.ts';

const { sampling, charges } = (await loadModels()).fast.provenance;
const parent = fromSmiles('CCOC(=O)c1ccc(N)cc1');

/** The correction reads a member's graph and stamps, so any coordinates do. */
function member(changes = {}, adduct = '[M+H]+') {
  const [ion] = ionize(parent, adduct, { limit: 1 });
  const coordinates = ion.elements.map((_, atom) => [atom, Math.sin(atom), Math.cos(atom)]);
  return { ...ion, coordinates, partialCharges: { values: ion.formalCharges, method: charges }, sampling, ...changes };
}

function correct(changes = {}) {
  const inputs = { molecules: [member()], weights: [1], values: [[140]], adduct: '[M+H]+', parent };
  return runNode(plugin.nodes.correct, { ...inputs, ...changes });
}
const width = ({ low, high }) => Math.log(high / low);
const chargedBy = (method) => ({ partialCharges: { ...member().partialCharges, method } });

test("the correction follows the members' stamps, whatever the workflow is called", async () => {
  const corrected = await correct({ method: 'mine' });
  expect(corrected).toMatchObject({ calibration: MODEL_NAMES.fast, notes: [] });
  expect(corrected.ccs).not.toBe(140);
  expect(await correct({ molecules: [member(chargedBy(`${charges} at 1000 K`))] })).toMatchObject({
    ccs: corrected.ccs,
  });
});

test.each([
  [
    'another temperature',
    [{ sampling: { ...sampling, settings: { ...sampling.settings, ionTemperature: 3000 } } }],
    /ionTemperature is 3000/,
  ],
  ['another sampler', [{ sampling: { ...sampling, method: 'Mine' } }], /is from Mine/],
  ['a stranger among them', [{}, { sampling: { ...sampling, method: 'Mine' } }], /Mine/],
  ['no stamp', [{ sampling: undefined }], /another search/],
  ['other charges', [chargedBy('GFN2-xTB ALPB(water)')], /charges are from GFN2-xTB ALPB/],
])('%s gets no correction and a note, even as "fast"', async (_, changes, note) => {
  const molecules = changes.map((one) => member(one));
  const result = await correct({
    molecules,
    weights: changes.map(() => 1),
    values: changes.map(() => [140]),
    method: 'fast',
  });
  expect(result).toMatchObject({ ccs: 140, low: null, calibration: 'none', notes: [expect.stringMatching(note)] });
});

test('members that have been turned keep their correction, and ones that have been stretched lose it', async () => {
  const { coordinates } = member();
  const stamp = { ...sampling, radius: radiusOfGyration(coordinates) };
  const moved = (move) => correct({ molecules: [member({ sampling: stamp, coordinates: coordinates.map(move) })] });
  expect((await moved(([x, y, z]) => [y + 5, -x, z])).ccs).toBe((await correct()).ccs);
  for (const factor of [1.02, 1.5]) {
    const result = await moved((point) => point.map((value) => factor * value));
    expect(result).toMatchObject({ ccs: 140, low: null, notes: [expect.stringMatching(/atoms moved/)] });
  }
});

test.each([115, 175])(
  'the interval holds physics of %i Å² that the graph contradicts, with a note',
  async (computed) => {
    const { low, high, notes } = await correct({ values: [[computed]] });
    expect(low).toBeLessThan(computed);
    expect(high).toBeGreaterThan(computed);
    expect(notes).toEqual([expect.stringMatching(/may have several shapes/)]);
  },
);

test("daclatasvir's extended ensemble is inside its interval, though its amides make it like a peptide", async () => {
  const half = 'c1cnc([nH]1)C1CCCN1C(=O)C(NC(=O)OC)C(C)C';
  const drug = fromSmiles(`c2cc(${half})ccc2-c2ccc(${half})cc2`);
  const { high, notes } = await correct({ parent: drug, values: [[336]] });
  expect(high).toBeGreaterThan(336);
  expect(notes).toEqual([expect.stringMatching(/may have several shapes/)]);
});

test('a protomer has one value, as a peak and when it is asked for', async () => {
  const peaks = [{ ccs: 140 }, { ccs: 150, ensemble: [{ molecule: member(), ccs: 150, weight: 1 }] }];
  const [main, minor] = (await correct({ peaks })).peaks;
  expect((await correct({ elements: ['O'] })).ccs).toBe(main.ccs);
  expect((await correct({ elements: ['N'], values: [[150]] })).ccs).toBe(minor.ccs);
  expect(minor.ensemble[0].ccs).toBe(minor.ccs);
});

test('a sampling error widens the interval and leaves the value', async () => {
  const [settled, unsettled] = [await correct(), await correct({ samplingError: 7 })];
  expect(unsettled.ccs).toBe(settled.ccs);
  expect(width(unsettled)).toBeCloseTo(Math.hypot(width(settled), 2 * 1.645 * 0.05), 6);
});

test('the sampling error that is reported is the move that such an error in the physics gives', async () => {
  const [reported, moved] = [await correct({ samplingError: 1.4 }), await correct({ values: [[141.4]] })];
  expect(reported.samplingError).toBeLessThan(1.4 * reported.factor);
  expect(reported.samplingError).toBeCloseTo(moved.ccs - reported.ccs, 1);
});

test('peaks and sites share one factor and keep their other fields', async () => {
  const peaks = [
    { ccs: 140, site: 'O' },
    { ccs: 154, site: 'N', samplingError: 3 },
  ];
  const result = await correct({ peaks, sites: [{ ccs: 154 }, { dropped: 'too high' }] });
  const [first, second] = result.peaks;
  expect(first).toEqual({ site: 'O', ccs: result.ccs, uncorrected: 140, low: result.low, high: result.high });
  expect(second.ccs / first.ccs).toBeCloseTo(1.1, 9);
  expect(width(second)).toBeGreaterThan(width(first));
  expect(result.sites).toEqual([{ ccs: second.ccs, uncorrected: 154 }, { dropped: 'too high' }]);
});

test('a difference that only the geometries know survives, and whole if the user chose the sites', async () => {
  const ratio = async (changes) => (await correct({ ...changes, values: [[147]] })).ccs / (await correct(changes)).ccs;
  expect(await ratio({})).toBeGreaterThan(1.02);
  expect(await ratio({ elements: ['N'] })).toBeCloseTo(1.05, 9);
});

test.each(['[M+H]+', '[M+Na]+', '[M-H]-', '[2M+H]+', '[M+HCOO]-'])('%s needs no parent', async (adduct) => {
  const inputs = { molecules: [member({}, adduct)], adduct };
  expect((await correct({ ...inputs, parent: undefined })).ccs).toBeCloseTo((await correct(inputs)).ccs, 6);
});

test("a calibration of release 0.1.0 puts both tiers on its laboratory's scale, with no narrower interval", async () => {
  // That instrument reads 6% high.
  const file = new URL('../../../../test/release/fixtures/f486aba/calibration.json', import.meta.url);
  const parameters = JSON.parse(readFileSync(file, 'utf8'));
  const instant = (changes = {}) =>
    runNode(plugin.nodes.instant, { ion: { molecule: parent, adduct: '[M+H]+' }, ...changes });
  for (const predict of [correct, instant]) {
    const [plain, scaled] = [await predict(), await predict({ parameters })];
    expect(Math.abs(scaled.ccs / plain.ccs - 1.06)).toBeLessThan(0.01);
    expect(width(scaled)).toBeGreaterThan(0.999 * width(plain));
    expect(scaled.calibration).toBe(`calibration on ${plain.calibration}`);
  }
});

test("one that 0.1.0 fitted afresh corrects today's fast with a note, and no other search", async () => {
  const parameters = {
    ...{ format: 'ccsflow-calibration', version: 1, description: '', method: 'fast', gas: 'N2', temperature: 300 },
    potential: builtInTable('campuzano', 'N2'),
    correction: { 'instrument: offset': { weight: Math.log(1.05), range: [1, 1] } },
    ...{ regions: [], interval: { all: 0.04 } },
    domain: { elements: ['C', 'H', 'N', 'O'], kinds: ['protonated'], atoms: [5, 50] },
  };
  expect(await correct({ parameters })).toMatchObject({
    ccs: expect.closeTo(147, 6),
    notes: [expect.stringMatching(/earlier search/)],
  });
  const molecules = [member({ sampling: { ...sampling, method: 'Mine' } })];
  expect(await correct({ parameters, molecules, method: 'fast' })).toMatchObject({ ccs: 140, low: null });
});
