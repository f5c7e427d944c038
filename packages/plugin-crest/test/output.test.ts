import { readFileSync } from 'node:fs';
import { NodeFailure } from '@ccsflow/core';
import { expect, test } from 'vitest';
import { sharedData, testWithSharedData } from '../../../test/support/shared-data.ts';
import { checkTermination, readEnsemble, readTimings } from '../src/output.ts';

const real = (name: string) => readFileSync(sharedData('outputs', name), 'utf8');
const ended = (stdout: string, exitCode = 0) => checkTermination({ exitCode, stdout, stderr: '' });

testWithSharedData('reads the ensemble of CREST 2', () => {
  const text = real('crest-2-fluoxetine-conformers.xyz');
  const structures = readEnsemble(text, 'conformers.xyz');
  expect(structures.map(({ elements }) => elements.length)).toEqual(Array(55).fill(41));
  expect(structures[0]!.energy).toBe(-66.86764411);
  expect(() => readEnsemble(text.slice(0, -100), 'conformers.xyz')).toThrow('conformers.xyz is damaged');
});

testWithSharedData('reads the log of CREST 2', () => {
  const log = real('crest-2-fluoxetine.out');
  expect(() => ended(log)).not.toThrow();
  expect(readTimings(log)).toEqual({ total: 1172, 'test MD': 4, MTD: 257, 'multilevel OPT': 745, MD: 137, GC: 5 });
  expect(() => ended(log.slice(0, -30))).toThrow('ended abnormally');
});

test.each([
  [' Initial geometry optimization failed!\n Please check your input.', 0],
  [' *WARNING* Change in topology detected!', 1],
])('diagnoses "%s", whatever the exit status', (stdout, exitCode) => {
  expect(() => ended(stdout, exitCode)).toThrow(NodeFailure);
});

test('the placeholder that CREST leaves when it has discarded everything is no conformer', () => {
  expect(() => readEnsemble('1\n  0.00000000\nNa 0 0 0\n', 'conformers.xyz')).toThrow('discarded every structure');
});
