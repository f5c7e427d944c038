import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createRig, valuesOf } from '../support/rig.ts';

const inputs = {
  sheet: { type: 'table', columns: { name: 'string', reads: 'file' }, default: [{ name: 'a', reads: 'data/a.txt' }] },
  data: { type: 'folder', default: 'data' },
};

test.each([
  [
    'a join with an untyped table',
    { uses: 'core/join', with: { left: '$inputs.sheet', right: '$untyped.value', by: 'name' } },
    '$between.rows.0.reads',
  ],
  ["a script's output", { shell: 'echo "$path"', with: { path: '$inputs.sheet.0.reads' } }, '$between.stdout'],
  ["a folder's listing", { shell: 'ls "$data"/*', with: { data: '$inputs.data' } }, '$between.stdout'],
  [
    'a named expression',
    { uses: 'core/value', with: { value: '${{ "-- " + inputs.sheet[0].reads }}' } },
    '$between.value',
  ],
])('an edit of a file is seen after its path has gone through %s', async (_, between, words) => {
  const rig = createRig();
  const untyped = { uses: 't/echo', with: { value: [{ name: 'a', age: 3 }] } };
  const nodes = { untyped, between, read: { shell: 'cat $words', with: { words } } };
  const run = () => rig.run({ inputs, nodes, outputs: { text: '$read.stdout' } });
  for (const text of ['one', 'two']) {
    rig.write('data/a.txt', text);
    expect((await run()).outputs).toEqual({ text });
  }
  expect((await run()).tasks.ran).toBe(0);
});

test('of a listed folder, only the task of the edited file runs again', async () => {
  const rig = createRig();
  const nodes = {
    list: { shell: 'ls "$data"/*', with: { data: '$inputs.data' } },
    read: { shell: 'cat "$path"', each: { path: '${{ list.stdout.split("\\n") }}' }, with: { path: '$path' } },
  };
  const run = () => rig.run({ inputs: { data: inputs.data }, nodes, outputs: { texts: '$read.stdout' } });
  for (const name of ['a', 'b']) rig.write(`data/${name}.txt`, name);
  await run();
  rig.write('data/b.txt', 'edited');
  const { outputs, tasks } = await run();
  expect([valuesOf(outputs.texts), tasks.cached]).toEqual([['a', 'edited'], 1]);
});

test("a cached result that repeats its files' paths has those of the copy that it is given", async () => {
  const rig = createRig();
  const workflow = {
    inputs: { files: 'file[]' },
    nodes: { list: { shell: 'echo "${files_items[@]}"', with: { files: '$inputs.files' } } },
    outputs: { said: '$list.stdout' },
  };
  const files = ['x (1).bam', 'x (1).bam.bai'].map((name) => rig.write(`data/${name}`, name));
  await rig.run(workflow, { files });
  const copies = files.map((path) => join(rig.folder, 'mounted', path));
  for (const [at, path] of files.entries()) cpSync(path, copies[at]!);
  rmSync(join(rig.folder, 'data'), { recursive: true });
  expect(await rig.run(workflow, { files: copies })).toMatchObject({
    outputs: { said: copies.join(' ') },
    tasks: { ran: 0, cached: 1 },
  });
});
