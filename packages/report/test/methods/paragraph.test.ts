import { expect, test } from 'vitest';
import { writeMethods } from '../../src/methods/paragraph.ts';
import { sentences } from '../../src/methods/sentences.ts';
import { madeUpRun, node, task } from '../made-up-run.ts';

const programs = { xtb: { path: '', version: '6.7.1' }, orca: { path: '', version: '6.0.1' } };

function methodsOf(nodes: ReturnType<typeof node>[], tasks = nodes.map(({ id }) => task(id, {})), corrected = false) {
  return writeMethods(madeUpRun({ nodes }, { programs }), tasks, { predicts: true, corrected });
}

test("states the run's versions and settings, and numbers citations as they come", () => {
  const level = { functional: 'pbe0', basis: 'def2-tzvp', dispersion: 'none', charges: 'chelpg' };
  const { text, references } = methodsOf([
    node('relax', 'xtb/optimize', { settings: { method: 'gfn1', level: 'tight' } }),
    node('dft', 'orca/energy', { settings: level }),
    node('ccs', 'mobcal/ccs', { settings: { gas: 'He', temperature: 250, precision: 0.1, parameters: 'classic' } }),
  ]);
  expect(text).toContain('ccsflow 1.2.3');
  expect(text).toContain('GFN1-xTB [1] in xtb 6.7.1 [2] (convergence level “tight”)');
  expect(text).toContain('CHELPG charges were computed with PBE0/def2-TZVP [3] in ORCA 6.0.1 [4]');
  expect(text).toMatch(/in helium at 250 K .* method \[5\], with the “classic” .* of 0.1% in each/);
  expect(references.map(({ authors }) => authors.split(',')[0]).join()).toBe('Grimme,Bannwarth,Weigend,Neese,Mesleh');
});

test('leaves out a branch that did not run, and owns up to fallback settings', () => {
  const attempts = [1, 2].map(() => ({ key: 'k', seconds: 1 }));
  const { text } = methodsOf(
    [node('a', 'orca/optimize'), node('b', 'pyscf/optimize')],
    [task('a', {}, { outcome: 'skipped' }), task('b', {}, { attempts })],
  );
  expect(text).not.toContain('ORCA');
  expect(text).toMatch(/PySCF.*One calculation \(in “b”\) failed at first/);
});

test('names the parameters and the correction that were really used', () => {
  const inGas = (gas: string) => [
    node('plan', 'calibration/plan', { settings: { parameters: 'fitted', precision: 0.25 } }),
    node('kernel', 'mobcal/batch', { settings: { gas, precision: 0.6123 } }),
    node('average', 'calibration/correct'),
  ];
  expect(methodsOf(inGas('N2'), undefined, true).text).toMatch(/“fitted”.*0.25% in the weighted mean.*correction/);
  expect(methodsOf(inGas('He')).text).toContain('Campuzano');
  expect(methodsOf(inGas('He')).text).not.toMatch(/fitted|correction/);
});

test('no sentence needs a setting, since one may differ between tasks', () => {
  expect(methodsOf(Object.keys(sentences).map((uses) => node(uses, uses))).text).not.toMatch(/undefined|\(\)| {2}/);
});

test("names a plugin's node with its programs and settings", () => {
  const { text } = methodsOf([node('mine', 'lab/score', { programs: ['xtb'], settings: { cutoff: 4 } })]);
  expect(text).toContain('The step “mine” used lab/score (xtb 6.7.1, cutoff = 4).');
});
