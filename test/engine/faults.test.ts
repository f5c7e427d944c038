import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { eventually, isRunning } from '../../packages/core/test/support/processes.ts';
import { seeded } from '../../packages/core/test/support/random-graph.ts';
import { root } from '../support/cli.ts';
import { createProject, squares, squaresUpTo } from './project.ts';

const cli = [process.execPath, join(root, 'dist/cli.js')];

test('kill -9 at 50 random moments repeats only the tasks that were in flight', async () => {
  // Each round lets only a few more tasks through, so that however slow the test is, the run is still going.
  const count = 320;
  const project = createProject(squares(count, 'while [ $0 -ge 0$(cat "$GATE") ]; do sleep 0.05; done'));
  const below = seeded(9);
  const committed = () => project.entries().flatMap(({ log }) => log[0]?.command?.at(-1) ?? []);
  let killedAtWork = 0;
  for (let round = 0; round < 50; round++) {
    const [done, before] = [committed(), project.ledger().length];
    writeFileSync(project.env.GATE, String(done.length + 6));
    const driver = project.start('run', 'main.yaml', '--cores', '2');
    // One round in five dies while it starts up or reads the cache; the others at some point among the tasks.
    const tasksFirst = below(5);
    while (driver.exitCode === null && project.ledger().length < before + tasksFirst) await sleep(2);
    await sleep(below(tasksFirst === 0 ? 300 : 12));
    driver.kill('SIGKILL');
    expect((await driver).signal).toBe('SIGKILL');
    const started = project.ledger().slice(before);
    expect(started.filter((item) => done.includes(item))).toEqual([]);
    if (started.length > 0) killedAtWork++;
  }
  writeFileSync(project.env.GATE, String(count));
  const { outputs, dropped, exitCode } = await project.run();
  expect([outputs, dropped, exitCode]).toEqual([squaresUpTo(count), [], 0]);
  expect(killedAtWork).toBeGreaterThan(30);
  expect(project.ledger().length).toBeLessThanOrEqual(count + 50 * 2);
  expect((await project.json('cache', 'verify')).damaged).toEqual([]);
});

const canMount = spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'none', tmpdir()]).status === 0;

test.skipIf(!canMount)('a full disk gives no wrong result, and loses none that was stored', async () => {
  // Random text, so that the results fill the disk although they are packed.
  const project = createProject(squares(60, 'head -c 1500 /dev/urandom | base64 >&2'));
  mkdirSync(project.path('small'));
  // The small disk exists only within this shell.
  const script = `mount -t tmpfs -o size=128k none small
    "$@" >full.json; echo $? >status; cp "$LEDGER" started; cp -r small/cache .ccsflow`;
  const command = [...cli, 'run', 'main.yaml', '--json', '--cache', 'small/cache', '--cores', '2'];
  await execa('unshare', ['-rm', 'sh', '-c', script, 'sh', ...command], { cwd: project.folder, env: project.env });
  const full = JSON.parse(readFileSync(project.path('full.json'), 'utf8'));
  expect(readFileSync(project.path('status'), 'utf8')).toBe('1\n');
  expect([full.outputs, full.dropped]).toEqual([{ squares: null }, []]);
  expect(full.failures[0].error).toMatch(/could not be stored.*no space is left/);
  expect(full.tasks.ran).toBeGreaterThan(10);
  expect(project.ledger().length).toBeLessThanOrEqual(full.tasks.ran + 2);
  expect(await project.run()).toMatchObject({ outputs: squaresUpTo(60), tasks: { cached: full.tasks.ran, failed: 0 } });
});

test('a write that is cut short leaves no entry', async () => {
  // Random text, since a large entry is compressed. It comes last, since no task starts once the cache is full.
  const project = createProject(squares(3, '[ $0 != 2 ] || head -c 11000 /dev/urandom | base64 >&2'));
  const limited = ['-c', 'ulimit -f 16; exec "$@"', 'sh', ...cli, 'run', 'main.yaml', '--json', '--cores=1'];
  const { stdout, exitCode } = await execa('sh', limited, { cwd: project.folder, env: project.env, reject: false });
  expect([exitCode, JSON.parse(stdout).outputs]).toEqual([1, { squares: null }]);
  expect(await project.run()).toMatchObject({ outputs: squaresUpTo(3), tasks: { cached: 2 } });
});

test('a truncated, edited or misplaced entry is a miss', async () => {
  const project = createProject(squares(6));
  await project.run('--cores', '1');
  const pack = project.path(`.ccsflow/packs/${readdirSync(project.path('.ccsflow/packs')).sort()[1]}`);
  const bytes = readFileSync(pack);
  const placeOf = (text: string) => {
    const start = bytes.lastIndexOf('{"format"', bytes.indexOf(`"stdout":"${text}"`));
    return [start, bytes.indexOf('\n', start) + 1] as const;
  };
  const [cut, emptied, edited, replaced, source] = ['1', '4', '9', '16', '25'].map(placeOf);
  bytes.writeUInt32BE(cut[1] - cut[0] - 10, cut[0] - 4);
  bytes.fill(0, ...emptied);
  bytes.write('"stdout":"8"', bytes.indexOf('"stdout":"9"', edited[0]));
  bytes.copy(bytes, replaced[0], source[0], source[0] + replaced[1] - replaced[0]);
  writeFileSync(pack, bytes);
  const { damaged, exitCode } = await project.json('cache', 'verify');
  expect([damaged.length, exitCode]).toEqual([4, 1]);
  expect(await project.run()).toMatchObject({ outputs: squaresUpTo(6), tasks: { ran: 4, cached: 3 } });
  expect((await project.start('why')).stdout).toBe(
    'square (4 tasks): nothing changed, but its result had been pruned or damaged',
  );
  await project.json('cache', 'prune');
  expect(await project.json('cache', 'verify')).toMatchObject({ sound: 7, damaged: [] });
});

test('two runs share one cache', async () => {
  const project = createProject(squares(60, 'until [ -e "$GATE" ]; do sleep 0.05; done'));
  const runs = [project.run('--cores', '2'), project.run('--cores', '2')];
  await eventually(() => expect(project.ledger()).toHaveLength(4));
  project.openGate();
  for (const run of await Promise.all(runs)) expect(run).toMatchObject({ outputs: squaresUpTo(60), exitCode: 0 });
  expect((await project.run()).tasks).toMatchObject({ ran: 0, cached: 61 });
});

const hanging = (settings = '') => `
nodes:
  quick: { uses: core/exec, with: { command: [echo, done] } }
  hang:
    uses: core/exec
    with: { command: [sh, -c, '[ -e "$GATE" ] && exit; trap "" TERM; touch file; sleep 600 & echo $$ $! >>"$LEDGER"; wait', $quick.stdout] }
    ${settings}
outputs: { quick: $quick.stdout }`;

test('a hung child is stopped at its time limit, which is not remembered', async () => {
  const project = createProject(hanging('resources: { time: 1s }'));
  const { outputs, failures, exitCode } = await project.run();
  expect([outputs, failures[0].error, exitCode]).toEqual([{ quick: 'done' }, expect.stringContaining('time limit'), 1]);
  expect(
    project
      .ledger()
      .flatMap((line) => line.split(' ').map(Number))
      .filter(isRunning),
  ).toEqual([]);
  project.openGate();
  writeFileSync(project.path('main.yaml'), hanging());
  expect((await project.run()).tasks).toMatchObject({ ran: 1, cached: 1 });
});

test.each([
  ['SIGINT', 'interrupted'],
  ['SIGKILL', 'killed'],
] as const)('%s leaves no child and no scratch, and the run can be resumed', async (signal, state) => {
  const project = createProject(hanging());
  const driver = project.start('run', 'main.yaml');
  const pids = await eventually(() => project.ledger()[0].split(' ').map(Number));
  driver.kill(signal);
  const { exitCode } = await driver;
  const allGone = () => expect([pids.filter(isRunning), project.scratch()]).toEqual([[], []]);
  if (signal === 'SIGKILL') await eventually(allGone);
  else expect(exitCode).toBe(130);
  allGone();
  expect((await project.json('status')).state).toBe(state);
  project.openGate();
  expect(await project.json('resume')).toMatchObject({ tasks: { ran: 1, cached: 1 }, exitCode: 0 });
});

test('a child that prints 1 GB neither fills the cache nor gives part of its output as the whole', async () => {
  const project = createProject(`
nodes:
  noisy: { uses: core/exec, with: { command: [sh, -c, 'yes | head -c 1000000000 >&2; echo fine'] } }
  flood: { uses: core/exec, with: { command: [sh, -c, 'yes | head -c 1000000000'] } }
outputs: { noisy: $noisy.stdout, flood: $flood.stdout }`);
  const { outputs, failures } = await project.run();
  expect(outputs).toEqual({ noisy: 'fine', flood: null });
  expect(failures).toMatchObject([{ node: 'flood', error: expect.stringContaining('more than the limit of 32 MB') }]);
  expect((await project.json('cache')).bytes).toBeLessThan(200_000);
});

test('a plugin that logs, never settles or ignores its time limit spoils neither the output nor the exit', async () => {
  const project = createProject(`
plugins: [./rude.js]
nodes:
  stuck: { uses: rude/wait, each: { n: [1, 2] }, with: { n: $n } }
  late: { uses: rude/wait, with: { n: 1000000 }, resources: { time: 0.1 } }`);
  writeFileSync(
    project.path('rude.js'),
    `const run = ({ n }) => new Promise((resolve) => (console.log('hello'), n > 2 && setTimeout(resolve, n)));
     const inputs = { type: 'object', properties: { n: { type: 'number' } } };
     export default { name: 'rude', nodes: { wait: { version: 1, inputs, outputs: { type: 'object' }, run } } };`,
  );
  const both = readFileSync(project.path('main.yaml'), 'utf8');
  writeFileSync(project.path('main.yaml'), both.replace(/ {2}late.*/, ''));
  const stuck = { error: expect.stringMatching(/The plugin "rude".*never settled/) };
  expect(await project.run('--cores', '1')).toMatchObject({ failures: [stuck, stuck], exitCode: 1 });
  writeFileSync(project.path('main.yaml'), both.replace(/ {2}stuck.*/, ''));
  expect(await project.run()).toMatchObject({
    failures: [{ error: expect.stringContaining('time limit') }],
    exitCode: 1,
  });
});

test('what a plugin makes after catching a kill is neither used nor remembered', async () => {
  const project = createProject(`
plugins: [./lenient.js]
nodes:
  killed: { uses: lenient/try, with: { script: 'kill -9 $$' } }
  failed: { uses: lenient/try, with: { script: 'exit 1' } }
outputs: { killed: $killed.worked }`);
  writeFileSync(
    project.path('lenient.js'),
    `const run = ({ script }, { exec }) => exec('sh', ['-c', script]).then(() => ({ worked: true }), () => ({ worked: false }));
     const inputs = { type: 'object', properties: { script: { type: 'string' } } };
     const outputs = { type: 'object', properties: { worked: { type: 'boolean' } } };
     export default { name: 'lenient', nodes: { try: { version: 1, inputs, outputs, run } } };`,
  );
  expect(await project.run()).toMatchObject({ outputs: { killed: null }, tasks: { ran: 1, failed: 1 } });
  expect((await project.run()).tasks).toMatchObject({ failed: 1, cached: 1 });
});
