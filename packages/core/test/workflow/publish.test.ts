import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectMistake } from '../support/marked.ts';
import { createRig } from '../support/rig.ts';

function publishing() {
  const rig = createRig();
  const outDir = join(rig.folder, 'results');
  const workflow = `
inputs: { items: 'any[]' }
nodes: { a: { uses: t/echo, each: { item: $inputs.items }, with: { value: $item.value } } }
publish: { '{{ item.name }}': $a.value }`;
  return {
    ...rig,
    outDir,
    read: (name: string) => readFileSync(join(outDir, name), 'utf8'),
    async publish(...items: [string, unknown][]) {
      const { failures } = await rig.run(
        workflow,
        { items: items.map(([name, value]) => ({ name, value })) },
        { outDir },
      );
      return failures.map(({ error }) => error);
    },
  };
}

test('text is written as it is and other values as JSON, and a failed item leaves its earlier file', async () => {
  const { publish, read } = publishing();
  expect(await publish(['a/b c.txt', 'one'], ['list.json', [1]])).toEqual([]);
  expect(await publish(['a/b c.txt', 'bad'], ['list.json', [2]])).toEqual(['a bad value']);
  expect([read('a/b c.txt'), JSON.parse(read('list.json'))]).toEqual(['one', [2]]);
});

test('a name that is claimed twice goes to neither', async () => {
  const { publish, outDir } = publishing();
  expect(await publish(['x', '1'], ['./x', '2'], ['y', '3'])).toEqual([expect.stringContaining('claim the same name')]);
  expect(readdirSync(outDir)).toEqual(['y']);
});

test('a clash leaves the earlier file, and nothing else behind', async () => {
  const { publish, outDir, read } = publishing();
  await publish(['x', 'good']);
  expect(await publish(['x', '1'], ['x', '2'], ['x', '3'])).toEqual([expect.stringContaining('3 results claim')]);
  expect([readdirSync(outDir), read('x')]).toEqual([['x'], 'good']);
});

test.each([[''], [[]], [{}], [null]])('%j is written, but never in place of a result', async (empty) => {
  const { publish, read } = publishing();
  expect([await publish(['x', empty]), await publish(['x', empty]), await publish(['x', 'good'])]).toEqual([
    [],
    [],
    [],
  ]);
  expect(await publish(['x', empty])).toEqual([expect.stringContaining('The result is empty')]);
  expect(read('x')).toBe('good');
});

test('a file is there as soon as its item has ended', async () => {
  const rig = createRig();
  const outDir = join(rig.folder, 'results');
  const nodes = { a: { shell: 'echo $n; ls "$out" || true', each: { n: [1, 2] }, with: { n: '$n', out: outDir } } };
  await rig.run({ nodes, publish: { '{{ n }}.txt': '$a.stdout' } }, {}, { outDir, cores: 1 });
  expect(readFileSync(join(outDir, '2.txt'), 'utf8')).toBe('2\n1.txt');
});

test('nothing that the run reads is replaced, whatever name leads to it', async () => {
  const rig = createRig();
  const read = ['given.txt', 'default.txt', 'data/a.txt', 'literal.txt', 'script.sh'];
  for (const name of read) rig.write(name, 'true');
  symlinkSync('data', join(rig.folder, 'alias'));
  const names = [...read, 'alias/a.txt', 'main.yaml'];
  const workflow = {
    inputs: {
      given: 'file',
      fixed: { type: 'file', default: 'default.txt' },
      data: { type: 'folder', default: 'data' },
    },
    nodes: {
      a: { shell: { file: './script.sh' }, each: { name: [...names, 'free.txt'] } },
      b: { uses: 'core/exec', with: { command: ['true'], files: ['literal.txt'] } },
    },
    publish: { '{{ name }}': 'lost' },
  };
  const { failures } = await rig.run(workflow, { given: join(rig.folder, 'given.txt') }, { outDir: rig.folder });
  expect(failures.map(({ error }) => error)).toEqual(names.map(() => expect.stringContaining('it is also an input')));
  expect([...read, 'free.txt'].map((name) => readFileSync(join(rig.folder, name), 'utf8'))).toEqual([
    ...read.map(() => 'true'),
    'lost',
  ]);
});

test('two names of one file are an error', async () => {
  const { publish, outDir, read } = publishing();
  mkdirSync(join(outDir, 'real'), { recursive: true });
  symlinkSync('real', join(outDir, 'alias'));
  expect(await publish(['real/x', '1'], ['alias/x', '2'])).toEqual([expect.stringContaining('the same file')]);
  expect(read('real/x')).toBe('1');
});

test('a name never leaves the folder', async () => {
  const { publish, outDir, folder } = publishing();
  mkdirSync(outDir);
  symlinkSync(folder, join(outDir, 'link'));
  const errors = await publish(['../x', '1'], [join(folder, 'x'), '2'], ['link/x', '3']);
  expect(errors).toEqual(Array(3).fill(expect.stringContaining('would leave the folder')));
  expect(existsSync(join(folder, 'x'))).toBe(false);
});

test.each([
  ["§'../x.txt': $a.value", 'would leave the folder'],
  ["'x/{{ position(§iten) }}.txt': $a.value", 'Did you mean "item"?'],
])('check finds the mistake in %s', (entry, message) =>
  expectMistake(
    'check',
    `nodes: { a: { uses: t/echo, each: { item: [1] }, with: { value: 1 } } }\npublish:\n  ${entry}`,
    message,
  ),
);
