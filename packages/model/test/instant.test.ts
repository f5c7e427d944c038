import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fromSequence, fromSmiles } from '@ccsflow/chem';
import { expect, test } from 'vitest';
import { fitInstant, instant, loadModels, MODEL_NAMES } from '../src/index.ts';

const models = await loadModels();
const predict = (smiles, adduct, options) => instant(models, { molecule: fromSmiles(smiles), adduct }, options);
const ofPeptide = (sequence, charge) =>
  instant(models, { molecule: fromSequence(sequence).molecule, adduct: `[M+${charge}H]${charge}+` });

test.each(['instant', 'fast'])("the name of %s is its file's digest", (tier) => {
  const bytes = readFileSync(new URL(`../data/${tier}.json`, import.meta.url));
  expect(MODEL_NAMES[tier]).toBe(`${tier}-${createHash('sha256').update(bytes).digest('hex').slice(0, 6)}`);
});

// The values are those that `fast` computes.
test.each([
  ['paraquat', 'C[n+]1ccc(cc1)-c1cc[n+](C)cc1', '[M]2+', 215],
  ['hexamethonium', 'C[N+](C)(C)CCCCCC[N+](C)(C)C', '[M]2+', 224],
  ['terephthalate', 'OC(=O)c1ccc(cc1)C(O)=O', '[M-2H]2-', 214],
  ['spermine', 'NCCCNCCCCNCCCN', '[M+2H]2+', 226],
  ['EDTA', 'OC(=O)CN(CC(=O)O)CCN(CC(=O)O)CC(=O)O', '[M-3H]3-', 317],
])('the charges of %s decide its cross section', (_, smiles, adduct, computed) => {
  const { ccs, low, high } = predict(smiles, adduct);
  expect(Math.abs(ccs / computed - 1)).toBeLessThan(0.06);
  expect(low).toBeLessThan(computed);
  expect(high).toBeGreaterThan(computed);
});

test.each([4, 13])('ubiquitin with %i charges gets no value, but a method that has one', (charge) => {
  const ubiquitin = 'MQIFVKTLTGKTITLEVEPSDTIENVKAKIQDKEGIPPDQQRLIFAGKQLEDGRTLSDYNIQKESTLHLVLRLRGG';
  expect(() => ofPeptide(ubiquitin, charge)).toThrow(/larger than any.*ccsflow ccs/);
});

test('an ion with more charges than any of its kind that the model knows is sent to fast', () => {
  const melliticAcid = 'OC(=O)c1c(C(=O)O)c(C(=O)O)c(C(=O)O)c(C(=O)O)c1C(=O)O';
  expect(() => predict(melliticAcid, '[M-6H]6-')).toThrow(/instant has no value.*fast/);
  expect(() => ofPeptide('KKKKKKKKKKKK', 12)).toThrow(/instant has no value.*fast/);
});

test('a small ion with three charges, which nobody measured, gets the size that the physics gives it', () => {
  const { ccs, notes } = predict('OC(=O)CC(O)(CC(=O)O)C(=O)O', '[M-3H]3-');
  // `fast` computes 323.
  expect(Math.abs(ccs / 323 - 1)).toBeLessThan(0.04);
  expect(notes.join()).toMatch(/Unlike the fitted ions/);
});

test('a peptide grows with its charge', () => {
  const [two, three, four] = [2, 3, 4].map((charge) => ofPeptide('KVPQVSTPTLVEVSRHLGK', charge).ccs);
  expect(three).toBeGreaterThan(1.04 * two);
  expect(four).toBeGreaterThan(1.04 * three);
});

test.each([
  ['carnitine', ['C[N+](C)(C)CC(O)CC(=O)[O-]', '[M+H]+'], ['C[N+](C)(C)CC(O)CC(=O)O', '[M]+']],
  [
    'crystal violet',
    ['CN(C)c1ccc(cc1)[C+](c1ccc(cc1)N(C)C)c1ccc(cc1)N(C)C', '[M]+'],
    ['CN(C)c1ccc(cc1)C(c1ccc(cc1)N(C)C)=C1C=CC(C=C1)=[N+](C)C', '[M]+'],
  ],
  ['a dication, from either end', ['NCCCNCCCCN', '[M+2H]2+'], ['NCCCCNCCCN', '[M+2H]2+']],
])('%s has one value, however it is written', (_, first, second) => {
  expect(predict(...first).ccs).toBeCloseTo(predict(...second).ccs, 4);
});

test("a fit finds an instrument's offset, and names the standards that it cannot use", () => {
  const ions = Array.from({ length: 12 }, (_, at) => ({
    molecule: fromSmiles(`N${'C'.repeat(at + 4)}O`),
    adduct: '[M+H]+',
  }));
  const standards = [...ions, { molecule: fromSmiles('CCN'), adduct: '[M+H-H2O]+' }].map((ion, id) => {
    return { id, ion, skeleton: `s${id}`, heldOut: false, measured: id < 12 ? 1.04 * instant(models, ion).ccs : 100 };
  });
  const heading = { name: 'ours', description: '', method: 'instant', gas: 'N2', temperature: 300 };
  const { calibration, errors } = fitInstant(models, standards, heading);
  expect([...errors]).toEqual([[12, expect.stringMatching(/no oxygen/)]]);
  const [plain, scaled] = [{}, { parameters: calibration }].map((options) =>
    predict('NCCCCCCC(C)O', '[M+H]+', options),
  );
  expect(scaled.ccs / plain.ccs).toBeCloseTo(1.04, 3);
});
