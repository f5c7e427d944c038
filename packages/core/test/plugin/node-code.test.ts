import { expect, test } from 'vitest';
import { formatLog, openRun, Store } from '../../src/index.ts';
import { bundlePlugin } from '../../src/plugin/bundle.ts';
import { createRig } from '../support/rig.ts';

const source = `
import { readFileSync } from 'node:fs';
import { defineNode, definePlugin, Type } from 'ccsflow';
import { half } from './lib.ts';
const ports = { description: '', version: 1, inputs: Type.Object({}), outputs: Type.Object({ b: Type.Unknown() }) };
const table = { factor: 2 };
const driver = new URL('./drivér.py', import.meta.url);
function scaled(by) { return defineNode({ ...ports, run: () => ({ b: by * table.factor }) }); }
const a = defineNode({ ...ports, run: () => ({ b: half(10) }) });
const b = defineNode({ ...ports, run: () => ({ b: readFileSync(driver, 'utf8') }) });
// MORE
export default definePlugin({ name: 'mine', nodes: { a, b, c: scaled(3) } });`;
const files = { 'p.ts': source, 'lib.ts': 'export const half = (x: number) => x / 2;', 'drivér.py': 'one' };

async function changedBy(file: string, from: string, to: string, more = '') {
  const rig = createRig();
  const digests = async (folder: string, edit: (text: string) => string) => {
    for (const [name, given] of Object.entries(files)) {
      const text = given.replace('// MORE', more);
      rig.write(`${folder}/${name}`, name === file ? edit(text) : text);
    }
    const { code } = await bundlePlugin(`${rig.folder}/${folder}/p.ts`);
    return (node: string) => code!.nodes[node] ?? code!.whole;
  };
  const [before, after] = [
    await digests('old', (text) => text),
    await digests('new', (text) => text.replace(from, to)),
  ];
  return ['a', 'b', 'c'].filter((node) => before(node) !== after(node)).join('');
}

test.each([
  ['a comment', 'p.ts', 'const a', '/* note */\n\nconst a', '', ''],
  ["a node's own code", 'p.ts', 'half(10)', 'half(12)', '', 'a'],
  ['an import that one node uses', 'lib.ts', '/ 2', '* 0.5', '', 'a'],
  ['a driver that one node names', 'drivér.py', 'one', 'two', '', 'b'],
  ['a constant behind a function', 'p.ts', 'factor: 2', 'factor: 4', '', 'c'],
  ['the argument that makes a node', 'p.ts', 'scaled(3)', 'scaled(4)', '', 'c'],
  ['a new node', 'p.ts', '{ a, b,', '{ a, b, d: scaled(5),', '', ''],
  ['what all share', 'p.ts', 'version: 1', 'version: 2', '', 'abc'],
  ['a statement that runs at loading', 'p.ts', '= 5', '= 6', 'table.factor = 5;', 'abc'],
  [
    'a call that runs at loading',
    'p.ts',
    'set(5)',
    'set(6)',
    'const set = (x) => (table.factor = x); const y = set(5);',
    'abc',
  ],
  ['a description', 'p.ts', "description: ''", "description: 'Gives b.'", '', ''],
  ["the plugin's description", 'p.ts', "name: 'mine',", "name: 'mine', description: 'Mine.',", '', ''],
  ["a port's description", 'p.ts', 'Type.Unknown()', "Type.Unknown({ description: 'B.' })", '', ''],
  ["a port's type", 'p.ts', 'Type.Unknown()', 'Type.Number()', '', 'abc'],
  ['memory', 'p.ts', 'const a = defineNode({', 'const a = defineNode({ resources: { memory: 9000 },', '', ''],
  [
    'a sentence, with its helper',
    'p.ts',
    'const a = defineNode({',
    "const say = () => ({ sentence: 'Halved.' }); const a = defineNode({ methods: say,",
    '',
    '',
  ],
  ['data that is called as a remark is', 'p.ts', 'factor: 2', 'factor: 2, methods: [], description: 1', '', 'c'],
  ['a node that is changed at loading', 'p.ts', 'half(10)', 'half(12)', 'b.run = a.run;', 'abc'],
])('editing %s reruns the nodes that it can affect', async (_, file, from, to, more, expected) => {
  expect(await changedBy(file, from, to, more)).toBe(expected);
});

async function keyedCode(text: string, node: string) {
  const { code } = await bundlePlugin(createRig().write('p.js', text));
  return code!.nodes[node] ?? code!.whole;
}

test('a node that reaches the others through the plugin counts by all of it', async () => {
  const text = (value: number) => `const a = { run: () => ${value} }; const b = { run: () => plugin.nodes.a.run() };
    const plugin = { name: 'mine', nodes: { a, b } }; export default plugin;`;
  expect(await keyedCode(text(1), 'b')).not.toBe(await keyedCode(text(2), 'b'));
});

test("a DFT backend's results outlast a change of its memory, but not of its calculation", async () => {
  const backend = (memory: number, energy: number) =>
    keyedCode(
      `import { definePlugin, dftNodes } from 'ccsflow/backend';
      const memory = ${memory};
      const nodes = dftNodes({ name: 'Mine', citation: { text: '${memory}' }, resources: { memory }, calculate: () => ${energy} });
      export default definePlugin({ name: 'mine', nodes });`,
      'energy',
    );
  expect(await backend(8000, -1)).toBe(await backend(4000, -1));
  expect(await backend(4000, -2)).not.toBe(await backend(4000, -1));
});

test('a workflow reruns only the node that was edited', async () => {
  const rig = createRig();
  for (const [name, text] of Object.entries(files)) rig.write(name, text);
  const workflow = {
    plugins: ['./p.ts'],
    nodes: { a: { uses: 'mine/a' }, c: { uses: 'mine/c' } },
    outputs: { a: '$a.b' },
  };
  await rig.run(workflow);
  rig.write('p.ts', source.replace('half(10)', 'half(12)'));
  expect(await rig.run(workflow)).toMatchObject({ outputs: { a: 6 }, tasks: { ran: 1, cached: 1 } });
});

test.each(['', 'import.meta.url;'])("a stack trace has the author's file and line: %s", async (statement) => {
  const rig = createRig();
  for (const [name, text] of Object.entries(files)) rig.write(name, text);
  const lib = rig.write(
    'lib.ts',
    `interface A {\n  b: 1;\n}\n${statement}\nexport function half() {\n  throw new Error('no');\n}`,
  );
  await rig.run({ plugins: ['./p.ts'], nodes: { a: { uses: 'mine/a' } } });
  const { log } = new Store(rig.cacheFolder).read(openRun(rig.cacheFolder).readTasks()[0].attempts[0].entry)!;
  expect(formatLog(log)).toContain(`at half (${lib}:6:9)`);
  expect(formatLog(log)).toContain(`${rig.folder}/p.ts:9:`);
});
