import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { expectMistake } from '../support/marked.ts';
import { createRig, valuesOf } from '../support/rig.ts';

const making = `
nodes:
  make:
    shell: mkdir -p out/deep out/empty; for n in 10 2; do echo $n > out/$n.txt; done; ln -s ../2.txt out/deep/link;
      ln -s nowhere out/broken; ln -s .. out/deep/loop; mkfifo out/pipe; chmod +x out/2.txt
    outputs:
      all: { type: folder, path: out }
      texts: { type: 'file[]', path: 'out/*.txt' }
      none: { type: 'file[]', path: '*.log', optional: true }
  change: { shell: 'rm "$folder/2.txt"; cd "$folder"; echo * */link', with: { folder: $make.all } }
  show: { shell: 'cat "$text"', each: { text: $make.texts }, with: { text: $text } }
publish: { whole: $make.all, texts/: $make.texts }
outputs: { all: $make.all, left: $change.stdout, shown: $show.stdout, none: $make.none }`;

test('a folder and the matches of a glob are passed on, cached and published', async () => {
  const rig = createRig();
  const outDir = join(rig.folder, 'results');
  const { outputs, failures } = await rig.run(making, {}, { outDir });
  expect(failures).toEqual([]);
  expect([outputs.left, valuesOf(outputs.shown), outputs.none]).toEqual([
    '10.txt deep empty deep/link',
    ['2', '10'],
    [],
  ]);
  expect(readFileSync(join(outDir, 'whole/deep/link'), 'utf8')).toBe('2\n');
  expect(['2', '10'].map((name) => statSync(join(outDir, `texts/${name}.txt`)).mode & 0o100)).toEqual([0o100, 0]);
  expect(readdirSync(join(outDir, 'texts')).sort()).toEqual(['10.txt', '2.txt']);
  expect((await rig.run(making, {}, { outDir })).tasks).toMatchObject({ ran: 0, cached: 4 });

  writeFileSync(join(outputs.all as string, 'deep/link'), 'damaged');
  expect((await rig.run(making, {}, { outDir })).tasks).toMatchObject({ ran: 1, cached: 3 });
});

test('a folder counts by the names and contents of all that it holds', async () => {
  const rig = createRig();
  const workflow = {
    inputs: { data: { type: 'folder', default: 'data' } },
    nodes: { a: { shell: 'ls "$data"', with: { data: '$inputs.data' } } },
  };
  const ran = async () => (await rig.run(workflow)).tasks.ran;
  const file = rig.write('data/deep/a.txt', 'one');
  expect([await ran(), await ran()]).toEqual([1, 0]);
  writeFileSync(file, 'two');
  expect(await ran()).toBe(1);
  renameSync(file, `${file}.old`);
  expect(await ran()).toBe(1);
  await expect(rig.run(workflow, { data: `${file}.old` })).rejects.toThrow('this is a file, but its type is folder');
});

test('a glob stands for its files in an input, and a name that looks like one for itself', async () => {
  const rig = createRig();
  for (const name of ['f10.xyz', 'f9.xyz', '.hidden.xyz', '[M+H]+.mol']) rig.write(`data/${name}`, '');
  const workflow = {
    inputs: { files: { type: 'file[]', default: 'data/*.xyz' } },
    nodes: {},
    outputs: { files: '$inputs.files' },
  };
  const names = async (inputs = {}) =>
    ((await rig.run(workflow, inputs)).outputs.files as string[]).map((path) => basename(path));
  expect(await names()).toEqual(['f9.xyz', 'f10.xyz']);
  expect(await names({ files: [`${rig.folder}/data/[M+H]+.mol`, `${rig.folder}/**/f?.xyz`] })).toEqual([
    '[M+H]+.mol',
    'f9.xyz',
  ]);
  await expect(names({ files: `${rig.folder}/*.pdb` })).rejects.toThrow(/No file matches .*\*\.pdb/);
});

test.each([
  ['{ type: file, path: out }', 'out: this is a folder, but its type is file'],
  ["{ type: 'file[]', path: '*.log' }", 'the script left no file *.log'],
  ["{ type: file, path: 'out/*' }", '2 files match out/*, where one is expected'],
])('the run refuses the output %s', (output, message) =>
  expectMistake('run', `nodes: { a: { shell: 'mkdir out; touch out/a out/b', outputs: { §d: ${output} } } }`, message),
);
