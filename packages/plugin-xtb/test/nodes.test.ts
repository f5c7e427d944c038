import { readdirSync, readFileSync } from 'node:fs';
import { fromSmiles, moleculeFromGeometry, readXyz } from '@ccsflow/chem';
import { NodeFailure, runNode } from '@ccsflow/core';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../../test/support/cli.ts';
import { sharedData, testWithSharedData } from '../../../test/support/shared-data.ts';
import { distance, geometry, methanol, sum, water } from '../../../test/support/small-molecules.ts';
import plugin from '../src/index.ts';

const { energy, optimize } = plugin.nodes;

test('optimises, and gives the energy and charges of the final geometry with what was run', async () => {
  const keepIn = temporaryFolder();
  const result = await runNode(optimize, { molecule: water, level: 'vtight' }, { keepIn });
  expect(result.energy).toEqual({ value: expect.closeTo(-5.070544, 5), method: 'GFN2-xTB' });
  expect(distance(result.molecule, 0, 1)).toBeCloseTo(0.959, 2);
  expect(result.protocol.input).toMatch(/--gfn2 --chrg 0 --uhf 0 .*--opt vtight/);
  expect(Object.keys(result.timings)).toEqual(expect.arrayContaining(['total', 'SCF']));
  expect(readdirSync(keepIn)).toEqual(expect.arrayContaining(['input.xyz', 'xtb.out', 'xtbopt.xyz', 'charges']));

  const again = await runNode(energy, { molecule: result.molecule });
  expect(again.energy.value).toBeCloseTo(result.energy.value, 7);
  expect(again.molecule.partialCharges!.values[0]).toBeCloseTo(result.molecule.partialCharges!.values[0]!, 3);
});

test('settings that move the energy also change the name of its method', async () => {
  const variants = [{}, { method: 'gfn1' }, { method: 'gfnff' }, { solvent: 'water' }, { electronicTemperature: 2e4 }];
  const energies = [];
  for (const variant of variants as object[]) {
    const result = await runNode(energy, { molecule: methanol, ...variant });
    expect(sum(result.molecule.partialCharges!.values)).toBeCloseTo(0, 5);
    energies.push(result.energy);
  }
  expect(new Set(energies.map(({ value }) => value.toFixed(4))).size).toBe(variants.length);
  expect(new Set(energies.map(({ method }) => method)).size).toBe(variants.length);
});

test('handles a radical cation and a lone atom', async () => {
  const radical = await runNode(optimize, { molecule: { ...water, charge: 1, multiplicity: 2 } });
  expect(sum(radical.molecule.partialCharges!.values)).toBeCloseTo(1, 5);
  const sodium = await runNode(optimize, { molecule: geometry('Na 0 0 0', '', { 0: 1 }) });
  expect(sodium.molecule.partialCharges!.values).toEqual([1]);
});

test('running out of cycles is a failure unless it is accepted', async () => {
  const inputs = { molecule: methanol, maxCycles: 1 };
  await expect(runNode(optimize, inputs)).rejects.toThrow('did not converge in 1 cycles');
  expect(await runNode(optimize, { ...inputs, unconverged: 'accept' })).toMatchObject({ converged: false, cycles: 1 });
});

test('a proton that moves makes another site', async () => {
  const atoms =
    'O 0 0 0, H 1.05 0 0, H -0.35 0.9 0, H -0.35 -0.45 0.8, N 2.6 0 0, H 3 0.94 0, H 3 -0.47 0.8, H 3 -0.47 -0.8';
  const molecule = { ...geometry(atoms, '0-1, 0-2, 0-3, 4-5, 4-6, 4-7', { 0: 1 }), site: '+H O0' };
  const result = await runNode(optimize, { molecule });
  expect(result.molecule).toMatchObject({ site: '+H N4', formalCharges: [0, 0, 0, 0, 1, 0, 0, 0] });
});

test('a molecule that breaks is a failure that names the bond', async () => {
  const atoms = 'C 0 0 0, O 1.6 0 0, H -0.3 1.05 0, H -0.3 -0.52 0.9, H -0.3 -0.52 -0.9, H 1.9 0.9 0, H 1.9 -0.45 0.8';
  const reduced = { ...geometry(atoms, '0-1, 0-2, 0-3, 0-4, 1-5, 1-6', { 1: 1 }), charge: -1 };
  await expect(runNode(optimize, { molecule: reduced, unconverged: 'accept' })).rejects.toThrow(/broke/);
});

test('bad input gets its reason', async () => {
  await expect(runNode(energy, { molecule: water, solvent: 'tea' })).rejects.toThrow("'tea' is not parametrized");
  await expect(runNode(energy, { molecule: fromSmiles('CO') })).rejects.toThrow('no 3D coordinates');
});

testWithSharedData('a hot start rescues a troublesome anion, and its energy stays comparable', async () => {
  const [atoms] = readXyz(readFileSync(sharedData('structures/scf-trouble-anion.xyz'), 'utf8'));
  const inputs = { molecule: moleculeFromGeometry(atoms!, -1), level: 'loose' as const };
  const failure = await runNode(optimize, inputs).catch((error) => error);
  expect(failure).toBeInstanceOf(NodeFailure);
  expect(failure.message).toContain('did not converge');

  const rescued = await runNode(optimize, { ...inputs, startTemperature: 1000 });
  const cold = await runNode(energy, { molecule: rescued.molecule, startTemperature: 600 });
  expect(rescued.energy).toEqual({ value: expect.closeTo(cold.energy.value, 6), method: 'GFN2-xTB' });
});
