import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import { root } from '../support/cli.ts';
import { commands, pyridine } from './commands.ts';
import { openProject, readFixture, releases } from './project.ts';
import { publicNames } from './public-names.ts';

/** The changelog has an upgrade step for these nodes, which the first release's copy of fast uses. */
const WITHDRAWN = /^node (rdkit\/(prepare|shortlist|sample|pool)|sampler\/pool)\b/;

describe.each(releases)('what was written for release %s', (release) => {
  test('every command, flag, node, port and export of its manual is still there, and no input has become required', async () => {
    const released = readFixture(release, 'public-names.txt').trim().split('\n');
    const today = await publicNames(root);
    const isDemand = (name: string) => name.includes(' requires ');
    expect(released.filter((name) => !isDemand(name) && !WITHDRAWN.test(name) && !today.includes(name))).toEqual([]);
    const demands = today.filter((name) => isDemand(name) && released.includes(name.split(' requires ')[0]));
    expect(demands.filter((demand) => !released.includes(demand))).toEqual([]);
  });

  test("its copy of fast predicts, or today's where that is the upgrade step", async () => {
    const { ask, answers } = openProject(release);
    const [row] = await ask(release === 'f486aba' ? [...pyridine, '--cache', 'unkept'] : commands.fast);
    expect(row.status).toBe('ok');
    expect(Math.abs(row.ccs / answers.fast[0].ccs - 1)).toBeLessThan(0.05);
  });

  test('its workflow for fitting is still valid', async () => {
    expect(await openProject(release).ask(['check', 'workflows/parts/fit.yaml'])).toMatchObject({ errors: [] });
  });

  test('its example plugin runs xtb', async () => {
    const { ask, answers } = openProject(release);
    expect((await ask(commands.dipole)).outputs.debye[0].value).toBeCloseTo(answers.dipole.outputs.debye[0].value, 1);
  });

  test('a plugin finds its driver by import.meta.url, and has the whole context', async () => {
    expect((await openProject(release).ask(['run', 'driven.yaml'])).outputs).toEqual({ text: 'HELLO!' });
  });

  test('a script gets the same answers from the library', async () => {
    const { cwd, answers } = openProject(release);
    const { stdout } = await execa(process.execPath, ['script.mjs'], { cwd });
    expect(JSON.parse(stdout)).toMatchObject(answers.script);
  });
});
