import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { eventually } from '../../packages/core/test/support/processes.ts';
import { ccsflow, temporaryFolder } from '../support/cli.ts';
import { createProject } from './project.ts';

const waiting = `
inputs: { word: string }
nodes:
  slow:
    uses: core/exec
    with: { command: [sh, -c, 'echo >>"$LEDGER"; echo "cycle 1 of $0"; until [ -e "$GATE" ]; do sleep 0.05; done; echo converged', $inputs.word] }`;

test('logs --follow shows what a task prints while it runs, and ends with it', async () => {
  const project = createProject(waiting);
  const run = project.run('--input', 'word=one');
  await eventually(() => expect(project.ledger()).toHaveLength(1));
  const follower = project.start('logs', '--follow', 'slow');
  let shown = '';
  follower.stdout!.on('data', (chunk) => (shown += chunk));
  await eventually(() => expect(shown).toContain('\ncycle 1 of one\n'));
  project.openGate();
  expect((await follower).stdout).toMatch(/^== slow\n\$ sh .*\ncycle 1 of one\nconverged\n== slow: ran$/);
  await run;
});

test('after a kill, logs shows how far a task came, and why says what had changed', async () => {
  const project = createProject(waiting);
  const killedRun = async (word: string) => {
    const before = project.ledger().length;
    const driver = project.start('run', 'main.yaml', '--input', `word=${word}`);
    await eventually(() => expect(project.ledger().length).toBeGreaterThan(before));
    await eventually(async () => expect((await project.json('logs')).tasks[0].output).toContain(`cycle 1 of ${word}`));
    driver.kill('SIGKILL');
    await driver;
  };
  await killedRun('one');
  await killedRun('two');
  expect((await project.start('logs')).stdout).toMatch(/^== slow: interrupted\n[^]*\ncycle 1 of two\nThe run stopped/);
  expect((await project.start('why')).stdout).toMatch(/^slow: input "command" changed/);
});

const chain = `
inputs: { data: file }
nodes:
  stamp: { uses: core/exec, cache: false, with: { command: [sh, -c, 'echo $$'] } }
  aside: { uses: core/exec, with: { command: [echo] } }
  work:
    uses: core/exec
    each: { n: [0, 3] }
    with: { command: [sh, -c, 'echo >>"$LEDGER"; cat data.txt; echo " $0 $OMP_NUM_THREADS $1"; exit $2', $stamp.stdout, "it's", $n], files: [$inputs.data] }
  all: { uses: core/collect, gather: n, onFailure: skip, with: { values: $work.stdout } }
outputs: { each: $work.stdout, all: $all.values, stamp: $stamp.stdout }`;

test('reproduce lays out a failed task without running it, and trace lists what is behind an output', async () => {
  const project = createProject(chain);
  writeFileSync(project.path('data.txt'), 'content');
  const { outputs } = await project.run('--input', 'data=data.txt');
  expect((await project.json('reproduce', 'work', '--out-dir', 'debug')).error).toContain('matches 2 tasks');
  expect(await project.json('reproduce', 'work[n=1]', '--out-dir', 'debug')).toMatchObject({
    files: ['command.sh', 'data.txt', 'inputs.json'],
    isAsRecorded: true,
  });
  expect(project.ledger()).toHaveLength(2);
  const again = await execa('sh', [project.path('debug/command.sh')], { env: project.env, reject: false });
  expect([again.stdout, again.exitCode]).toEqual([`content ${outputs.stamp} 1 it's`, 3]);
  expect((await project.json('reproduce', 'work[n=0]', '--out-dir', 'debug')).error).toContain('not empty');

  const behind = async (output: string) =>
    (await project.json('trace', output)).tasks.map(({ node, index, outcome }) => `${node}${index.n ?? ''} ${outcome}`);
  expect(await behind('each[n=0]')).toEqual(['stamp ran', 'work0 ran']);
  expect(await behind('all')).toEqual(['stamp ran', 'work0 ran', 'work1 failed', 'all ran']);
  expect(await behind('work[n=1]')).toEqual(['stamp ran', 'work1 failed']);
  expect((await project.start('trace', 'al')).stderr).toContain('Did you mean "all"?');
});

test("resume in a copy of a project takes the copy's files, and with a moved cache the original's", async () => {
  const project = createProject(chain);
  writeFileSync(project.path('data.txt'), 'original');
  await project.run('--input', `data=${project.path('data.txt')}`);
  const [copy, elsewhere] = [temporaryFolder(), temporaryFolder()];
  cpSync(project.folder, copy, { recursive: true });
  cpSync(project.path('.ccsflow'), join(elsewhere, '.ccsflow'), { recursive: true });
  writeFileSync(join(copy, 'data.txt'), 'copy');
  writeFileSync(
    join(copy, 'main.yaml'),
    readFileSync(project.path('main.yaml'), 'utf8').replace('{ each: $', '{ edited: $'),
  );
  const resume = async (cwd: string) => JSON.parse((await ccsflow(['resume'], { cwd, env: project.env })).stdout);
  expect(await resume(copy)).toMatchObject({ all: [expect.stringMatching(/^copy /)], edited: expect.anything() });
  expect((await resume(elsewhere)).all).toEqual([expect.stringMatching(/^original /)]);
});

test("a loop's round of a script is reproduced and traced, and why names an edit of the script", async () => {
  const workflow = (factor: number) => `
inputs: { start: integer }
nodes:
  grow:
    shell: |
      echo "{\\"value\\": $((value * ${factor}))}" | tee outputs.json
    with: { value: $inputs.start }
    outputs: { value: integer }
    repeat: { until: '\${{ grow.value > 20 }}', with: { value: $grow.value }, limit: 9 }
outputs: { grown: $grow.value }`;
  const project = createProject(workflow(3));
  const { stdout, stderr } = await project.start('run', 'main.yaml', '--input', 'start=7', '--input', 'start=1');
  expect(JSON.parse(stdout)).toEqual({ grown: 27 });
  expect(stderr).toContain('--input start takes one value, and got "start=7" and "start=1". Using the second.');
  expect((await project.json('trace', 'grown')).tasks.map(({ index }) => index.round)).toEqual([0, 1, 2]);
  await project.json('reproduce', 'grow[round=1]', '--out-dir', 'debug');
  expect((await execa('sh', [project.path('debug/command.sh')])).stdout).toBe('{"value": 9}');

  writeFileSync(project.path('main.yaml'), workflow(30));
  await project.run('--input', 'start=1');
  expect((await project.start('why')).stdout).toBe('grow[round=0]: its script changed');
});
