import { execa } from 'execa';
import { afterEach, expect, test } from 'vitest';
import { temporaryFolder } from '../../../../test/support/cli.ts';
import { runAttempt } from '../../src/attempt/attempt.ts';
import { NodeFailure, type Context } from '../../src/index.ts';
import { formatLog } from '../../src/processes/log.ts';
import { closeIdleProcesses } from '../../src/processes/warm-process.ts';
import { buildScript, eventually, isRunning } from '../support/processes.ts';

/** Runs each request as a shell command. */
const server = ['-c', 'while read -r line; do eval "$line"; done'];

function attempt(run: (ask: (request: string) => Promise<string>) => unknown, time?: number) {
  const node = {
    run: async (_: unknown, { ask }: Context) => ({ value: await run((request) => ask('sh', server, request)) }),
  };
  return runAttempt({ node, inputs: {}, resources: { cores: 1, memory: 100, time }, programs: {} });
}

async function serverId() {
  const result = await attempt((ask) => ask('echo $$'));
  return Number('outputs' in result && result.outputs.value);
}

afterEach(closeIdleProcesses);

test('later tasks reuse a process, and tasks side by side have one each', async () => {
  const first = await serverId();
  expect(await serverId()).toBe(first);
  const pair = await Promise.all([serverId(), serverId()]);
  expect(new Set([first, ...pair]).size).toBe(2);
  await closeIdleProcesses();
  expect(pair.filter(isRunning)).toEqual([]);
});

test("requests side by side get their own answers, and standard error goes to the asker's log", async () => {
  const first = await attempt((ask) => Promise.all([ask('echo one >&2; echo Å'), ask('echo $OMP_NUM_THREADS')]));
  const second = await attempt((ask) => ask('echo two >&2; echo'));
  expect(first).toMatchObject({ outputs: { value: ['Å', '1'] } });
  expect(formatLog(first.log)).toMatch(/\[standard error]\none\n\[answered 2 requests/);
  expect(formatLog(second.log)).toMatch(/\[standard error]\ntwo\n\[answered 1 request /);
});

test('a process that dies while idle is replaced', async () => {
  const first = await serverId();
  process.kill(first, 'SIGKILL');
  await eventually(() => expect(() => process.kill(first, 0)).toThrow());
  expect(await serverId()).toBeGreaterThan(0);
});

test.each([
  ['kill -9 $$', 'killed', /killed by SIGKILL/],
  ['echo why >&2; exit 3', 'killed', /status 3 before it answered: why/],
  ['printf half; exit 0', 'killed', /before it answered/],
  ['printf "a\\nb\\n"', 'set-up', /more than one line/],
])('"%s" is an accident, whatever the node makes of it', async (request, cause, error) => {
  const diagnose = () => Promise.reject(new NodeFailure('no convergence'));
  for (const reaction of [diagnose, () => 'a fallback']) {
    const result = await attempt((ask) => ask(request).catch(reaction));
    expect(result).toMatchObject({ cause, error: expect.stringMatching(error) });
  }
  expect(await serverId()).toBeGreaterThan(0);
});

test('a time-out stops the process, so that its late answer reaches nobody', async () => {
  const first = await serverId();
  expect(await attempt((ask) => ask('sleep 600; echo late'), 0.05)).toMatchObject({ cause: 'timeout' });
  expect(isRunning(first)).toBe(false);
});

test('a request with a line break is refused', async () => {
  expect(await attempt((ask) => ask('echo a\necho b'))).toMatchObject({ error: expect.stringMatching(/one line/) });
});

test.each(['', "process.kill(process.pid, 'SIGKILL')"])(
  'no process outlives a driver that ends by "%s"',
  async (end) => {
    const script = `
    import { runAttempt } from './attempt/attempt.ts';
    const run = async (_, { ask }) => console.log(await ask('sh', ['-c', 'read line; echo $$; sleep 600'], ''));
    runAttempt({ node: { run }, inputs: {}, resources: { cores: 1 }, programs: {} }).then(() => { ${end} });`;
    const { stdout } = await execa(process.execPath, [buildScript(temporaryFolder(), script)], { reject: false });
    expect(Number(stdout)).toBeGreaterThan(0);
    await eventually(() => expect(isRunning(Number(stdout))).toBe(false));
  },
);
