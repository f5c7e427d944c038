// Files that once gave a wrong answer, or the wrong refusal.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { fromLipidName, fromSmiles, readMfj, toSmiles } from '../../packages/chem/src/index.ts';
import { crossSectionsOfFile } from '../../packages/predict/src/ccs/file.ts';
import { readCompounds, readIons } from '../../packages/compounds/src/files/index.ts';
import { ccsflow, root, temporaryFolder } from '../support/cli.ts';
import { commandOf, descendantsOf } from '../support/processes.ts';

const fault = (name: string) => join(root, 'test/structures/fixtures', name);
const ccs = async (name: string) => (await crossSectionsOfFile(fault(name), { precision: 0.4, threads: 1 }))[0]!;

test.each([
  ['geometry-intact.xyz', 106.5, /^$/],
  ['whole-numbers.pqr', 101.7, /^$/],
  ['temperature-grid.mfj', 118.4, /^$/],
  ['numeric-title.sdf', 97.9, /^$/],
  ['gaussian-input.gjf', 97.9, /^$/],
])('ccs %s gives %d', async (name, expected, notes) => {
  const row = await ccs(name);
  expect(Math.abs(row.ccs / expected - 1)).toBeLessThan(0.015);
  expect(row.charge).toBe(1);
  expect(row.notes.join('; ')).toMatch(notes);
});

test("a MobCal-MPI file's grid of effective temperatures gives its rows", async () => {
  const rows = await crossSectionsOfFile(fault('temperature-grid.mfj'), { precision: 1, threads: 1 });
  expect(rows.map((row) => row.effective_temperature)).toEqual([300, 450, 600, 750, 900]);
  expect(rows[0].field).toBe(0);
  expect(rows[4].ccs / rows[0].ccs).toBeLessThan(0.7);
});

test("an XYZ file's fifth column holds its charges", async () => {
  expect(await ccs('charges-in-column-5.xyz')).toMatchObject({ charge: 2, charges: 'file' });
});

test.each([
  ['geometry-doubled-atom.xyz', 'atoms 1 and 13 overlap'],
  ['geometry-no-hydrogens.xyz', 'the file has no hydrogens'],
])('ccs %s has a note', async (name, note) => {
  expect((await ccs(name)).notes).toContainEqual(expect.stringContaining(note));
});

test.each([
  ['geometry-in-bohr.xyz', /geometry-in-bohr\.xyz: .* seem to be in bohr/],
  ['geometry-in-pm.xyz', /seem to be in picometres/],
])('%s is refused, by ccs and as a compound', async (name, cause) => {
  await expect(ccs(name)).rejects.toThrow(cause);
  expect((await readCompounds([fault(name)])).compounds).toMatchObject([
    { error: expect.stringContaining('seem to be in') },
  ]);
});

test.each(['own-charges.mfj', 'own-charges.pqr'])('convert keeps the charges of %s on their atoms', async (name) => {
  const { stdout } = await ccsflow(['convert', fault(name), '--to', 'mfj'], { cwd: temporaryFolder() });
  const atoms = (text: string) => {
    const [{ coordinates, partialCharges }] = readMfj(text);
    return coordinates.map(([x], atom) => `${x.toFixed(1)} ${partialCharges[atom]}`).sort();
  };
  expect(atoms(stdout)).toEqual(atoms(readFileSync(fault('own-charges.mfj'), 'utf8')));
});

test.each([
  ['gaussian-input.gjf', ['C[NH3+]']],
  ['atom-names-as-aliases.sdf', ['CCO']],
  ['amide-as-inchi.csv', Array(2).fill('NCC(=O)NCC(=O)NCC(=O)NCC(=O)NCC(=O)O')],
])('%s is read as %s', async (name, expected) => {
  const { stdout } = await ccsflow(['convert', fault(name)], { cwd: temporaryFolder() });
  expect(stdout.match(/^\S+/gm)).toEqual(expected.map((smiles) => toSmiles(fromSmiles(smiles))));
});

test('a lipid on standard input is the lipid', async () => {
  const { stdout, stderr } = await ccsflow(['convert', '-'], { cwd: temporaryFolder(), input: 'PC 34:1\n' });
  expect(stdout).toBe(`${toSmiles(fromLipidName('PC 16:0/18:1(9Z)').molecule)}\tPC 34:1`);
  expect(stderr).toContain('PC 16:0/18:1(9Z) stands for');
});

test('a metal complex keeps its metal, or fails', async () => {
  const { rows } = await readIons([fault('metal-complexes.csv')], {});
  const inPieces = { error: expect.stringContaining('metal complex') };
  expect([...rows]).toMatchObject([{ mz: expect.closeTo(299.963, 2) }, inPieces, inPieces, inPieces]);
});

test.runIf(process.platform === 'linux')('a killed kernel fails ccs with a message and no number', async () => {
  const args = ['ccs', fault('geometry-intact.xyz'), '--trajectories', '100000000', '--threads', '1'];
  const running = ccsflow(args, { cwd: temporaryFolder() });
  let kernel;
  while (!kernel && running.exitCode === null) {
    await sleep(50);
    kernel = descendantsOf(running.pid!).find((pid) => commandOf(pid).includes('--jobs'));
  }
  process.kill(kernel!, 'SIGKILL');
  const { exitCode, stdout, stderr } = await running;
  expect({ exitCode, stdout, stderr }).toEqual({ exitCode: 1, stdout: '', stderr: expect.stringContaining('SIGKILL') });
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.each([
  ['its result', 'exec "$0" "$1" ccs "$2" --projection > /dev/full', /the disk is full/],
  ["xtb's files", `trap '' XFSZ; ulimit -f 0; exec "$0" "$1" ccs "$2" --charges xtb`, /no space is left/],
])('ccs fails with a message if there is no room for %s', async (_, script, cause) => {
  const args = ['-c', script, process.execPath, join(root, 'dist/cli.js'), fault('geometry-intact.xyz')];
  const { exitCode, stderr } = await execa('bash', args, { cwd: temporaryFolder(), reject: false });
  expect({ exitCode, stderr }).toEqual({ exitCode: 1, stderr: expect.stringMatching(cause) });
  expect(stderr).not.toMatch(/^\s+at /m);
});
