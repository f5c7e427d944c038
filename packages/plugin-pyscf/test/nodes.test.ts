import { readdirSync } from 'node:fs';
import { NodeFailure, runNode } from '@ccsflow/core';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../../test/support/cli.ts';
import { distance, geometry, sum, water } from '../../../test/support/small-molecules.ts';
import plugin from '../src/index.ts';
import { pyscf } from '../src/program.ts';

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

const electronsOf = ({ orbitals }) => sum(orbitals.flatMap(({ occupations }) => occupations));
const hydrogenIodide = geometry('I 0 0 0, H 1.62 0 0', '0-1');

test.each([
  ['def2-mTZVP', hydrogenIodide, 26],
  ['aug-cc-pVDZ-PP', geometry('Ag 0 0 0, H 1.62 0 0', '0-1'), 20],
])('%s gets the core potential that it was made for', async (basis, molecule, electrons) => {
  const result = await runNode(energy, { molecule, basis, functional: 'PBE', dispersion: 'none' }, { resources });
  expect(electronsOf(result)).toBe(electrons);
  expect(Math.abs(result.mulliken[0])).toBeLessThan(0.3);
});

test('a valence basis with no core potential is refused', async () => {
  await expect(runNode(energy, { molecule: hydrogenIodide, basis: 'minao' }, { resources })).rejects.toThrow(
    'leaves out the core of I',
  );
});

test('wB97X with D3(BJ) is the functional of that name', async () => {
  const molecule = geometry('H 0 0 0, H 0.74 0 0', '0-1');
  const settings = { functional: 'wB97X', basis: 'sto-3g', densityFitting: false };
  const result = await runNode(energy, { molecule, ...settings }, { resources });
  // PySCF's own "wb97x-v" without its non-local term, plus the D3(BJ) energy. Plain wB97X gives -1.158326.
  expect(result.energy.value).toBeCloseTo(-1.167162, 5);
});

test.each([
  [{ basis: 'def2-mTZVPP', molecule: hydrogenIodide }, 2],
  [{ basis: 'aug-cc-pvdz-pp' }, 2],
  [{ functional: 'wB97X' }, 2],
  [{ functional: 'wB97X', dispersion: 'none' }, undefined],
  [{ basis: 'def2-mTZVPP' }, undefined],
  [{ basis: 'def2-TZVPP', molecule: hydrogenIodide }, undefined],
])('only the results that were wrong leave the cache (%#)', (settings, version) => {
  const usual = { molecule: water, functional: 'b3lyp', basis: 'def2-svp', dispersion: 'd3bj' };
  expect(energy.versionFor({ ...usual, ...settings })).toBe(version);
});

test('another geomeTRIC or dftd3 is another version of the program', async () => {
  const printed = ['2.14.0 1.1.1 1.6.0', '2.14.0 1.2 1.6.0', '2.14.0 1.1.1 1.7.0'];
  expect(await Promise.all(printed.map((versions) => pyscf.version(async () => `PySCF ${versions}\n`)))).toEqual([
    '2.14.0',
    '2.14.0 (geomeTRIC 1.2, dftd3 1.6.0)',
    '2.14.0 (geomeTRIC 1.1.1, dftd3 1.7.0)',
  ]);
});

test("gives Hartree-Fock's infrared intensities of water", async () => {
  const molecule = geometry('O 0 0 0.1271, H 0 0.758 -0.5086, H 0 -0.758 -0.5086', '0-1 0-2');
  const level = { functional: 'hf', basis: 'sto-3g', dispersion: 'none', densityFitting: false } as const;
  const { intensities, energy } = await runNode(frequencies, { molecule, ...level, infrared: true }, { resources });
  expect(intensities).toEqual([7.2, 44.3, 30].map((intensity) => expect.closeTo(intensity, 0)));
  expect(energy.value).toBeCloseTo(-74.9659, 4);
});
