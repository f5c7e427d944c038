import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fromSmiles, readMfj, readStructures, toSmiles } from '../../packages/chem/src/index.ts';
import { ccsflow, temporaryFolder } from '../support/cli.ts';

test('phenanthrolate is near 137.4 Å², and a second run starts no task', async () => {
  const cwd = temporaryFolder();
  const args = ['predict', 'C1=CC=C2C(=C1)C=CC3=C2C=CC=C3O', '--adduct', '[M-H]-', '--json'];
  const [row] = JSON.parse((await ccsflow(args, { cwd })).stdout);
  expect(row).toMatchObject({ mz: 193.0659, gas: 'N2', workflow: 'fast', status: 'ok' });
  expect(Math.abs(row.ccs / 137.4 - 1)).toBeLessThan(0.05);

  const [site] = JSON.parse((await ccsflow([...args, '--per', 'site', '--out', 'ions.sdf'], { cwd })).stdout);
  expect(JSON.parse((await ccsflow(['status', '--json'], { cwd })).stdout).tasks.ran).toBe(0);
  const anion = toSmiles(fromSmiles('[O-]c1cccc2c1ccc1ccccc12'));
  expect(site).toMatchObject({ ccs: row.ccs, weight: 1, ion_smiles: anion });
  expect(site.site).toMatch(/^M-H O\d+$/);
  const [{ molecule, fields }] = readStructures(readFileSync(join(cwd, 'ions.sdf'), 'utf8'));
  expect([toSmiles(molecule), molecule.coordinates.length, fields.ccs]).toEqual([anion, 24, String(row.ccs)]);

  const [mfj] = readMfj((await ccsflow(['convert', 'ions.sdf', '--to', 'mfj'], { cwd })).stdout);
  expect(mfj.partialCharges.reduce((sum, charge) => sum + charge)).toBeCloseTo(-1, 3);
  expect(mfj.partialCharges[mfj.elements.indexOf('O')]).toBeLessThan(-0.4);
});

test('C60 has the size that was measured, and pyrene, with hydrogens all round, keeps its own', async () => {
  const c60 =
    'C12=C3C=4C=5C=6C=7C8=C9C%10=C%11C%12=C9C9=C%13C=%14C%12=C%12C=%15C%11=C%11C%16=C%10C%10=C8C6C6=C8C%10=C%16C=%10C%16=C%11C%15C=%11C%15=C%12C%14C%12=C%14C%13=C(C97)C5C3=C%14C3=C%12C%15=C5C%11C%16=C7C%10C8=C(C64)C1=C7C5=C32';
  const args = ['predict', c60, 'c1cc2ccc3cccc4ccc(c1)c2c34', '--adduct', '[M]+', '--json'];
  const [cage, flake] = JSON.parse((await ccsflow(args, { cwd: temporaryFolder() })).stdout);
  expect(Math.abs(cage.uncorrected / 213 - 1)).toBeLessThan(0.02);
  expect(Math.abs(cage.ccs / 213 - 1)).toBeLessThan(0.02);
  expect(Math.abs(flake.uncorrected / 135 - 1)).toBeLessThan(0.012);
});
