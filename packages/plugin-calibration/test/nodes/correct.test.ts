import { builtInTable } from '@ccsflow/backend-kit';
import { fromSmiles } from '@ccsflow/chem';
import { runNode } from '@ccsflow/core';
import { provenanceOf } from '@ccsflow/model/parts';
import { expect, test } from 'vitest';
import { unpackEnsemble } from '../../src/ensemble/geometries.ts';
import plugin, { decodeGeometries, encodeGeometries, packEnsemble } from '../../src/index.ts';
import { describeIon } from '../../src/ensemble/describe.ts';
import { positionOf } from '../../src/afresh/features.ts';

function placed(smiles, stretch = 1) {
  const molecule = fromSmiles(smiles);
  return {
    ...molecule,
    coordinates: molecule.elements.map((_, atom) => [stretch * atom, Math.sin(atom), Math.cos(atom)]),
    partialCharges: { values: molecule.formalCharges, method: 'formal' },
  };
}

const calibration = {
  ...{ format: 'ccsflow-calibration', version: 1, description: '', method: 'fast', gas: 'N2', temperature: 300 },
  potential: builtInTable('campuzano', 'N2'),
  correction: {
    'instrument: offset': { weight: Math.log(1.05), range: [1, 1] },
    'instrument: size': { weight: 0.1, range: [0, 0.3] },
  },
  regions: [],
  interval: { all: Math.log(1.04) },
  domain: { elements: ['C', 'H', 'N'], kinds: ['protonated'], atoms: [5, 50] },
};

function correct(changes = {}) {
  const molecules = [placed('CC[NH3+]'), placed('CC[NH3+]', 1.1)];
  const inputs = { molecules, weights: [0.75, 0.25], values: [[100], [140]], adduct: '[M+H]+', method: 'fast' };
  return runNode(plugin.nodes.correct, { ...inputs, parameters: calibration, ...changes });
}

test('the mean, spread, interval and members all carry the correction', async () => {
  const { ccs, uncorrected, spread, low, high, ensemble, notes } = await correct();
  const actual = [uncorrected, ccs, spread, low, high, ensemble[1].ccs];
  const expected = [110, 115.5, 1.05 * Math.sqrt(300), 115.5 / 1.04, 115.5 * 1.04, 147];
  expect(actual).toEqual(expected.map((value) => expect.closeTo(value, 6)));
  expect(notes).toEqual([]);
});

test("a calibration knows its own workflow's ensembles again, though that gives its search no name", async () => {
  const { ensemble } = await correct({ method: '', parameters: 'campuzano' });
  const { correction, regions, interval, domain, ...common } = calibration;
  const provenance = provenanceOf(unpackEnsemble(packEnsemble(ensemble)).molecules);
  const own = { correction, regions, interval, domain, provenance };
  const parameters = { ...common, version: 2, name: 'ours', method: 'own-conformers', own };
  expect(await correct({ method: '', parameters })).toMatchObject({
    ccs: expect.closeTo(115.5, 6),
    calibration: 'ours',
  });
  expect(await correct({ method: 'crest', parameters })).toMatchObject({ ccs: 110, calibration: 'none' });
});

test('a term stops growing beyond the range that was fitted', async () => {
  expect((await correct({ values: [[2000], [2000]] })).ccs).toBeCloseTo(2000 * 1.05 * Math.exp(0.03), 6);
});

test.each([
  ['another method', { method: 'crest' }],
  ['another method, by default', { method: 'crest', parameters: 'fitted' }],
  ['a plain table', { parameters: 'classic' }],
])('nothing is corrected for %s', async (_, changes) => {
  expect(await correct(changes)).toMatchObject({ ccs: 110, uncorrected: 110, low: null, high: null });
});

test('another temperature has no interval, and an unfamiliar ion a note and a wider one', async () => {
  expect(await correct({ temperature: 450 })).toMatchObject({ low: null, notes: [expect.stringMatching(/300 K/)] });
  const { ccs, high, notes } = await correct({ molecules: Array(2).fill(placed('C[Se]C.[Na+]')) });
  expect(notes).toEqual(['Unlike the fitted ions: contains Na, Se; metal adduct.']);
  expect(high / ccs).toBeGreaterThan(1.05);
  const pentafluoride = await correct({ molecules: Array(2).fill(placed('[NH3+]CS(F)(F)(F)(F)F')) });
  expect(pentafluoride.notes).toEqual(['Unlike the fitted ions: contains F, S; hypervalent S.']);
});

test('a correction fitted to singly charged ions leaves a dication as it is', async () => {
  const { ccs, notes } = await correct({ molecules: Array(2).fill(placed('[NH3+]CC[NH3+]')) });
  expect([ccs, notes]).toEqual([110, ['Unlike the fitted ions: multiply charged.']]);
});

test.each([
  [{ gas: 'He' }, /for N2, and the gas is He/],
  [{ parameters: 'fited' }, /no parameters called "fited"/],
  [{ parameters: { ...calibration, version: 3 } }, /newer ccsflow/],
  [{ parameters: { ...calibration, interval: { all: 'wide' } } }, /interval\.all/],
  [{ parameters: null }, /Not a valid calibration/],
])('bad parameters are refused (%#)', async (changes, message) => {
  await expect(correct(changes)).rejects.toThrow(message);
});

test("plan gives Boltzmann weights, and members whose errors leave the average's", async () => {
  const at = (value) => ({ ...placed('[NH4+]'), energy: { value, method: 'one' } });
  const molecules = [at(-1), at(-1 + 3.166811563e-6 * 298.15 * Math.log(3))];
  const { weights, precision } = await runNode(plugin.nodes.plan, { molecules });
  expect(weights).toEqual([expect.closeTo(0.75, 6), expect.closeTo(0.25, 6)]);
  expect(precision * Math.hypot(0.75, 0.25)).toBeCloseTo(0.25, 2);
});

test('geometries survive their file to a hundredth of an ångström, without their cross sections', async () => {
  const { ensemble } = await correct();
  const bytes = await encodeGeometries({ method: 'fast', ensembles: { ion: packEnsemble(ensemble) } });
  const { ensembles } = await decodeGeometries(bytes, 'file');
  expect(JSON.stringify(ensembles)).not.toMatch(/ccs/);
  const { molecules, weights } = unpackEnsemble(ensembles.ion);
  expect(weights).toEqual([0.75, 0.25]);
  const original = ensemble[1].molecule.coordinates.flat();
  expect(molecules[1].coordinates.flat()).toEqual(original.map((value) => expect.closeTo(value, 2)));
  await expect(decodeGeometries(bytes.subarray(0, 40), 'file')).rejects.toThrow(/file: .*damaged/);
});

test('a region corrects ions near its centre, and leaves distant ones alone', async () => {
  const centre = positionOf(describeIon([placed('CC[NH3+]')], [1], '[M+H]+'), 110);
  const correction = { 'region: 0': { weight: 0.05, range: [0, 1] } };
  const parameters = { ...calibration, correction, regions: [centre] };
  expect((await correct({ parameters })).ccs).toBeCloseTo(110 * Math.exp(0.05), 0);
  expect((await correct({ parameters, molecules: Array(2).fill(placed('FC(F)(F)C(F)(F)S(=O)(=O)[O-]')) })).ccs).toBe(
    110,
  );
});

test('weights may be on any scale, but not all 0', async () => {
  expect((await correct({ weights: [1, 1] })).uncorrected).toBe(120);
  expect(await correct({ weights: [3, 1] })).toEqual(await correct());
  await expect(correct({ weights: [0, 0] })).rejects.toThrow(/Every weight is 0/);
});

test.each(['[M-OH]+', '[M-H2O+H]+', 'M+H−H2O'])('%s is corrected as [M+H-H2O]+ is', async (adduct) => {
  const parameters = { ...calibration, correction: { 'kind: water loss': { weight: 0.1, range: [0, 1] } } };
  expect((await correct({ adduct, parameters })).ccs).toBeCloseTo(110 * Math.exp(0.1), 6);
});

test('plan refuses to weigh different species by their energies', async () => {
  const molecules = ['[NH4+]', 'C[NH3+]'].map((smiles) => ({
    ...placed(smiles),
    energy: { value: -1, method: 'one' },
  }));
  await expect(runNode(plugin.nodes.plan, { molecules })).rejects.toThrow(/different species/);
});
