import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { ccsflow, root } from '../support/cli.ts';
import { folderWith } from './rig.ts';

const files = { 'peaks.csv': `mz,ccs\n${'181.072,139\n'.repeat(2000)}`, 'library.csv': 'mz,ccs\n181.072,140\n' };

/** A limit on the size of files cuts a write short, as a disk does when it fills. */
function matchWithLittleRoom(ending, cwd) {
  const script = `trap '' XFSZ; ulimit -f 32; exec "$0" "$1" match peaks.csv library.csv ${ending}`;
  return execa('bash', ['-c', script, process.execPath, join(root, 'dist/cli.js')], { cwd, reject: false });
}

test.each([
  ['> cut.csv', /Cannot write to standard output: the file is too large/],
  ['> /dev/full', /Cannot write to standard output: the disk is full/],
])('a table that does not fit standard output (%s) is a failure', async (redirection, cause) => {
  const { exitCode, stderr } = await matchWithLittleRoom(redirection, folderWith(files));
  expect({ exitCode, stderr }).toEqual({ exitCode: 1, stderr: expect.stringMatching(cause) });
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('a table that does not fit under --out leaves the earlier file, and no part of the new one', async () => {
  const cwd = folderWith({ ...files, 'out/matches.csv': 'earlier' });
  const { exitCode, stderr } = await matchWithLittleRoom('--out out/matches.csv', cwd);
  expect({ exitCode, stderr }).toEqual({
    exitCode: 1,
    stderr: expect.stringContaining('Cannot write to out/matches.csv'),
  });
  expect(readdirSync(join(cwd, 'out'))).toEqual(['matches.csv']);
  expect(readFileSync(join(cwd, 'out/matches.csv'), 'utf8')).toBe('earlier');
});

test.each([
  ['predict CCO --gas N2 --gas He', '--gas takes one value, and got "N2" and "He"'],
  ['match peaks.csv library.csv --ppm=5 --ppm 7', '--ppm takes one value'],
])('refuses two values for one flag: %s', async (command, cause) => {
  const { exitCode, stderr } = await ccsflow(command.split(' '), { cwd: folderWith(files) });
  expect({ exitCode, stderr }).toEqual({ exitCode: 2, stderr: expect.stringContaining(cause) });
});

test("a wrapper's choice of cache or workflow can be overridden, with a word", async () => {
  const { exitCode, stderr } = await ccsflow(['match', 'library.csv', 'library.csv', '--cache=a', '--cache=b'], {
    cwd: folderWith(files),
  });
  expect({ exitCode, stderr }).toEqual({ exitCode: 0, stderr: expect.stringContaining('Using "b"') });
});

test.each([
  ['predict bad.csv -w instant -a M+H', 'earlier.msp'],
  ['predict bad.csv -w instant -a M+H --for msdial', 'earlier.txt'],
  ['predict bad.csv -w instant -a M+H', 'earlier.sdf'],
  ['predict bad.csv -w instant -a M+H', 'earlier.csv'],
  ['compare bad.csv -w instant -a M+H', 'earlier.csv'],
  ['evaluate bad.csv -w instant -a M+H', 'earlier.csv'],
  ['convert bad.csv', 'earlier.sdf'],
])('%s, with no good row, leaves %s as it was', async (command, out) => {
  const cwd = folderWith({ 'bad.csv': 'name,smiles,ccs\nopen ring,C1CC,130\n', [out]: 'a good library' });
  const { exitCode, stderr } = await ccsflow([...command.split(' '), '--out', out], { cwd });
  expect(exitCode).toBeGreaterThan(0);
  expect(stderr).toContain('Unclosed ring');
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(readFileSync(join(cwd, out), 'utf8')).toBe('a good library');
});
