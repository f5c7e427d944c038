import { defineNode, Type, type RecordedNode, type TaskRecord } from '@ccsflow/core';
import { expect, test } from 'vitest';
import { writeMethods } from '../../src/methods/paragraph.ts';
import { madeUpRun, node, task } from '../made-up-run.ts';

const [first, second] = [{ text: 'First.', doi: '10.1/A' }, { text: 'Second.' }];
const noArchive = { store: { read: () => undefined }, plugins: {} };
const names = new Map(['ethanol', 'borate', 'urea'].entries());

function forEachIon(id: string, methods: (number | undefined)[] = [0, 0, 0]) {
  return methods.map((position, ion) => task(id, { ion }, { methods: position }));
}

async function methodsOf(
  nodes: RecordedNode[],
  tasks: TaskRecord[],
  { ions = names, archive = noArchive as never } = {},
) {
  const graph = { nodes, outputs: { ccs: nodes.filter(({ id }) => id !== 'aside').map(({ id }) => id) } };
  const run = madeUpRun({}, { graph, programs: { xtb: { path: '', version: '6.7.1' } } });
  return (await writeMethods(run, tasks, archive, { axis: 'ion', names: ions }))!;
}

test("joins the nodes' own sentences in order, and numbers each work once", async () => {
  const nodes = [
    node('a', 'lab/a', { methods: [{ sentence: 'Ions were built.', citations: [first] }] }),
    node('books', 'lab/books', { methods: [{}] }),
    node('b', 'lab/b', { methods: [{ sentence: 'They flew.', citations: [second, { text: '1st', doi: '10.1/a' }] }] }),
    node('c', 'lab/a', { methods: [{ sentence: 'Ions were built.', citations: [first] }] }),
  ];
  expect(
    await methodsOf(
      nodes,
      nodes.flatMap(({ id }) => forEachIon(id)),
    ),
  ).toEqual({
    text: 'Collision cross sections were predicted with ccsflow 1.2.3 (workflow “mine”). Ions were built [1]. They flew [1,2]. Again, ions were built.',
    references: [{ text: 'First.', url: 'https://doi.org/10.1/A' }, { text: 'Second.' }],
  });
});

const sampler = node('sample', 'lab/sample', {
  methods: [{ sentence: 'Conformers were sampled.' }, { approximation: 'One structure stood for the ensemble.' }],
});

test('says which ions a sentence or an approximation is true of', async () => {
  const { text } = await methodsOf([sampler], forEachIon('sample', [0, 1, 0]));
  expect(text).toContain(
    'sampled (2 of 3 ions: ethanol; urea). One structure stood for the ensemble (1 of 3 ions: borate).',
  );
});

test('speaks only of ions that have a result, and not at all if none has', async () => {
  const tasks = forEachIon('sample', [0, 1, 0]);
  const { text } = await methodsOf([sampler], tasks, { ions: new Map([[1, 'borate']]) });
  expect(text).toMatch(/“mine”\)\. One structure stood for the ensemble\.$/);
  expect(await methodsOf([sampler], tasks, { ions: new Map() })).toBeUndefined();
});

test('leaves out a branch that did not run, and a step that the cross section does not depend on', async () => {
  const [branch, aside] = ['branch', 'aside'].map((id) => node(id, 'lab/x', { methods: [{ sentence: 'Untrue.' }] }));
  const tasks = [task('branch', { ion: 0 }, { outcome: 'skipped' }), ...forEachIon('sample'), ...forEachIon('aside')];
  expect((await methodsOf([branch!, sampler, aside!], tasks)).text).toMatch(/“mine”\)\. Conformers were sampled\.$/);
});

test('owns up to fallback settings, even when their result came from the cache', async () => {
  const tasks = forEachIon('sample');
  Object.assign(tasks[2]!, { outcome: 'cached', fallback: true });
  expect((await methodsOf([sampler], tasks)).text).toMatch(/fallback settings .* \(1 of 3 ions: urea\)\.$/);
});

test('names a node that does not describe itself, with its programs and settings', async () => {
  const mine = node('mine', 'lab/score', { programs: ['xtb'], settings: { cutoff: 4 } });
  const { text } = await methodsOf([mine], forEachIon('mine', [undefined, undefined, undefined]));
  expect(text).toContain('The step “mine” used lab/score (xtb 6.7.1, cutoff = 4).');
});

test('asks a built-in node about a task whose record has no methods, from its cache entry', async () => {
  const relax = defineNode({
    ...{ description: '', version: 2, inputs: Type.Object({}), outputs: Type.Object({}), run: () => ({}) },
    methods: (finished) => ({ sentence: JSON.stringify(finished) }),
  });
  const ingredients = { version: 1, programs: { xtb: '6.6' }, inputs: { level: '"tight"', molecule: 'sha256:ab' } };
  const archive = {
    store: { read: () => ({ ingredients, outputs: { cycles: 3 } }) },
    plugins: { old: async () => ({ name: 'old', nodes: { relax } }) },
  } as never;
  const { text } = await methodsOf([node('relax', 'old/relax')], [task('relax', {})], { archive });
  expect(text).toContain('{"settings":{"level":"tight"},"outputs":{"cycles":3},"programs":{"xtb":"6.6"},"version":1}');
});
