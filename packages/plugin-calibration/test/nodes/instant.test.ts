import { builtInTable } from '@ccsflow/backend-kit';
import { fromSmiles } from '@ccsflow/chem';
import { runNode } from '@ccsflow/core';
import { expect, test } from 'vitest';
import plugin from '../../src/index.ts';

const predict = (smiles, adduct = '[M+H]+', others = {}) =>
  runNode(plugin.nodes.instant, { ion: { molecule: fromSmiles(smiles), adduct }, ...others });
const width = ({ low, high }) => Math.log(high / low);

const atenolol = 'CC(C)NCC(O)COc1ccc(CC(N)=O)cc1';
const fullerene =
  'C12=C3C=4C=5C=6C=7C8=C9C%10=C%11C%12=C9C9=C%13C=%14C%12=C%12C=%15C%11=C%11C%16=C%10C%10=C8C6C6=C8C%10=C%16C=%10C%16=C%11C%15C=%11C%15=C%12C%14C%12=C%14C%13=C(C97)C5C3=C%14C3=C%12C%15=C5C%11C%16=C7C%10C8=C(C64)C1=C7C5=C32';
const pfoa = 'OC(=O)C(F)(F)C(F)(F)C(F)(F)C(F)(F)C(F)(F)C(F)(F)C(F)(F)F';

test('a usual ion gets a value inside its interval, the name of the model, and no note', async () => {
  const { ccs, low, high, notes, calibration } = await predict(atenolol);
  expect(low).toBeLessThan(0.985 * ccs);
  expect(high).toBeLessThan(1.08 * ccs);
  expect([notes, calibration]).toEqual([[], expect.stringMatching(/^instant-[\da-f]{6}$/)]);
});

test('longer chains, dimers and nitrogen give larger values', async () => {
  const acids = await Promise.all([6, 10, 14, 18, 22].map((count) => predict(`${'C'.repeat(count)}(=O)O`, '[M-H]-')));
  for (const [at, { ccs }] of acids.slice(1).entries()) expect(ccs - acids[at].ccs).toBeGreaterThan(10);
  const { ccs } = await predict(atenolol);
  expect((await predict(atenolol, '[2M+H]+')).ccs / ccs).toBeGreaterThan(1.25);
  expect((await predict(atenolol, '[M+H]+', { gas: 'He' })).ccs / ccs).toBeLessThan(0.7);
});

test.each([
  ['tautomers', 'CC(=O)Nc1ccccc1', 'CC(O)=Nc1ccccc1'],
  ['resonance forms', 'CCCCN=[N+]=[N-]', 'CCCC[N-][N+]#N'],
  ['Kekulé structures', 'CC1=C(N)C=CC=C1', 'CC1C(N)=CC=CC=1'],
  ['spellings of an adduct', 'OCCc1ccccc1', 'OCCc1ccccc1', '[M+H-H2O]+', '[M-OH]+'],
])('two %s give one value', async (_, first, second, adduct = '[M+H]+', other = adduct) => {
  expect((await predict(first, adduct)).ccs).toBeCloseTo((await predict(second, other)).ccs, 6);
});

test('a lost group takes its area with it', async () => {
  const glucuronide = 'CC(=O)Nc1ccc(OC2OC(C(=O)O)C(O)C(O)C2O)cc1';
  const [fragment, aglycone] = [await predict(glucuronide, '[M+H-C6H8O6]+'), await predict('CC(=O)Nc1ccc(O)cc1')];
  expect(fragment.ccs / aglycone.ccs).toBeCloseTo(1, 1);
  expect((await predict(pfoa, '[M-H-CO2]-')).ccs).toBeLessThan((await predict(pfoa, '[M-H]-')).ccs - 3);
});

test.each([
  ['C[Ge](C)(C)CCN', '[M+H]+', /contains Ge/],
  [atenolol, '[M+Ag]+', /few or none were \[M\+Ag\]\+/],
  ['OC(=O)C#CC#CC#CC#CC#CC#CC', '[M-H]-', /none has a similar structure/],
])('%s as %s is marked, and has a wider interval', async (smiles, adduct, note) => {
  const unlike = await predict(smiles, adduct);
  expect(unlike.notes).toEqual([expect.stringMatching(note)]);
  expect(width(unlike)).toBeGreaterThan(width(await predict('CC(=O)Nc1ccc(O)cc1')));
});

test('an ion that is like no measured or taught one is refused', async () => {
  await expect(predict(fullerene, '[M]+')).rejects.toThrow(/no ion of a similar structure.*fast/);
});

test('an impossible adduct and a bare potential are refused', async () => {
  await expect(predict('CCN', '[M+H-H2O]+')).rejects.toThrow(/no oxygen to lose/);
  const parameters = builtInTable('classic', 'N2');
  await expect(predict('CCN', '[M+H]+', { parameters })).rejects.toThrow(/hold a gas potential/);
});
