import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ccsflow, temporaryFolder } from './support/cli.ts';

function bareMachine() {
  const cwd = temporaryFolder();
  return { cwd, env: { HOME: cwd, PATH: cwd }, extendEnv: false };
}

test('doctor says how to get what a bare machine lacks', async () => {
  const { stdout, exitCode } = await ccsflow(['doctor'], bareMachine());
  expect(stdout).toMatch(/^rdkit +rdkit was not found.\n.*Install micromamba/m);
  expect(exitCode).toBe(0);
});

test('doctor --fetch finds the real rdkit', async () => {
  const { stdout, exitCode } = await ccsflow(['doctor', '--json', '--fetch', 'rdkit'], { cwd: temporaryFolder() });
  expect(JSON.parse(stdout).programs).toContainEqual(
    expect.objectContaining({ name: 'rdkit', status: 'found', version: expect.stringMatching(/^20\d\d\./) }),
  );
  expect(exitCode).toBe(0);
});

test('doctor reports a broken setting and a misspelt one', async () => {
  const machine = bareMachine();
  writeFileSync(
    join(machine.cwd, 'ccsflow.config.yaml'),
    'programs: { rdkit: { path: /absent }, rdkti: { path: rdkit } }',
  );
  const { stdout, exitCode } = await ccsflow(['doctor'], machine);
  expect(stdout).toMatch(/programs.rdkit.path in .* names \/absent[^]*rdkti +is in the configuration/);
  expect(exitCode).toBe(1);
});
