import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { defineNode, explainRun, File, openRun, Type } from '../../src/index.ts';
import { createRig } from '../support/rig.ts';

const one = (node: object) => ({ nodes: { a: { uses: 't/echo', ...node } }, outputs: { a: '$a.value' } });
const why = ({ cacheFolder }) => explainRun(cacheFolder, openRun(cacheFolder)).flatMap(({ reasons }) => reasons);

const read = defineNode({
  description: '',
  version: 1,
  inputs: Type.Object({ file: File }),
  outputs: Type.Object({ value: Type.String(), copy: File }),
  run({ file }, { scratch }) {
    writeFileSync(join(scratch, 'copy.txt'), readFileSync(file));
    return { value: readFileSync(file, 'utf8'), copy: 'copy.txt' };
  },
});

describe('a key', () => {
  test('ignores ids, key order, resources and whether a default is written out', async () => {
    const rig = createRig();
    await rig.run(one({ with: { value: { x: 1, y: 2 } } }));
    const other = { uses: 't/echo', with: { salt: 0, value: { y: 2, x: 1 } }, resources: { cores: 2, time: 99 } };
    expect((await rig.run({ nodes: { other } })).tasks).toMatchObject({ ran: 0, cached: 1 });
  });

  test("follows inputs and the node's version, and `why` names which", async () => {
    const rig = createRig();
    await rig.run(one({ with: { value: 1 } }));
    await rig.run(one({ with: { value: '1' } }));
    expect(why(rig)).toEqual(['input "value" changed from 1 to "1"']);
    rig.plugin.nodes.echo.version = 2;
    await rig.run(one({ with: { value: '1' } }));
    expect(why(rig)).toEqual(['the version of t/echo changed from 1 to 2']);
  });

  test("follows a program's version, not its path", async () => {
    const rig = createRig();
    rig.plugin.nodes.echo.programs = [{ name: 'tool', executable: 'tool', version: async () => '' }];
    const run = (path: string, version: string) =>
      rig.run(one({ with: { value: 1 } }), {}, { config: { programs: { tool: { path, version } }, slurm: {} } });
    await run('/bin/true', '1');
    expect((await run('/bin/sh', '1')).tasks.cached).toBe(1);
    await run('/bin/sh', '2');
    expect(why(rig)).toEqual(['the version of the program "tool" changed from 1 to 2']);
  });

  test("follows a file's content, not its path", async () => {
    const rig = createRig({ read });
    const run = (file: string, text: string) => (
      rig.write(file, text),
      rig.run(one({ uses: 't/read', with: { file } }))
    );
    await run('a.txt', 'one');
    expect((await run('elsewhere/b.txt', 'one')).tasks.cached).toBe(1);
    expect((await run('a.txt', 'two')).outputs.a).toBe('two');
    expect(why(rig)).toEqual([expect.stringContaining('input "file" changed (a file')]);
  });

  test('follows the content of a file that is given as a word of a command', async () => {
    const rig = createRig();
    const cat = { uses: 'core/exec', with: { command: ['cat', '$inputs.data'] } };
    const workflow = { inputs: { data: 'file' }, nodes: { cat }, outputs: { text: '$cat.stdout' } };
    const run = (text: string) => rig.run(workflow, { data: rig.write('a.txt', text) });
    await run('one');
    expect((await run('two')).outputs).toEqual({ text: 'two' });
    expect(why(rig)).toEqual([`the file "${join(rig.folder, 'a.txt')}" changed`]);
    expect((await run('one')).tasks.cached).toBe(1);
  });

  test('of core/exec follows the names of its files, which the command sees', async () => {
    const rig = createRig();
    for (const name of ['a.txt', 'b.txt']) {
      rig.write(name, 'the same');
      const list = { uses: 'core/exec', with: { command: ['ls'], files: [name] } };
      expect((await rig.run({ nodes: { list }, outputs: { name: '$list.stdout' } })).outputs).toEqual({ name });
    }
  });

  test('is not given the result of a file that was edited under the task', async () => {
    const edit = { ...read, run: (inputs, context) => (writeFileSync(inputs.file, 'two'), read.run(inputs, context)) };
    const rig = createRig({ edit });
    for (let round = 0; round < 2; round++) {
      rig.write('a.txt', 'one');
      expect((await rig.run(one({ uses: 't/edit', with: { file: 'a.txt' } }))).tasks.ran).toBe(1);
    }
  });
});

test('a file that a node gives is stored, moves with the cache, and is verified', async () => {
  const rig = createRig({ read });
  rig.write('a.txt', 'one');
  const workflow = { nodes: { a: { uses: 't/read', with: { file: 'a.txt' } } }, outputs: { copy: '$a.copy' } };
  expect(readFileSync((await rig.run(workflow)).outputs.copy, 'utf8')).toBe('one');
  const cacheFolder = join(rig.folder, 'moved');
  renameSync(rig.cacheFolder, cacheFolder);
  const moved = await rig.run(workflow, {}, { cacheFolder });
  expect([moved.tasks.cached, readFileSync(moved.outputs.copy, 'utf8')]).toEqual([1, 'one']);
  writeFileSync(moved.outputs.copy, 'eno');
  const mended = await rig.run(workflow, {}, { cacheFolder });
  expect([mended.tasks.ran, readFileSync(mended.outputs.copy, 'utf8')]).toEqual([1, 'one']);
});

test('identical tasks run once, unless they are not to be cached', async () => {
  const rig = createRig();
  const node = { each: { item: [1, 2, 3, 4] }, with: { value: 1 } };
  expect((await rig.run(one(node), {}, { cores: 4 })).tasks).toMatchObject({ ran: 1, cached: 3 });
  for (let round = 0; round < 2; round++) expect((await rig.run(one({ ...node, cache: false }))).tasks.ran).toBe(4);
  expect(why(rig)[0]).toBe('it is never cached (cache: false)');
});

describe('a failure', () => {
  test('that was diagnosed is remembered until retryFailed', async () => {
    const rig = createRig();
    const workflow = one({ with: { value: 'bad' } });
    await rig.run(workflow);
    expect([(await rig.run(workflow)).failures[0].error, rig.calls.length]).toEqual(['a bad value', 1]);
    await rig.run(workflow, {}, { retryFailed: true });
    expect(rig.calls).toHaveLength(2);
  });

  test('that was not diagnosed is not remembered', async () => {
    const rig = createRig();
    for (let round = 0; round < 2; round++) await rig.run(one({ with: { value: 'crash' } }));
    expect([rig.calls.length, why(rig)]).toEqual([2, ['it failed before, in a way that is not remembered']]);
  });

  test('is not repeated once a later attempt has succeeded', async () => {
    const rig = createRig();
    const workflow = one({
      with: { value: 'crash' },
      retry: [{ value: 'bad' }, { value: 'good' }, { value: 'unused' }],
    });
    expect((await rig.run(workflow)).tasks).toMatchObject({ ran: 1, failed: 0 });
    expect(
      openRun(rig.cacheFolder)
        .readTasks()[0]
        .attempts.map(({ error }) => error),
    ).toEqual(['a crash', 'a bad value', undefined]);
    expect((await rig.run(workflow)).outputs.a).toBe('good');
    expect(rig.calls).toEqual(['crash', 'bad', 'good']);
  });

  test('must have happened before a cached fallback counts', async () => {
    const rig = createRig();
    await rig.run(one({ with: { value: 'crude' } }));
    expect((await rig.run(one({ with: { value: 'tight' }, retry: [{ value: 'crude' }] }))).outputs.a).toBe('tight');
  });

  test('that a fallback got round is tried again with retryFailed', async () => {
    const rig = createRig();
    const workflow = one({ with: { value: 'crash' }, retry: [{ value: 'good' }] });
    await rig.run(workflow);
    await rig.run(workflow, {}, { retryFailed: true });
    expect(rig.calls).toEqual(['crash', 'good', 'crash']);
  });

  test("at the time limit is not replaced by a sibling's result", async () => {
    const sleep = {
      ...read,
      inputs: Type.Object({ hangs: Type.Boolean() }),
      outputs: Type.Object({}),
      run: ({ hangs }) => (hangs ? new Promise(() => {}) : {}),
    };
    const nodes = {
      a: {
        uses: 't/sleep',
        each: { hangs: [false, true] },
        with: { hangs: '$hangs' },
        resources: { time: 0.05 },
        retry: [{ hangs: false }],
      },
    };
    const rig = createRig({ sleep });
    for (let round = 0; round < 2; round++) {
      const { failures } = await rig.run({ nodes }, {}, { cores: 1 });
      expect(failures).toMatchObject([{ index: { hangs: 1 }, error: expect.stringContaining('time limit') }]);
    }
  });

  test.each([{ value: 'text' }, { value: NaN }, {}, undefined])(
    'of outputs such as %o blames the plugin',
    async (outputs) => {
      const wrong = {
        ...read,
        inputs: Type.Object({}),
        outputs: Type.Object({ value: Type.Number() }),
        run: () => outputs,
      };
      const { failures } = await createRig({ wrong }).run(one({ uses: 't/wrong' }));
      expect(failures[0].error).toMatch(/^The plugin "t" is at fault: the outputs of t\/wrong break its schema/);
    },
  );
});

test('a dry run says what is cached, would run and is not yet known, and writes nothing', async () => {
  const rig = createRig();
  const workflow = `
inputs: { items: 'any[]' }
nodes:
  a: { uses: t/echo, each: { item: $inputs.items }, with: { value: $item } }
  b: { uses: t/echo, with: { value: [$a.value] } }`;
  await rig.forecast(workflow, { items: [1] });
  expect(existsSync(rig.cacheFolder)).toBe(false);
  await rig.run(workflow, { items: [1, 'bad'] });
  expect(await rig.forecast(workflow, { items: [1, 'bad', 2] })).toMatchObject([
    { node: 'a', cached: 1, failed: 1, wouldRun: 1, unknown: 0 },
    { node: 'b', cached: 1, skipped: 1, wouldRun: 0, unknown: 1 },
  ]);
  expect(rig.calls).toHaveLength(3);
});

test("a methods sentence is given the version of the task's key", async () => {
  const rig = createRig();
  rig.plugin.nodes.echo.versionFor = ({ value }) => (value === 'wb97x' ? 2 : undefined);
  rig.plugin.nodes.echo.methods = ({ settings, version }) => ({ sentence: `${settings.value} ${version}` });
  await rig.run(one({ each: { name: ['b3lyp', 'wb97x'] }, with: { value: '$name' } }), {}, { cores: 1 });
  expect(openRun(rig.cacheFolder).graph.nodes[0].methods).toEqual([{ sentence: 'b3lyp 1' }, { sentence: 'wb97x 2' }]);
});

test('the record gives back the result', async () => {
  const rig = createRig();
  const { outputs, ...node } = one({ each: { item: ['é\n', 'bad'] }, with: { value: '$item' } });
  const result = await rig.run({ ...node, outputs: { ...outputs, plain: 1, list: [[], 2] } });
  expect(openRun(rig.cacheFolder).readResult()).toEqual(result);
});

test('the record has the workflow, the inputs, and the settings that all tasks of a node share', async () => {
  const rig = createRig();
  const workflow =
    'inputs: { items: any }\nnodes: { a: { uses: t/echo, each: { n: $inputs.items }, with: { value: $n } } }';
  (await rig.run(workflow, { items: [1, 2] })).attach('../rows', { rows: [1] });
  const run = openRun(rig.cacheFolder);
  expect([Object.values(run.workflow.sources), run.readInputs(), run.readDocument('../rows')]).toEqual([
    [workflow],
    { items: [1, 2] },
    { rows: [1] },
  ]);
  expect([run.state, run.graph.nodes[0].settings]).toEqual(['done', { salt: 0 }]);
});
