import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fromSmiles, toSmiles } from '../../packages/chem/src/index.ts';
import { ccsflow, temporaryFolder } from '../support/cli.ts';

const alanine = 'C[C@H](N)C(=O)O';

test('L-alanine survives a trip through every format in turn', async () => {
  const cwd = temporaryFolder();
  let input = alanine;
  for (const extension of ['inchi', 'mol', 'smi', 'xyz', 'sdf', 'pdb', 'mfj']) {
    expect(await ccsflow(['convert', input, '--out', `a.${extension}`], { cwd })).toMatchObject({ exitCode: 0 });
    input = `a.${extension}`;
  }
  expect((await ccsflow(['convert', input], { cwd })).stdout).toBe(`${toSmiles(fromSmiles(alanine))}\ta`);
});

test('writes a file for each structure under a safe name, and reports the one that fails', async () => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'a.csv'), 'name,smiles\n../PC 16:0,C\nsame,CC\nSame,CCC\n,O\nbad,C1\n');
  expect((await ccsflow(['convert', 'a.csv', '--out', 'a.mol'], { cwd })).stderr).toContain('--out-dir');
  const { stderr, exitCode } = await ccsflow(['convert', 'a.csv', '--to', 'mol', '--out-dir', 'out'], { cwd });
  expect(readdirSync(join(cwd, 'out')).sort()).toEqual(['PC_16_0.mol', 'Same_2.mol', 'same.mol', 'structure_4.mol']);
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining('a.csv, row 6')]);
});

test('a radical cation keeps its charge through every format in turn', async () => {
  const cwd = temporaryFolder();
  const atoms = ['C 0 0 0.67', 'C 0 0 -0.67', 'H 0 0.93 1.23', 'H 0 -0.93 1.23', 'H 0 0.93 -1.23', 'H 0 -0.93 -1.23'];
  writeFileSync(join(cwd, 'a.xyz'), ['6', 'charge=1', ...atoms, ''].join('\n'));
  expect((await ccsflow(['convert', 'a.xyz', '--to', 'inchi'], { cwd })).stdout).toContain('/q+1');
  let input = 'a.xyz';
  for (const extension of ['sdf', 'pdb', 'mfj']) {
    await ccsflow(['convert', input, '--out', `a.${extension}`], { cwd });
    input = `a.${extension}`;
  }
  expect((await ccsflow(['convert', input], { cwd })).stdout).toBe(`${toSmiles(fromSmiles('[CH2][CH2+]'))}\ta`);
});
