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
