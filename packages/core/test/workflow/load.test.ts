import { describe, expect, test } from 'vitest';
import { WorkflowError } from '../../src/engine.ts';
import { defineNode, oneOf, Type, withDefault } from '../../src/index.ts';
import { createRig } from '../support/rig.ts';

const Shape = Type.Object({ size: Type.Number() }, { title: 'Shape', additionalProperties: false });
const shape = defineNode({
  description: '',
  version: 1,
  inputs: Type.Object({
    shape: Type.Optional(Shape),
    level: withDefault(oneOf(['loose', 'tight']), 'loose'),
    steps: withDefault(Type.Integer({ minimum: 1 }), 1),
  }),
  outputs: Type.Object({ shape: Shape, shapes: Type.Array(Shape), name: Type.String() }),
  run: () => ({ shape: { size: 1 }, shapes: [], name: '' }),
});

async function problemsIn(workflow: string, files: Record<string, string> = {}) {
  const rig = createRig({ shape });
  for (const [name, text] of Object.entries(files)) rig.write(name, text);
  const error = await rig.load(workflow).then(
    () => undefined,
    (thrown) => thrown,
  );
  if (error && !(error instanceof WorkflowError)) throw error;
  return error?.problems ?? [];
}

const start = `inputs: { flag: boolean, gas: { type: string, choices: [N2, He] } }
nodes:
  a: { uses: t/shape }
  b: { uses: t/shape, each: { outer: $a.shapes } }
  c: { uses: t/shape, each: { inner: $b.shapes } }
`;

// The place of each mistake is marked with a ^.
const mistakes = [
  ['{ uses: ^t/shap }', 'Unknown node "t/shap". Did you mean "t/shape"?'],
  ['{ uses: ^nowhere/thing }', 'There is no plugin "nowhere"'],
  ['{ uses: ^./absent.yaml }', 'there is no such file'],
  ['{ uses: t/shape, ^wiht: {} }', 'Unknown key "wiht". Did you mean "with"?'],
  ['{ uses: t/shape, with: { ^levl: tight } }', 'Unknown input "levl". Did you mean "level"?'],
  ['{ uses: t/shape, with: { ^constructor: 1 } }', 'Unknown input "constructor"'],
  ['{ uses: t/shape, with: { level: ^tihgt } }', 'Did you mean "tight"?'],
  ['{ uses: t/shape, with: { steps: ^0 } }', 'must be >= 1'],
  ['{ uses: t/shape, with: { steps: ^many } }', 'Expected integer, got the string "many"'],
  ['{ uses: t/shape, with: { shape: { size: ^$a.name } } }', 'Expected number, got string'],
  [
    '{ uses: t/shape, with: { shape: ^$a.shapes } }',
    'Expected Shape, got Shape[]. To run once per item, add: each: { shape: $a.shapes }',
  ],
  ['{ uses: t/shape, with: { shape: ^$a.shpe } }', '"a" has no output "shpe". Did you mean "shape"?'],
  ['{ uses: t/shape, with: { steps: ^$a.shape.sise } }', 'Unknown field "sise" of Shape. Did you mean "size"?'],
  ['{ uses: t/shape, with: { shape: ^$outre } }', 'Did you mean "outer"?'],
  ['{ uses: t/shape, with: { shape: ^$a } }', 'Name an output, as in $a.shape'],
  ['{ uses: t/echo, with: { value: ^$inputs.flga } }', 'The workflow has no input "flga". Did you mean "flag"?'],
  ['{ uses: t/echo, with: { value: ^$(id) } }', 'For a literal dollar sign, write $$(id)'],
  ['{ uses: t/echo, with: ^{ salt: 1 } }', 'Missing input "value"'],
  ['{ uses: t/echo, with: { value: ^$x.value } }', 'x -> x'],
  ['{ uses: core/exec, with: { command: [echo, ^true] } }', 'Put it in quotes'],
  ['{ uses: core/collect, with: { values: ^$b.name } }', 'add: gather: outer'],
  ['{ uses: core/collect, with: { values: $b.name }, gather: ^outre }', 'Unknown axis "outre". Did you mean "outer"?'],
  ['{ uses: core/collect, with: { values: $c.name }, gather: ^outer }', 'Write: gather: [outer, inner]'],
  ['{ uses: t/shape, gather: ^outer }', 'None of this node\'s references carries the axis "outer"'],
  ['{ uses: t/shape, gather: outer, with: { shape: ^$b.shape } }', 'It is a list because this node gathers'],
  ['{ uses: t/shape, each: { n: ^$a.name } }', 'Expected a list to fan out over, got string'],
  ['{ uses: t/shape, each: { ^a: [1] } }', '"a" is already a node'],
  ['{ uses: t/shape, each: { ^outer: [1] } }', 'just refer to $outer'],
  ['{ uses: t/shape, each: { ^inputs: [1] } }', 'share one namespace'],
  ['{ uses: t/shape, each: { m: ^$n, n: [[1]] } }', 'The axis "n" is not open yet'],
  ['{ uses: t/shape, when: ^$a.name }', 'Expected boolean, got string'],
  ['{ uses: t/shape, when: { value: $inputs.gas, equals: ^Ne } }', '"Ne" is not allowed here'],
  ['{ uses: t/shape, ^when: { value: $inputs.gas } }', 'Give either "equals" or "not"'],
  ['{ uses: t/shape, ^onFailure: skip }', 'Move it to the node that has "gather"'],
  ['{ uses: t/shape, retry: [{ ^stps: 2 }] }', 'Did you mean "steps"?'],
  ['{ uses: t/shape, resources: { memory: ^lots } }', 'a size such as 4GB'],
  ['{ uses: t/shape, resources: { cores: ^0 } }', 'cores above 0'],
  ['{ uses: t/shape, cache: ^no }', 'Expected true or false'],
  ['{ uses: t/shape, ^uses: t/echo }', 'Duplicate "uses"'],
];

test.each(mistakes)('%s', async (node, message) => {
  const problems = await problemsIn(`${start}  x: ${node.replace('^', '')}`);
  expect(problems).toMatchObject([
    { line: 6, column: 6 + node.indexOf('^'), message: expect.stringContaining(message) },
  ]);
});

test('all of those mistakes are reported at once', async () => {
  const lines = mistakes.map(([node], at) => `  x${at}: ${node.replace('^', '').replace('$x.', `$x${at}.`)}`);
  const problems = await problemsIn(start + lines.join('\n'));
  expect(new Set(problems.map(({ line }) => line))).toEqual(new Set(mistakes.map((_, at) => 6 + at)));
});

test('a mistake has a code frame', async () => {
  const [{ text, file }] = await problemsIn(`${start}  x: { uses: t/shape, with: { shape: $a.name } }\r\n`);
  expect(text).toBe(`${file}:6:38  node "x", input "shape"
  6 |   x: { uses: t/shape, with: { shape: $a.name } }
    |                                      ^^^^^^^
Expected Shape, got string.`);
});

test('a cycle is shown with its path', async () => {
  const link = (from: string, to: string) => `  ${from}: { uses: t/echo, with: { value: $${to}.value } }\n`;
  const problems = await problemsIn(`nodes:\n${link('tail', 'p')}${link('p', 'q')}${link('q', 'r')}${link('r', 'p')}`);
  expect(problems).toMatchObject([{ line: 3, message: expect.stringContaining('p -> q -> r -> p') }]);
});

test('a mistake in a workflow that is used twice is reported once, in its own file', async () => {
  const problems = await problemsIn('nodes: { a: { uses: ./sub.yaml }, b: { uses: ./sub.yaml } }', {
    'sub.yaml': 'nodes:\n  x: { uses: t/echo }',
  });
  expect(problems).toMatchObject([{ file: expect.stringMatching(/sub\.yaml$/), line: 2 }]);
});

test.each([
  ['', 'Missing key "nodes"'],
  ['- a', 'Expected a map, got a list'],
  ['nodes: { a: [', 'not valid YAML'],
  ['nodes: {}\n---\nnodes: {}', 'not valid YAML'],
  ['name:\u00a0x\nnodes: {}', 'This is a no-break space'],
  ['nodes: { a: }', 'Missing key "uses"'],
  ['nodes: { ../x: { uses: t/shape } }', 'cannot be a name'],
  ['inputs: { a: strnig }\nnodes: {}', 'Did you mean "string"?'],
  ['inputs: { a: { type: integer, default: x } }\nnodes: {}', 'The default does not fit'],
  ['nodes: { a: { uses: ./main.yaml } }', 'A workflow cannot use itself'],
  ['nodes: &n { a: *n }', 'has no anchor that ends before it'],
])('%j is refused', async (workflow, message) => {
  expect(await problemsIn(workflow)).toMatchObject([{ message: expect.stringContaining(message) }]);
});

test('anchors, merge keys, a byte-order mark and any order of nodes are allowed', async () => {
  const workflow = `\uFEFFnodes:\n  b: &b { uses: t/echo, with: { value: $a.name } }\n  c: { <<: *b, cache: false }\n  a: { uses: t/shape }`;
  expect(await problemsIn(workflow)).toEqual([]);
});

describe('a limit is stated for', () => {
  const range = (count: number) => Array.from({ length: count }, (_, at) => at);
  const using = (file: string, count: number) =>
    `nodes:\n${range(count)
      .map((at) => `  n${at}: { uses: ${file} }\n`)
      .join('')}`;
  const chain = (length: number, width: number) =>
    Object.fromEntries(
      range(length).map((at) => [`${at}.yaml`, using(at + 1 < length ? `./${at + 1}.yaml` : 't/shape', width)]),
    );
  const laughs = range(30).map((at) => `  a${at}: &a${at} [${at > 0 ? `*a${at - 1}, `.repeat(9) : ''}x]\n`);

  test.each([
    ['size', `# ${'x'.repeat(1_000_000)}`, {}, 'beyond the limit of 1,000,000'],
    ['depth', `nodes: ${'['.repeat(60)}${']'.repeat(60)}`, {}, 'beyond the limit of 50 levels'],
    [
      'a depth that overflows the parser',
      `nodes: ${'['.repeat(20_000)}${']'.repeat(20_000)}`,
      {},
      'beyond the limit of 50 levels',
    ],
    ['aliases', `outputs:\n${laughs.join('')}`, {}, 'Aliases expand beyond the limit of 100,000 values'],
    ['nodes', using('t/shape', 2001), {}, 'beyond the limit of 2,000 nodes'],
    ['nodes through nesting', using('./0.yaml', 1), chain(12, 10), 'beyond the limit of 2,000 nodes'],
    ['nesting', using('./0.yaml', 1), chain(20, 1), 'beyond the limit of 16 levels'],
  ])('%s', async (_, workflow, files, message) => {
    expect(await problemsIn(workflow, files)).toMatchObject([{ message: expect.stringContaining(message) }]);
  });
});
