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

test("doctor looks for the programs of the folder's workflows, and of a plugin that it is given", async () => {
  const machine = bareMachine();
  const tool = "{ name: 'labtool', executable: 'labtool', version: async () => '1', howToGet: 'Ask the lab.' }";
  const node = `{ version: 1, inputs: { type: 'object' }, outputs: { type: 'object' }, programs: [${tool}], run() {} }`;
  writeFileSync(join(machine.cwd, 'lab.js'), `export default { name: 'lab', nodes: { go: ${node} } };`);
  const advice = /^labtool +labtool was not found.\n +Ask the lab.[^]*Needed only by lab\/go/m;
  expect((await ccsflow(['doctor', 'lab.js'], machine)).stdout).toMatch(advice);
  writeFileSync(join(machine.cwd, 'main.yaml'), 'plugins: [./lab.js]\nnodes: { a: { uses: lab/go } }');
  expect((await ccsflow(['doctor'], machine)).stdout).toMatch(advice);
});
