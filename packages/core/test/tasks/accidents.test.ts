import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { locateProgram, openRun } from '../../src/index.ts';
import { createRig } from '../support/rig.ts';

const shell = (script: string, ...args: string[]) => ({ command: ['sh', '-c', script, ...args] });

/** Three members, of which the second does `mishap`. */
const group = (mishap: string, more = {}) => ({
  nodes: {
    site: {
      uses: 'core/exec',
      each: { n: [1, 2, 3] },
      with: shell(`[ $0 != 2 ] || { ${mishap}; }; echo $0`, '$n'),
      ...more,
    },
    all: { uses: 'core/collect', gather: 'n', onFailure: 'skip', with: { values: '$site.stdout' } },
  },
  outputs: { all: '$all.values' },
});

const accidents: [string, object][] = [
  ['kill -9 $$', {}],
  ['kill -TERM $$', {}],
  ['sh -c "kill -9 \\$\\$"; exit $?', {}],
  ['echo x > /dev/full || { cat /etc/passwd > /dev/full; exit 1; }', {}],
  ['sleep 600', { resources: { time: 1 } }],
];

test.each(accidents.filter(([mishap]) => !mishap.includes('/dev/full') || existsSync('/dev/full')))(
  'neither a gather nor another attempt covers up "%s"',
  async (mishap, more) => {
    const result = await createRig().run(group(mishap, { ...more, retry: [shell('echo other')] }));
    expect(result).toMatchObject({
      outputs: { all: null },
      dropped: [],
      failures: [{ node: 'site', index: { n: 1 } }],
    });
  },
);

test('a command that fails by itself is still dropped, or tried with other settings', async () => {
  const rig = createRig();
  expect(await rig.run(group('exit 1'))).toMatchObject({ outputs: { all: ['1', '3'] }, failures: [] });
  const retried = await rig.run(group('exit 2', { retry: [shell('echo other')] }));
  expect(retried.outputs.all).toEqual(['1', 'other', '3']);
});

test("other settings may follow a program's own crash, but no gather drops it", async () => {
  const rig = createRig();
  expect(await rig.run(group('kill -SEGV $$'))).toMatchObject({ outputs: { all: null }, dropped: [] });
  const retried = await rig.run(group('kill -SEGV $$', { retry: [shell('echo other')] }));
  expect(retried.outputs.all).toEqual(['1', 'other', '3']);
});

test('the same calculation may be tried again after a kill', async () => {
  const rig = createRig();
  const mark = join(rig.folder, 'killed');
  const result = await rig.run(group(`[ -e ${mark} ] || { touch ${mark}; kill -9 $$; }`, { retry: [{}] }));
  expect(result.outputs.all).toEqual(['1', '2', '3']);
});

test('a program that is killed while it gives its version is not passed over for another', async () => {
  const program = { name: 'sh', executable: 'sh', version: (probe) => probe(['-c', 'kill -9 $$']) };
  await expect(locateProgram(program)).rejects.toMatchObject({
    reason: 'broken',
    message: expect.stringContaining('SIGKILL'),
  });
});

test('a remembered failure is told from a fresh one, and from its twin in the same run', async () => {
  const rig = createRig();
  const workflow = { nodes: { a: { uses: 't/echo', each: { v: ['bad', 'bad'] }, with: { value: '$v' } } } };
  const marks = async (more = {}) => (await rig.run(workflow, {}, more)).failures.map(({ remembered }) => remembered);
  expect(await marks()).toEqual([undefined, undefined]);
  expect(await marks()).toEqual([true, true]);
  expect(openRun(rig.cacheFolder).readTasks()).toMatchObject([{ remembered: true }, { remembered: true }]);
  expect(await marks({ retryFailed: true })).toEqual([undefined, undefined]);
});
