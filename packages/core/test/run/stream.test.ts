import { expect, test } from 'vitest';
import { defineNode, openRun, Type } from '../../src/index.ts';
import { createRig } from '../support/rig.ts';

const workflow = {
  inputs: { items: 'any[]' },
  nodes: {
    a: { uses: 't/echo', each: { item: '$inputs.items' }, with: { value: '$item' } },
    b: { uses: 't/echo', when: { value: '$item', equals: 'x' }, with: { value: 'only x' } },
    all: { uses: 'core/collect', gather: 'item', onFailure: 'skip', with: { values: '$a.value' } },
  },
  outputs: { a: '$a.value', b: '$b.value', count: '$all.count' },
};

test('streamed outputs come item by item, and the record has what a plain run returns', async () => {
  const rig = createRig();
  const items = ['x', 'bad', 'Å'.repeat(1_200_000), { deep: [1, 2] }];
  const plain = await rig.run(workflow, { items });
  const seen = new Map();
  const stream = { axis: 'item', onItem: (position, outputs) => seen.set(position, [...outputs.keys()].sort()) };
  const streamed = await rig.run(workflow, { items }, { stream });
  expect(Object.fromEntries(seen)).toEqual({ 0: ['a', 'b'], 1: ['a'], 2: ['a'], 3: ['a'] });
  expect(streamed.outputs).toEqual({ a: [], b: [], count: 3 });
  expect(streamed.tasks.ran).toBe(0);
  for (const { run } of [plain, streamed]) {
    expect(openRun(rig.cacheFolder, run).readResult()!.outputs).toEqual(plain.outputs);
    expect(openRun(rig.cacheFolder, run).readInputs()).toEqual({ items });
  }
});

test('the record has what each task says of its method, also of a fallback that comes from the cache', async () => {
  const solve = defineNode({
    description: '',
    version: 1,
    inputs: Type.Object({ hot: Type.Boolean() }),
    outputs: Type.Object({}),
    methods: ({ settings }) => ({ sentence: settings.hot ? 'Hot.' : 'Cold.' }),
    run: ({ hot }) => (hot ? {} : Promise.reject(new Error('too cold'))),
  });
  const rig = createRig({ solve });
  for (const outcome of ['ran', 'cached']) {
    await rig.run({ nodes: { a: { uses: 't/solve', with: { hot: false }, retry: [{ hot: true }] } } });
    const run = openRun(rig.cacheFolder);
    expect(run.readTasks()).toMatchObject([{ outcome, fallback: true, methods: 0 }]);
    expect(run.graph.nodes[0]!.methods).toEqual([{ sentence: 'Hot.' }]);
  }
});
