import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { locateProgram, openRun } from '../packages/core/src/index.ts';
import { crest } from '../packages/plugin-crest/src/program.ts';
import { installStandIn } from '../packages/plugin-orca/test/stand-in.ts';
import { ccsflow, root, temporaryFolder } from './support/cli.ts';

const inputs = (...settings: string[]) => settings.flatMap((setting) => ['--input', setting]);
const quickSearch = inputs('searchMethod=gfnff', 'searchMode=mquick');
// The trajectories' noise must be well under the 0.5% to which the backends are compared.
const ammonium = ['N', '--adduct', '[M+H]+', '--workflow', 'dft', ...quickSearch, ...inputs('precision=0.07')];

/** The one row, and the nodes whose tasks were not taken from the cache. */
async function predict(args: string[], cwd: string, env: Record<string, string> = {}) {
  const { stdout, stderr, exitCode } = await ccsflow(['predict', ...args, '--cores', '1', '--json'], { cwd, env });
  expect(exitCode, stderr + stdout).toBe(0);
  const started = openRun(join(cwd, '.ccsflow'))
    .readTasks()
    .filter(({ outcome }) => outcome === 'ran');
  return { row: JSON.parse(stdout)[0], stderr, ran: started.map(({ node }) => node) };
}

test('the dft workflow runs PySCF and NWChem alike, and another gas or temperature repeats only the CCS and the average', async () => {
  const cwd = temporaryFolder();
  const args = [...ammonium, ...inputs('backend=pyscf')];
  const { row } = await predict(args, cwd);
  expect(row).toMatchObject({ status: 'ok', backend: 'pyscf', conformers: 1, energy: expect.closeTo(-56.821, 3) });
  expect(row.message).not.toContain('ORCA');

  const nwchem = await predict([...ammonium, ...inputs('backend=nwchem')], cwd);
  expect(Math.abs(nwchem.row.energy - row.energy)).toBeLessThan(0.001);
  expect(Math.abs(nwchem.row.ccs / row.ccs - 1)).toBeLessThan(0.005);

  const unasked = await predict(ammonium, cwd);
  expect(unasked.ran).toEqual([]);
  expect(unasked.row).toMatchObject({ ccs: row.ccs, message: 'ORCA was not found, so PySCF was used' });
  expect(unasked.stderr).toContain('Going on without orca');

  const helium = await predict([...args, '--gas', 'He'], cwd);
  const hot = await predict([...args, '--temperature', '500'], cwd);
  expect([helium.ran, hot.ran]).toEqual(Array(2).fill(['ccs', 'average']));
  expect(helium.row.ccs).toBeLessThan(row.ccs / 2);
  expect(hot.row.ccs).toBeLessThan(row.ccs);
});

test("an SCF that fails is tried again, and then reported with NWChem's reason", async () => {
  const cwd = temporaryFolder();
  const energy = { uses: 'nwchem/energy', with: { molecule: '$embed.molecule', basis: 'sto-3g', maxScfCycles: 1 } };
  const nodes = {
    embed: { uses: 'rdkit/embed', with: { molecule: 'O' } },
    saved: { ...energy, retry: [{ scf: 'slow', maxScfCycles: 500 }] },
    lost: { ...energy, retry: [{ scf: 'slow', maxScfCycles: 2 }] },
  };
  writeFileSync(
    join(cwd, 'scf.yaml'),
    JSON.stringify({ nodes, outputs: { saved: '$saved.energy.value', lost: '$lost.energy' } }),
  );
  const { stdout, stderr } = await ccsflow(['run', 'scf.yaml', '--cores', '1'], { cwd });
  expect(JSON.parse(stdout)).toEqual({ saved: expect.closeTo(-75.28, 1), lost: null });
  expect(stderr).toContain('NWChem failed: Calculation failed to converge');
});

test('the dft workflow prefers an installed ORCA, and follows its further inputs', async () => {
  const cwd = temporaryFolder();
  const orca = installStandIn(temporaryFolder());
  const env = { CCSFLOW_PROGRAM_ORCA: orca.path };
  const jobs = () => orca.calls().map(({ input }) => input.split('\n')[0]);
  const propanol = ['CCCO', '--adduct', '[M+H]+', '--workflow', 'dft', ...quickSearch];

  const { row } = await predict([...propanol, ...inputs('maxConformers=1', 'weighting=gibbs')], cwd, env);
  expect(row).toMatchObject({ backend: 'orca', conformers: 1, energy: -76.321 });
  expect(jobs()).toEqual(['! b3lyp def2-svp def2/j opt d3bj', '! b3lyp def2-svp def2/j freq d3bj']);

  const singlePoints = await predict([...propanol, ...inputs('singlePoint=true', 'functional=pbe0')], cwd, env);
  expect(singlePoints.row.conformers).toBeGreaterThan(1);
  expect(new Set(jobs().slice(2))).toEqual(new Set(['! pbe0 def2-svp def2/j d3bj']));

  const narrow = await predict(
    [...propanol, ...inputs('singlePoint=true', 'functional=pbe0', 'dftWindow=0')],
    cwd,
    env,
  );
  expect(narrow.row.conformers).toBe(1);
});

test('the crest workflow gets a sodium adduct past a crash and a failed optimisation, once', async () => {
  const cwd = temporaryFolder();
  const faulty = join(cwd, 'crest');
  writeFileSync(
    faulty,
    `#!/bin/sh
case "$*" in
  *--version* | *--gfnff*) exec '${(await locateProgram(crest)).path}' "$@" ;;
  *--nocross*) echo ' Initial geometry optimization failed!' ;;
  *) kill -SEGV $$ ;;
esac`,
    { mode: 0o755 },
  );
  const args = ['OCCO', '--adduct', '[M+Na]+', '--workflow', 'crest', ...inputs('maxSites=1')];
  const { row } = await predict(args, cwd, { CCSFLOW_PROGRAM_CREST: faulty });
  expect(row.status).toBe('ok');
  expect(row.ccs).toBeGreaterThan(100);
  expect(row.ccs).toBeLessThan(140);
  expect((await predict(args, cwd, { CCSFLOW_PROGRAM_CREST: faulty })).ran).toEqual([]);
});

test("the manual's workflow gives the reference protocol's xtb energy for phenanthrolate", async () => {
  const cwd = temporaryFolder();
  const [, workflow] = /<<'END'\n([^]*?)^END/m.exec(readFileSync(join(root, 'docs/isicle.md'), 'utf8'))!;
  writeFileSync(join(cwd, 'quick.yaml'), workflow!);
  const { stdout } = await ccsflow(['run', 'quick.yaml', ...inputs('smiles=C1=CC=C2C(=C1)C=CC3=C2C=CC=C3O')], { cwd });
  const { energies, ccs } = JSON.parse(stdout);
  expect(energies).toMatchObject([{ value: expect.closeTo(-38.854921, 6) }]);
  expect(Math.abs(ccs / 140.7 - 1)).toBeLessThan(0.01);
});

test('the example script runs every step', async () => {
  const cwd = temporaryFolder();
  const script = join(root, 'examples/protocol.js');
  const { stdout } = await execa(process.execPath, [script, 'O', '[M+H]+', '--mode=mquick', '--cores=1'], { cwd });
  expect(stdout).toMatch(/^sites: \+H O0\nxtb: .* -5\.0881\d+ Eh\nconformers: 1\nDFT: -76\.607\d+ Eh\nCCS: (9|10)\d\./);
});
