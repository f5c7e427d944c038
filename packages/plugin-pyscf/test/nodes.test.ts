import { readdirSync } from 'node:fs';
import { NodeFailure, runNode } from '@ccsflow/core';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../../test/support/cli.ts';
import { distance, geometry, sum, water } from '../../../test/support/small-molecules.ts';
import plugin from '../src/index.ts';

const { energy, optimize, frequencies } = plugin.nodes;
const resources = { cores: 1 };

test('optimises water at the reference level, and finds its frequencies and Gibbs energy', async () => {
  const keepIn = temporaryFolder();
  const result = await runNode(optimize, { molecule: water, charges: 'chelpg' }, { resources, keepIn });
  // With PySCF's own meaning of "B3LYP" it would be -76.359.
  expect(result.energy).toEqual({ value: expect.closeTo(-76.3218, 3), method: 'B3LYP-D3(BJ)/def2-svp (PySCF)' });
  expect(distance(result.molecule, 0, 1)).toBeCloseTo(0.967, 2);
  expect(result.molecule.partialCharges!.values).toEqual(result.chelpg);
  expect(sum(result.chelpg!)).toBeCloseTo(0, 8);
  expect([result.chelpg![0], result.mulliken[0]]).toEqual([expect.closeTo(-0.71, 1), expect.closeTo(-0.29, 1)]);
  expect(result.orbitals.map(({ occupations }) => sum(occupations))).toEqual([10]);
  expect(readdirSync(keepIn)).toEqual(expect.arrayContaining(['pyscf.out', 'geometric.log']));

  const modes = await runNode(frequencies, { molecule: result.molecule }, { resources });
  expect(modes.energy.value).toBeCloseTo(result.energy.value, 6);
  expect(modes.frequencies.map((wavenumber) => Math.round(wavenumber / 100))).toEqual([16, 38, 39]);
  // Zero-point energy + 4 RT - TS, with water's standard entropy of 188.8 J/(mol K).
  const expected = sum(modes.frequencies) / 2 / 219_474.6 + (298.15 * (4 * 8.3145 - 188.8)) / 2_625_500;
  expect(modes.gibbs.value - modes.energy.value).toBeCloseTo(expected, 3);
});

test('takes another functional and basis, an open shell, and a core potential', async () => {
  const molecule = { ...geometry('I 0 0 0, H 1.62 0 0', '0-1', { 0: 1 }), multiplicity: 2 };
  const settings = { functional: 'PBE', basis: 'def2-TZVP', dispersion: 'none', charges: 'chelpg' } as const;
  const result = await runNode(energy, { molecule, ...settings }, { resources });
  expect(result.energy).toEqual({ value: expect.closeTo(-298, 0), method: 'PBE/def2-tzvp (PySCF)' });
  expect(result.orbitals.map(({ occupations }) => sum(occupations))).toEqual([13, 12]);
  expect(sum(result.mulliken)).toBeCloseTo(1, 6);
  expect(result.chelpg![0]).toBeGreaterThan(0.5);
});

test.each([
  [{ maxScfCycles: 2 }, 'SCF did not converge in 2 cycles'],
  [{ maxCycles: 1, basis: 'sto-3g', scf: 'slow' }, 'optimisation did not converge in 1 cycles'],
  [{ basis: 'def3-svp' }, 'basis "def3-svp" is unknown'],
  [{ functional: 'b3lip' }, 'functional "b3lip" is unknown'],
] as const)('%j is a diagnosed failure', async (settings, reason) => {
  const error = await runNode(optimize, { molecule: water, ...settings }, { resources }).catch((e) => e);
  expect(error.message).toContain(reason);
  expect(error).toBeInstanceOf(NodeFailure);
});
