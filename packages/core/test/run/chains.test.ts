import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { performChain } from '../../src/engine.ts';
import { createLocalExecutor, defineNode, NodeFailure, openRun, performTask, Type } from '../../src/index.ts';
import { asWorkflow, mix, randomGraph, wrapper } from '../support/random-graph.ts';
import { nested, randomWorkflow, work } from '../support/random-workflow.ts';
import { createRig, valuesOf } from '../support/rig.ts';

const asJson = (value: unknown) => JSON.parse(JSON.stringify(value));

/** As a cluster's executor does, it takes chains, and all that it is given and gives back goes through JSON. */
function remote(sent: string[], takes: (node: { id: string }) => boolean = () => true) {
  const perform = async (task, workplace) => {
    sent.push(task.node);
    return asJson(await (task.isChain ? performChain : performTask)(asJson(task), workplace));
  };
  return (setting) => ({ ...createLocalExecutor(setting, perform), chains: { fewestItems: 1, takes } });
}

const mixing = defineNode({
  description: '',
  version: 1,
  typicalSeconds: 1,
  inputs: Type.Object({ salt: Type.String(), values: Type.Array(Type.Unknown()) }),
  outputs: Type.Object({ value: Type.Integer(), list: Type.Array(Type.Integer()), flag: Type.Boolean() }),
  methods: ({ outputs }) => ({ sentence: `The flag was ${outputs.flag}.` }),
  run: ({ salt, values }) => mix(salt, values) ?? Promise.reject(new NodeFailure('unlucky')),
});

/** What a run gives and records, apart from times and from which of two identical tasks came first. */
function accountOf({ outputs, dropped, failures, run }, cache: string) {
  const record = openRun(cache, run);
  const methodsOf = new Map(record.graph.nodes.map(({ id, methods }) => [id, methods]));
  const tasks = record.readTasks().map(({ node, index, outcome, attempts, methods }) => {
    const sentence = methodsOf.get(node)?.[methods!];
    return JSON.stringify([node, index, outcome.replace('cached', 'ran'), attempts.at(-1)?.key, sentence]);
  });
  const settings = record.graph.nodes.map((node) => node.settings);
  return {
    outputs,
    dropped,
    failures: failures.map((each) => ({ ...each, remembered: 0 })),
    tasks: tasks.sort(),
    settings,
  };
}

test.each([
  ['axes, gathers and conditions', (seed: number) => asWorkflow(randomGraph(seed, 7))],
  ['retries, loops and accidents', (seed: number) => randomWorkflow(seed, seed)],
])('random workflows with %s give the same in chains as task by task', async (_, make) => {
  const rig = createRig({ mix: mixing, work });
  rig.write('wrapper.yaml', wrapper);
  rig.write('nested.yaml', nested);
  const sent: string[] = [];
  const property = fc.asyncProperty(fc.noBias(fc.nat()), async (seed) => {
    const [plain, chained] = ['plain', 'chained'].map((name) => join(rig.folder, `${name}-${seed}`));
    const expected = accountOf(await rig.run(make(seed), {}, { cacheFolder: plain }), plain);
    // One node in some workflows cannot go with the rest, which cuts the chain short.
    const executor = remote(sent, ({ id }) => !id.endsWith(String(seed % 10)));
    for (let round = 0; round < 2; round++)
      expect(accountOf(await rig.run(make(seed), {}, { cacheFolder: chained, executor }), chained)).toEqual(expected);
  });
  await fc.assert(property, { seed: 26, numRuns: 40, endOnFailure: true });
  expect(sent.filter((node) => node.startsWith('each ')).length).toBeGreaterThan(30);
});

const twoSteps = `
inputs: { items: 'any[]' }
nodes:
  first: { uses: t/echo, each: { item: $inputs.items }, with: { value: $item } }
  second: { uses: t/echo, with: { value: [$first.value] } }
outputs: { second: $second.value }`;

test('an item goes as one task, and not at all once it is cached', async () => {
  const rig = createRig();
  rig.plugin.nodes.echo.typicalSeconds = 1;
  const sent: string[] = [];
  await rig.run(twoSteps, { items: [1, 'bad'] }, { executor: remote(sent) });
  const { outputs, tasks } = await rig.run(twoSteps, { items: [1, 'bad', 3] }, { executor: remote(sent) });
  expect(sent).toEqual(['each item', 'each item', 'each item']);
  expect([valuesOf(outputs.second), tasks]).toEqual([[[1], '!', [3]], { ran: 2, cached: 2, failed: 1, skipped: 1 }]);
});

test('an output that only the record needs is there whole, and is not streamed', async () => {
  const rig = createRig();
  rig.plugin.nodes.echo.typicalSeconds = 1;
  const streamed: string[][] = [];
  const stream = { axis: 'item', onlyRecorded: ['second'], onItem: (_, outputs) => streamed.push([...outputs.keys()]) };
  await rig.run(twoSteps, { items: ['é', 'bad'] }, { executor: remote([]), stream, cores: 1 });
  expect([streamed, valuesOf(openRun(rig.cacheFolder).readStreamed().second)]).toEqual([
    [[], ['second']],
    [['é'], '!'],
  ]);
});

test('a node that does not say that it is short goes by itself', async () => {
  const sent: string[] = [];
  await createRig().run(twoSteps, { items: [1] }, { executor: remote(sent) });
  expect(sent).toEqual(['first', 'second']);
});

test('a workflow that is edited under the run is finished as it was', async () => {
  const rig = createRig();
  rig.plugin.nodes.echo.typicalSeconds = 1;
  const notices: string[] = [];
  const onEvent = ({ type, message }) => {
    if (type === 'run-started') rig.write('main.yaml', twoSteps.replace('[$first.value]', 'edited'));
    if (type === 'notice') notices.push(message);
  };
  const { outputs } = await rig.run(twoSteps, { items: [1, 2] }, { executor: remote([]), onEvent });
  expect([valuesOf(outputs.second), notices]).toEqual([[[1], [2]], [expect.stringContaining('has been edited')]]);
});

test('an input file whose path has lost its type still counts by its content', async () => {
  const rig = createRig();
  rig.plugin.nodes.echo.typicalSeconds = 1;
  const workflow = twoSteps.replace("items: 'any[]'", "items: 'file[]'");
  const items = [rig.write('a.txt', 'one'), rig.write('b.txt', 'one')];
  await rig.run(workflow, { items });
  rig.write('b.txt', 'two');
  expect((await rig.run(workflow, { items }, { executor: remote([]) })).tasks).toMatchObject({ ran: 2, cached: 2 });
});
