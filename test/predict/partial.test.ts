import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ccsflow, root } from '../support/cli.ts';
import { folderWith } from './rig.ts';

// The workflow hangs on bromine.
const table = 'name,smiles\nfirst,CCO\nstuck,BrCCO\nlast,CCN\n';
const command = ['predict', 'a.csv', '-a', 'M+H', '-w', join(root, 'test/predict/protomers.yaml'), '--cores', '2'];
const patiently = { timeout: 60_000 };

const textOf = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '');
const namesIn = (text) => text.match(/^\w+/gm);

test.each(['SIGINT', 'SIGKILL'])('after %s the finished rows are in NAME.partial.EXT', async (signal) => {
  const cwd = folderWith({ 'a.csv': table, 'out.csv': 'earlier' });
  const partial = join(cwd, 'out.partial.csv');
  const child = ccsflow([...command, '--out', 'out.csv'], { cwd });
  await expect.poll(() => textOf(partial), patiently).toMatch(/first.*last/s);
  child.kill(signal);
  const { stderr } = await child;
  expect(namesIn(textOf(partial))).toEqual(['name', 'first', 'last']);
  expect(textOf(join(cwd, 'out.csv'))).toBe('earlier');
  if (signal === 'SIGKILL') return;
  expect(stderr).toContain('The finished rows are in out.partial.csv');

  writeFileSync(join(cwd, 'a.csv'), table.replace('Br', 'Cl'));
  await ccsflow([...command, '--out', 'out.csv'], { cwd });
  expect(namesIn(textOf(join(cwd, 'out.csv')))).toEqual(['name', 'first', 'stuck', 'last']);
  expect(existsSync(partial)).toBe(false);
});

test('a pipe gets each row as soon as all before it are finished', async () => {
  const child = ccsflow(command, { cwd: folderWith({ 'a.csv': table }) });
  let printed = '';
  child.stdout.on('data', (chunk) => (printed += chunk));
  await expect.poll(() => printed, patiently).toContain('first');
  child.kill('SIGINT');
  const { stdout, exitCode } = await child;
  expect([namesIn(stdout), exitCode]).toEqual([['name', 'first'], 130]);
});

test("someone's own NAME.partial.EXT stays, whether the run is cut short or ends", async () => {
  const cwd = folderWith({ 'a.csv': table, 'out.partial.csv': 'mine' });
  const child = ccsflow([...command, '--out', 'out.csv'], { cwd });
  await expect.poll(() => textOf(join(cwd, 'out.partial-2.csv')), patiently).toMatch(/first.*last/s);
  child.kill('SIGINT');
  expect((await child).stderr).toContain('The finished rows are in out.partial-2.csv');

  writeFileSync(join(cwd, 'a.csv'), table.replace('Br', 'Cl'));
  await ccsflow([...command, '--out', 'out.csv'], { cwd });
  expect(textOf(join(cwd, 'out.partial.csv'))).toBe('mine');
  expect(readdirSync(cwd).sort()).toEqual(['.ccsflow', 'a.csv', 'out.csv', 'out.partial.csv']);
});
