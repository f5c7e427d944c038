import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { NodeFailure, runNode } from '@ccsflow/core';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../../../test/support/cli.ts';
import { distance, water } from '../../../test/support/small-molecules.ts';
import plugin from '../src/index.ts';
import { installStandIn } from './stand-in.ts';

const { energy, optimize, frequencies } = plugin.nodes;
let orca: ReturnType<typeof installStandIn>;

beforeEach(() => {
  orca = installStandIn(temporaryFolder());
  vi.stubEnv('CCSFLOW_PROGRAM_ORCA', orca.path);
  vi.stubEnv('CCSFLOW_HOME', temporaryFolder());
});
afterEach(() => vi.unstubAllEnvs());

test('optimises with the reference settings, by full path, within the resources of the task', async () => {
  const keepIn = temporaryFolder();
  const result = await runNode(optimize, { molecule: water }, { resources: { cores: 4, memory: 8000 }, keepIn });
  const input = `! b3lyp def2-svp def2/j opt d3bj
%pal nprocs 4 end
%maxcore 1500
%scf MaxIter 125 end
%geom MaxIter 200 end
* xyz 0 1
O     0.00000000     0.00000000     0.00000000
H     0.99000000     0.00000000     0.00000000
H    -0.24000000     0.93000000     0.00000000
*
`;
  expect(orca.calls()).toEqual([{ path: orca.path, args: ['job.inp'], threads: '1', input }]);
  expect(result.protocol).toEqual({ program: 'orca', version: '6.0.1', input });
  expect(result.molecule.energy).toEqual({ value: -76.321, method: 'B3LYP-D3(BJ)/def2-svp (ORCA)' });
  expect(result.molecule.partialCharges!.values).toEqual([-0.3, 0.15, 0.15]);
  expect(distance(result.molecule, 0, 1)).toBeCloseTo(0.99 * 0.99, 5);
  expect(result.timings.total).toBe(62.5);
  expect(readdirSync(keepIn).sort()).toEqual(['job.inp', 'job.out']);
});

test('passes on charge, multiplicity, keywords and blocks, and names the energy after them', async () => {
  const molecule = { ...water, charge: 1, multiplicity: 2 };
  const free = { keywords: '! CPCM(water) D3BJ', blocks: '%chelpg grid 0.1 end' };
  const result = await runNode(energy, { molecule, basis: '6-31G*', charges: 'chelpg', ...free });
  expect(orca.calls()[0]!.input).toMatch(
    /^! b3lyp 6-31g\* autoaux d3bj chelpg cpcm\(water\)\n[^]*%chelpg grid 0.1 end\n\* xyz 1 2\n/,
  );
  expect(result.energy.method).toMatch(/ORCA, cpcm\(water\), d3bj, blocks \w+/);
  expect([result.molecule.partialCharges!.values[0], result.mulliken[0]]).toEqual([-0.7, -0.3]);
  expect(result.molecule.coordinates).toEqual(water.coordinates);
});

test('gives frequencies and the Gibbs energy at the chosen temperature', async () => {
  const result = await runNode(frequencies, { molecule: water, temperature: 350 });
  expect(orca.calls()[0]!.input).toMatch(/ freq [^]*%freq Temp 350 end/);
  expect(result.frequencies).toEqual([-35.1, 1600]);
  expect(result.gibbs).toEqual({ value: -76.318, method: 'Gibbs at 350 K, B3LYP-D3(BJ)/def2-svp (ORCA)' });
  await expect(runNode(frequencies, { molecule: water, imaginaryLimit: 20 })).rejects.toThrow('frequency of 35 per cm');
});

test.each([
  ['scf', /SCF NOT CONVERGED AFTER 125 CYCLES/, true],
  ['cycles', /The optimization did not converge/, true],
  ['input', /UNRECOGNIZED OR DUPLICATED KEYWORD.*B3LIP/, true],
  ['apart', /molecule broke/, true],
  ['mpi', /mpirun: not found/, false],
  ['killed', /exited on signal 9/, false],
  ['cut', /cut short/, false],
])('the ending "%s" is an error that gives the reason', async (ending, reason, diagnosed) => {
  const keepIn = temporaryFolder();
  const error = await runNode(optimize, { molecule: water, blocks: `# end: ${ending}` }, { keepIn }).catch((e) => e);
  expect(error.message).toMatch(reason);
  expect(error instanceof NodeFailure).toBe(diagnosed);
  expect(readdirSync(keepIn)).toContain('job.out');
});

test('refuses free-form input that would take more than the task was granted', async () => {
  await expect(runNode(energy, { molecule: water, keywords: 'PAL8' })).rejects.toThrow('Leave out PAL8');
  await expect(runNode(energy, { molecule: water, blocks: '%maxcore 9000' })).rejects.toThrow('Leave out %maxcore');
});

test("ORCA finds its own libraries, and Open MPI shares the cores, unless the user's setting says otherwise", async () => {
  // With this folder, the stand-in does not even give its version unless it is on the library path.
  const libraries = join(dirname(orca.path), 'lib');
  mkdirSync(libraries);
  vi.stubEnv('OMPI_MCA_hwloc_base_binding_policy', 'core');
  await runNode(energy, { molecule: water });
  const env = JSON.parse(readFileSync(join(dirname(orca.path), 'environment.json'), 'utf8'));
  expect(env.LD_LIBRARY_PATH ?? env.DYLD_LIBRARY_PATH).toContain(libraries);
  expect(env).toMatchObject({ OMPI_MCA_rmaps_base_oversubscribe: '1', OMPI_MCA_hwloc_base_binding_policy: 'core' });
});

test('a functional that was fitted for D3 is asked for by its own keyword', async () => {
  await runNode(energy, { molecule: water, functional: 'wB97X' });
  expect(orca.calls()[0]!.input).toMatch(/^! wb97x-d3bj def2-svp def2\/j\n/);
});

test('asks for shieldings in a solvent, and reads them', async () => {
  const result = await runNode(plugin.nodes.shieldings, { molecule: water, solvent: 'chcl3' });
  expect(orca.calls()[0]!.input).toMatch(/^! b3lyp def2-svp def2\/j nmr cpcm\(chloroform\) d3bj\n/);
  expect(result.energy.method).toBe('B3LYP-D3(BJ)/def2-svp (ORCA, chcl3)');
  expect(result.shieldings).toEqual([-30.5, 1.5, 2.5]);
});
