import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ccsflow, root, temporaryFolder } from '../support/cli.ts';

const fixtures = join(import.meta.dirname, 'fixtures');

/** Each has the folder that record.ts made. */
export const releases = readdirSync(fixtures).filter((name) => name !== 'project');

export function readFixture(release: string, name: string) {
  return readFileSync(join(fixtures, release, name), 'utf8');
}

/** A user's folder as `release` left it a day ago, with today's ccsflow installed. */
export function openProject(release: string) {
  const cwd = temporaryFolder();
  for (const part of ['project', release]) cpSync(join(fixtures, part), cwd, { recursive: true });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(root, join(cwd, 'node_modules/ccsflow'));
  const yesterday = new Date(Date.now() - 86_400_000);
  for (const run of readdirSync(join(cwd, 'cache/runs'))) {
    const header = join(cwd, 'cache/runs', run, 'run.json');
    writeFileSync(header, readFileSync(header, 'utf8').replaceAll('"/project', `"${cwd}`));
    utimesSync(header, yesterday, yesterday);
  }
  return {
    cwd,
    /** What the release printed for each of `commands`. */
    answers: JSON.parse(readFixture(release, 'answers.json')),
    async ask(args: string[], expectedStatus = 0) {
      const { stdout, stderr, exitCode } = await ccsflow([...args, '--json'], { cwd });
      expect(exitCode, stderr + stdout).toBe(expectedStatus);
      return JSON.parse(stdout);
    },
  };
}
