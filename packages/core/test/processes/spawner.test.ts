import { fork } from 'node:child_process';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../../../test/support/cli.ts';
import { runChild } from '../../src/processes/child.ts';
import { Spawner } from '../../src/processes/spawner.ts';
import { eventually, isRunning } from '../support/processes.ts';

const options = { cwd: '/usr', env: { PATH: process.env.PATH, WORD: 'é $HOME' } };
const hanging = ['-c', 'trap "" TERM; sleep 600 & echo $PPID $!; wait'];

function startSpawner() {
  const spawner = new Spawner();
  onTestFinished(() => spawner.closeIfIdle());
  return spawner;
}

/** Starts a command that never ends, and gives the ids of the spawner and of the command's own child. */
async function hang(spawner: Spawner, signal?: AbortSignal) {
  let ended: Promise<unknown>;
  const printed = await new Promise(
    (onOutput) => (ended = spawner.run('sh', hanging, { ...options, signal, onOutput })),
  );
  const [spawnerId, childId] = String(printed).split(' ').map(Number);
  return { ended: ended!, spawnerId, childId };
}

test.each(['pwd; echo "$WORD" >&2; cat; exit 3', 'kill -SEGV $$'])(
  '"%s" ends as it does in the driver',
  async (script) => {
    const given = { ...options, stdin: 'in' };
    const expected = await runChild('sh', ['-c', script], given);
    expect(await startSpawner().run('sh', ['-c', script], given)).toEqual({ ...expected, seconds: expect.any(Number) });
  },
);

test('a command that cannot be started says why', async () => {
  await expect(startSpawner().run('absent', [], options)).rejects.toMatchObject({
    kind: 'error',
    message: 'cannot run "absent": it is not on PATH',
  });
});

test('an abort stops all that a command started', async () => {
  const stop = new AbortController();
  const { ended, childId } = await hang(startSpawner(), stop.signal);
  stop.abort();
  expect(await ended).toMatchObject({ signal: 'SIGKILL' });
  await eventually(() => expect(isRunning(childId)).toBe(false));
});

test("the spawner's death is an accident, and leaves no child", async () => {
  const { ended, spawnerId, childId } = await hang(new Spawner());
  process.kill(spawnerId, 'SIGKILL');
  await expect(ended).rejects.toMatchObject({ kind: 'killed' });
  await eventually(() => expect(isRunning(childId)).toBe(false));
});

test("the driver's death leaves no child", async () => {
  const spawner = fork(join(root, 'dist/spawner.js'), { execArgv: [] });
  spawner.send({ id: 0, file: 'sh', args: hanging, options });
  const output = await new Promise<string>((resolve) =>
    spawner.on('message', ({ output }) => output && resolve(output)),
  );
  spawner.disconnect();
  await eventually(() => expect(output.split(' ').map(Number).filter(isRunning)).toEqual([]));
});
