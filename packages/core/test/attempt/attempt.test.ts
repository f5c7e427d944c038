import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../../../test/support/cli.ts';
import { runAttempt, type AttemptRequest } from '../../src/attempt/attempt.ts';
import { formatLog } from '../../src/processes/log.ts';
import { NodeFailure, type Context } from '../../src/index.ts';
import { buildScript, eventually, isRunning, wordsWritten } from '../support/processes.ts';

function attempt(run: (context: Context) => unknown, more: Partial<AttemptRequest> = {}) {
  const node = { run: async (_: unknown, context: Context) => ({ value: await run(context) }) };
  return runAttempt({ node, inputs: {}, resources: { cores: 3, memory: 100 }, programs: {}, ...more });
}

const shell =
  (script: string, options = {}) =>
  ({ exec }: Context) =>
    exec('sh', ['-c', script], options);

/** Ignores SIGTERM, and has one child in its own process group and one in another. */
const stubbornTree = (file: string) =>
  `trap "" TERM; touch junk; sleep 600 & a=$!; set -m; sleep 600 & echo "$PWD $$ $a $!" > '${file}'; wait`;

test('a child gets its input, its thread counts and its arguments untouched', async () => {
  const script = 'cat; echo " $OMP_NUM_THREADS $OPENBLAS_NUM_THREADS $MKL_NUM_THREADS $MINE" "$@"';
  const result = await attempt(({ exec }) =>
    exec('sh', ['-c', script, 'sh', '$(id)', '--help', 2], { stdin: 'in', env: { MINE: 'x' } }),
  );
  expect(result).toMatchObject({ outputs: { value: { stdout: 'in 3 3 3 x $(id) --help 2\n', exitCode: 0 } } });
});

test('a program can ask for the largest stack', async () => {
  const program = { name: 'sh', executable: 'sh', version: async () => '1', largeStack: true };
  const programs = { sh: { name: 'sh', path: '/bin/sh', version: '1', source: 'path' as const } };
  const script = 'test "$(ulimit -S -s)" = "$(ulimit -H -s)" && echo "$0"';
  const result = await attempt(({ exec }) => exec(program, ['-c', script, '$(id) x']), { programs });
  expect(result).toMatchObject({ outputs: { value: { stdout: '$(id) x\n' } } });
});

test('each attempt has an empty folder that then goes', async () => {
  const seen: string[] = [];
  for (const litter of [false, true, false]) {
    const result = await attempt(({ scratch }) => {
      seen.push(scratch);
      const found = readdirSync(scratch);
      if (litter) writeFileSync(join(scratch, 'litter'), '');
      return found;
    });
    expect(result).toMatchObject({ outputs: { value: [] } });
  }
  expect(new Set(seen).size).toBe(3);
  expect(seen.filter(existsSync)).toEqual([]);
});

test('a failure keeps its files and its log', async () => {
  const keepIn = join(temporaryFolder(), 'kept');
  const result = await attempt(
    (context) => {
      context.keep('raw.txt', 'absent.txt');
      context.log('starting');
      return shell('echo raw > raw.txt; echo out; echo why >&2; exit 3')(context);
    },
    { keepIn },
  );
  expect(result).toMatchObject({ cause: 'exit', error: 'sh exited with status 3: why', kept: ['raw.txt'] });
  expect(readFileSync(join(keepIn, 'raw.txt'), 'utf8')).toBe('raw\n');
  expect(formatLog(result.log)).toMatch(
    /^starting\n\$ sh -c 'echo raw.*'\nout\n\[standard error]\nwhy\n\[exit status 3/,
  );
});

const diagnose = () => Promise.reject(new NodeFailure('no convergence'));
const lenient = { allowFailure: true };

test.each<[string, (context: Context) => unknown, string, RegExp]>([
  ['a diagnosis', (context) => shell('exit 1', lenient)(context).then(diagnose), 'diagnosed', /no convergence/],
  ['a kill', shell('kill -9 $$', lenient), 'killed', /SIGKILL/],
  ['a kill behind a wrapper', shell('exit 137', lenient), 'killed', /SIGKILL/],
  ['a kill taken for a diagnosis', (context) => shell('kill -9 $$')(context).catch(diagnose), 'killed', /SIGKILL/],
  [
    'a kill that the program caught',
    shell('echo external termination of xtb >&2; exit 1', lenient),
    'killed',
    /from outside/,
  ],
  ['lack of memory', shell('echo MemoryError >&2; exit 1', lenient), 'killed', /out of memory/],
  ['a full quota', shell('echo "Disk quota exceeded" >&2; exit 1', lenient), 'disk-full', /quota/],
  ['an absent command', ({ exec }) => exec('no-such-command', []), 'error', /"no-such-command": it is not on PATH/],
  ['keeping a file from outside', ({ keep }) => keep('a/../../x'), 'error', /inside the scratch folder/],
])('%s is classified', async (_, run, cause, error) => {
  expect(await attempt(run)).toMatchObject({ cause, error: expect.stringMatching(error) });
});

test('the time limit ends a node that ignores its signal', async () => {
  const resources = { cores: 1, memory: 1, time: 0.05 };
  expect(await attempt(() => new Promise(() => {}), { resources })).toMatchObject({ cause: 'timeout' });
  expect(await attempt(shell('sleep 600'), { resources })).toMatchObject({ cause: 'timeout' });
});

test('what a child leaves running neither holds up the task nor outlives it', async () => {
  let pid = 0;
  await attempt(async (context) => (pid = Number((await shell('sleep 600 & echo $!')(context)).stdout)));
  expect(pid).toBeGreaterThan(0);
  await eventually(() => expect(isRunning(pid)).toBe(false));
});

test('an interruption stops the whole tree and removes the scratch', async () => {
  const file = join(temporaryFolder(), 'started');
  const controller = new AbortController();
  const running = attempt(({ exec }) => exec('bash', ['-c', stubbornTree(file)]), { signal: controller.signal });
  const [scratch, ...pids] = await wordsWritten(file);
  expect(pids.map(Number).filter(isRunning)).toHaveLength(3);
  controller.abort();
  await expect(running).rejects.toMatchObject({ name: 'AbortError' });
  expect(existsSync(scratch!)).toBe(false);
  await eventually(() => expect(pids.map(Number).filter(isRunning)).toEqual([]));
});

const driver = `
  import { runAttempt } from './attempt/attempt.ts';
  const run = async (_, { exec }) => {
    const { stdout, truncated } = await exec('bash', ['-c', process.argv[2]]);
    return { length: stdout.length, end: stdout.slice(-4), truncated, kilobytes: process.resourceUsage().maxRSS };
  };
  runAttempt({ node: { run }, inputs: {}, resources: { cores: 1 }, programs: {} })
    .then(({ outputs, log }) => console.log(JSON.stringify({ ...outputs, logged: formatted(log) })));
  const formatted = (log) => log[0].stdout.length;`;

test('children and scratch do not outlive a driver killed with SIGKILL', async () => {
  const folder = temporaryFolder();
  const file = join(folder, 'started');
  const running = execa(process.execPath, [buildScript(folder, driver), stubbornTree(file)], { reject: false });
  const [scratch, ...pids] = await wordsWritten(file);
  expect(pids.map(Number).filter(isRunning)).toHaveLength(3);
  running.kill('SIGKILL');
  await eventually(() => expect([pids.map(Number).filter(isRunning), existsSync(scratch!)]).toEqual([[], false]));
});

test('of 1 GB of output, only the end is held', async () => {
  const script = buildScript(temporaryFolder(), driver);
  const { stdout } = await execa(process.execPath, [script, 'dd if=/dev/zero bs=1048576 count=1024; echo end']);
  const result = JSON.parse(stdout);
  expect(result).toMatchObject({ length: 32 * 1024 * 1024, end: 'end\n', truncated: true });
  expect(result.kilobytes).toBeLessThan(400_000);
  expect(result.logged).toBeLessThan(20_000);
});

test('output that is data stays out of the log, unless the command fails', async () => {
  const options = { stdoutIsData: true, allowFailure: true };
  expect(await attempt(shell('echo 1 2', options))).toMatchObject({
    outputs: { value: { stdout: '1 2\n' } },
    log: [{ stdout: '' }],
  });
  expect((await attempt(shell('echo 1 2; exit 1', options))).log).toMatchObject([{ stdout: '1 2\n' }]);
});
