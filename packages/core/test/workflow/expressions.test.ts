import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { editorSchema } from '../../src/engine.ts';
import { defineNode, Type } from '../../src/index.ts';
import { expectMistake } from '../support/marked.ts';
import { createRig, valuesOf } from '../support/rig.ts';

const inputs = `inputs:
  n: { type: integer, default: 3 }
  xs: { type: 'number[]', default: [3, 1, 2] }
  gas: { type: string, choices: [He, N2], default: He }
  absent: { type: number, optional: true }
nodes:
  re-rank: { uses: core/value, with: { value: { energy: -1.5 } } }
`;
const giving = (expression: string) => `${inputs}outputs:\n  value: >-\n    \${{ ${expression} }}\n`;

test.each([
  ['7 / 2 + 0.5 * inputs.n', 5],
  ['inputs.n % 2 == 1 ? "odd" : "even"', 'odd'],
  ['inputs.gas + "_" + string(inputs.n)', 'He_3'],
  ['inputs.xs[inputs.n - 1] + size(inputs.xs)', 5],
  ['sort(inputs.xs.map(x, x * 2).filter(x, x > 2))', [4, 6]],
  ['[min(inputs.xs), max(1, 5, 2), mean(inputs.xs), sum([]), int(7 / 2)]', [1, 5, 2, 0, 3]],
  ['[round(-2.5), round(1.26, 1), pow(2, 10), abs(-1)]', [-3, 1.3, 1024, 1]],
  ['zip(range(2), ["a", "b"]).map(pair, pair[1] + string(pair[0]))', ['a0', 'b1']],
  ['has(inputs.absent) ? inputs.absent : 4', 4],
  ['{"kcal": re-rank.value.energy * 2}', { kcal: -3 }],
  [
    String.raw`["é".matches(r"^\p{L}$"), "ab".matches("^[[:alpha:]]+$"), matches("AB", "(?i)b"), "a\n".matches("a$")]`,
    [true, true, true, false],
  ],
  ['[int("-12"), double("1e3"), double(".5"), int(-0.5)]', [-12, 1000, 0.5, 0]],
  ['["ÅAb".lowerAscii(), "åAb".upperAscii()]', ['Åab', 'åAB']],
  ['["😀ab".indexOf("b"), "😀aa".lastIndexOf("a", 1), "a".indexOf("b"), "😀ab".substring(1, 2)]', [2, 1, -1, 'a']],
  [
    '["😀a".split(""), "a,b,c".split(",", 2)]',
    [
      ['😀', 'a'],
      ['a', 'b,c'],
    ],
  ],
  ['[{"re-rank": 1}].map(m, m["re-rank"]) + [{1: 5, 2: 6}[2]]', [1, 6]],
  ['[basename("/a/b.c.xyz"), stem("/a/b.c.xyz")]', ['b.c.xyz', 'b.c']],
])('%s', async (expression, value) => {
  expect((await createRig().run(giving(expression))).outputs).toEqual({ value });
});

test.each([
  ['1 + inputs.§nn', 'no input "nn". Did you mean "n"?'],
  ['1 + §n', 'Did you mean "inputs.n"?'],
  ['re-rank.value.§enrgy * 2', 'Did you mean "energy"?'],
  ['true && §inputs.n > "3"', 'Cannot work out number > string'],
  ['inputs.gas == §"Hee"', 'It can never be "Hee". Did you mean "He"?'],
  ['inputs.n §= 3', 'Write == to compare'],
  ['inputs.n > 1 §and true', 'Write && for "and"'],
  ['1 + §len(inputs.xs)', 'Did you mean "size"?'],
  ['1 + §$inputs.n', 'write a name without $'],
  ['2 *§* 3', 'pow(x, y)'],
  ['inputs.gas.matches(§"H(?=e)")', 'no regular expression of RE2'],
  ['inputs.n.§matches("3")', 'Cannot work out number.matches(string)'],
  ['1 + §9007199254740993', 'too large to be exact'],
  ['position(§re-rank)', 'is no axis'],
  ['1 +\n    2 * inputs.§m', 'no input "m"'],
])('check finds the mistake in %j', (expression, message) => expectMistake('check', giving(expression), message));

test.each([
  ['{ uses: t/echo, with: { value: 1, salt: §\'${{ inputs.gas + "x" }}\' } }', 'Expected number, got string'],
  ["{ uses: t/echo, with: { value: 1 }, when: §'${{ inputs.n + 1 }}' }", 'Expected boolean, got number'],
  ['{ uses: t/echo, with: { value: 1 }, when: §inputs.n > 1 }', 'written ${{ ... }}'],
  ['{ uses: t/echo, with: { value: §${{ 1 + 2 }} } }', 'Put an expression in quotes'],
  ['{ uses: t/echo, with: { value: "${{ \\"a\\" + inputs.§gass }}" } }', 'Did you mean "gas"?'],
  ['{ uses: t/echo, with: { value: 1 }, each: { p: §{ a: [1, 2], b: [1] } } }', 'have 2 and 1 items'],
])('check finds the mistake in the node %s', (node, message) =>
  expectMistake('check', `${inputs}  a: ${node}`, message),
);

test.each([
  ['2 + §1 / (inputs.n - 3)', 'no finite number'],
  ['2 + §int("")', 'int() cannot read the string ""'],
  ['2 + §int("0b11")', 'cannot read'],
  ['2 + §double("0x10")', 'cannot read'],
  ['2 + §int("9007199254740993")', 'too large to be exact'],
  ['"a" + §"abc".substring(1.5)', 'Expected a position from 0 to 3'],
  ['size(§{"He": 1, inputs.gas: 2})', 'The keys of a map must differ'],
  ['2 + §inputs.xs[7]', 'out of bounds'],
  ['2 + §inputs.absent', 'has(inputs.absent)'],
])('only the run shows the mistake in %s', (expression, message) => expectMistake('run', giving(expression), message));

test.each(['range(1e9)', 'cel.bind(a, range(4000), a.map(x, a))'])('%s is refused at the limit', async (expression) => {
  await expect(createRig().run(giving(expression))).rejects.toThrow('beyond the limit of 10,000,000');
});

test('an expression carries axes, is a list under a gather, and fails only its own item', async () => {
  const { outputs } = await createRig().run(`
nodes:
  a: { uses: t/echo, each: { x: [4, 0, 1, 9] }, when: '\${{ x < 9 }}', with: { value: '\${{ 8 / x + position(x) }}' } }
  b: { uses: core/value, gather: x, onFailure: skip, with: { value: '\${{ [sum(a.value), sum(position(x))] }}' } }
outputs: { a: $a.value, b: $b.value }`);
  expect([valuesOf(outputs.a), outputs.b]).toEqual([
    [2, '!', 10],
    [12, 2],
  ]);
});

test('a dollar within text, or doubled, is no expression', async () => {
  const { outputs } = await createRig().run({ nodes: {}, outputs: { a: 'x ${{ 1 }}', b: '$${{ 1 }}' } });
  expect(outputs).toEqual({ a: 'x ${{ 1 }}', b: '${{ 1 }}' });
});

test('paired lists go together, and unequal ones are refused before any task runs', async () => {
  const rig = createRig();
  const workflow = `
inputs: { names: 'string[]' }
nodes:
  a: { uses: t/echo, each: { p: { n: [1, 2], name: $inputs.names } }, with: { value: '\${{ p.name + string(p.n) }}' } }
outputs: { a: $a.value }`;
  await expect(rig.run(workflow, { names: ['x'] })).rejects.toThrow('n has 2 items and name has 1');
  expect(rig.calls).toEqual([]);
  expect(valuesOf((await rig.run(workflow, { names: ['x', 'y'] })).outputs.a)).toEqual(['x1', 'y2']);
});

test('resources may be worked out for each task', async () => {
  const memory = defineNode({
    description: 'Gives what it was granted.',
    version: 1,
    cache: false,
    inputs: Type.Object({ n: Type.Number() }),
    outputs: Type.Object({ memory: Type.Number() }),
    run: (_, { resources }) => ({ memory: resources.memory }),
  });
  const { outputs } = await createRig({ memory }).run(`
nodes:
  a: { uses: t/memory, each: { n: [1, 0, 3] }, with: { n: $n }, resources: { memory: '\${{ 100 * n }}' } }
outputs: { a: $a.memory }`);
  expect(valuesOf(outputs.a)).toEqual([100, '!', 300]);
});

test("the editors' schema knows expressions, scripts, loops, tables and publishing", () => {
  const { plugin } = createRig();
  const validate = new Ajv({ strict: false }).compile(
    editorSchema([{ uses: 't/echo', definition: plugin.nodes.echo }]),
  );
  const computed = '${{ 1 + 1 }}';
  const script = { shell: 'true', conda: ['jq'], outputs: { n: 'integer', f: { type: 'file', path: 'f' } } };
  const repeat = { until: computed, with: { salt: computed }, limit: computed };
  const echo = { uses: 't/echo', with: { salt: computed }, when: computed, resources: { cores: computed }, repeat };
  const inputs = { sheet: { type: 'table', columns: { name: 'string' } } };
  const inImage = {
    python: { file: './a.py' },
    container: './a.sif',
    env: { A: 1 },
    retry: 2,
    outputs: { rows: { type: 'table', path: 'a.csv', columns: { n: 'number' } } },
  };
  const inEnvironment = { ...script, conda: './environment.yml' };
  validate({ inputs, nodes: { script, echo, inImage, inEnvironment }, publish: { 'a.txt': '$script.stdout' } });
  expect(validate.errors).toBeNull();
  const wrong = [
    { ...script, python: 'pass' },
    { ...script, outputs: { f: { type: 'file', paht: 'f' } } },
    { ...echo, conda: ['jq'] },
    { ...inImage, conda: ['jq'] },
    { ...inImage, python: { path: './a.py' } },
    { ...inImage, env: ['A'] },
    { ...echo, repeat: { limit: 3 } },
    { ...echo, with: { salt: '1 + 1' } },
  ];
  expect(wrong.filter((node) => validate({ nodes: { node } }))).toEqual([]);
});
