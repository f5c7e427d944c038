import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineNode, NodeFailure, Type } from '../../src/index.ts';
import { asWorkflow, mix, randomGraph, seeded, wrapper } from '../support/random-graph.ts';
import { createRig } from '../support/rig.ts';
import { evaluateSequentially } from '../support/sequential.ts';

/** Its tasks end after a number of turns that the test chooses, and it notes the most that they ever held. */
function meteredRig() {
  const meter = { cores: 0, memory: 0, peakCores: 0, peakMemory: 0, started: [] as string[], turns: () => 1 };
  const node = defineNode({
    description: '',
    version: 1,
    inputs: Type.Object({ salt: Type.String(), values: Type.Array(Type.Unknown()) }),
    outputs: Type.Object({ value: Type.Integer(), list: Type.Array(Type.Integer()), flag: Type.Boolean() }),
    async run({ salt, values }, { resources }) {
      meter.started.push(salt);
      meter.peakCores = Math.max(meter.peakCores, (meter.cores += resources.cores));
      meter.peakMemory = Math.max(meter.peakMemory, (meter.memory += resources.memory));
      for (let turns = meter.turns(); turns > 0; turns--) await nextTurn();
      meter.cores -= resources.cores;
      meter.memory -= resources.memory;
      const outputs = mix(salt, values);
      if (!outputs) throw new NodeFailure('unlucky');
      return outputs;
    },
  });
  return { ...createRig({ mix: node }), meter };
}

function comparable(outputs: Record<string, unknown>) {
  const plain = (output: unknown) =>
    Array.isArray(output) ? output.map(({ index, value }) => ({ index, value })) : output;
  return Object.fromEntries(Object.entries(outputs).map(([name, output]) => [name, plain(output)]));
}

test('random graphs give what a sequential evaluation gives, within their limits, and again from the cache', async () => {
  const rig = meteredRig();
  rig.write('wrapper.yaml', wrapper);
  const seen = { ran: 0, failed: 0, skipped: 0, dropped: 0, sideBySide: 0 };
  const setting = fc.record({
    salt: fc.noBias(fc.nat()),
    size: fc.integer({ min: 3, max: 9 }),
    order: fc.nat(),
    cores: fc.integer({ min: 1, max: 8 }),
    memory: fc.integer({ min: 400, max: 2000 }),
  });
  const property = fc.asyncProperty(setting, async ({ salt, size, order, cores, memory }) => {
    const graph = randomGraph(salt, size);
    const turns = seeded(order);
    Object.assign(rig.meter, { peakCores: 0, peakMemory: 0, turns: () => turns(12) });
    const first = await rig.run(asWorkflow(graph), {}, { cores, memory });
    expect(comparable(first.outputs)).toEqual(evaluateSequentially(graph));
    expect(rig.meter.peakCores).toBeLessThanOrEqual(cores);
    expect(rig.meter.peakMemory).toBeLessThanOrEqual(memory);

    rig.meter.started = [];
    const again = await rig.run(asWorkflow(graph), {}, { cores: 9 - cores });
    const remembered = first.failures.map((failure) => ({ ...failure, remembered: true }));
    expect([again.outputs, again.dropped, again.failures]).toEqual([first.outputs, first.dropped, remembered]);
    expect(rig.meter.started).toEqual([]);
    const counts = { ...first.tasks, dropped: first.dropped.length, sideBySide: Number(rig.meter.peakCores > 3) };
    for (const kind of Object.keys(seen)) seen[kind] += counts[kind];
  });
  await fc.assert(property, { seed: 20_240, numRuns: 150 });
  // The graphs must have exercised each rule.
  for (const [kind, count] of Object.entries(seen)) expect(count, kind).toBeGreaterThan(20);
});

test.each([{ cores: 4 }, { memory: 1000 }])('a task that needs %o is not starved by small ones', async (resources) => {
  const rig = meteredRig();
  rig.meter.turns = () => 1 + (rig.meter.started.length % 5);
  const items = Array.from({ length: 100 }, (_, item) => item);
  const nodes = {
    small: {
      uses: 't/mix',
      each: { item: items },
      with: { salt: 'small', values: ['$item'] },
      resources: { memory: 250 },
    },
    before: { uses: 't/echo', with: { value: 1 } },
    large: { uses: 't/mix', with: { salt: 'large', values: ['$before.value'] }, resources },
  };
  await rig.run({ nodes }, {}, { cores: 4, memory: 1000 });
  expect(rig.meter.started).toHaveLength(101);
  expect(rig.meter.started.indexOf('large')).toBeLessThan(10);
});

test('the first result comes before most items have started', async () => {
  const rig = createRig();
  const workflow = `
inputs: { items: 'integer[]' }
nodes:
  first: { uses: t/echo, each: { item: $inputs.items }, with: { value: [[$item, 1], [$item, 2]] } }
  second: { uses: t/echo, each: { part: $first.value }, with: { value: $part } }
  both: { uses: core/collect, gather: part, with: { values: $second.value } }
outputs: { count: $both.count }`;
  const callsAtOutput: number[] = [];
  const onEvent = ({ type }) => type === 'output' && callsAtOutput.push(rig.calls.length);
  await rig.run(workflow, { items: Array.from({ length: 50 }, (_, item) => item) }, { onEvent });
  expect(rig.calls).toHaveLength(150);
  expect(callsAtOutput[0]).toBeLessThan(10);
});

test('a group starts as soon as its own members end', async () => {
  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  const hold = defineNode({
    description: '',
    version: 1,
    inputs: Type.Object({ group: Type.String() }),
    outputs: Type.Object({ group: Type.String() }),
    run: async ({ group }) => (group === 'slow' && (await released), { group }),
  });
  const workflow = `
nodes:
  work: { uses: t/hold, each: { group: [slow, quick], member: [1, 2] }, with: { group: $group } }
  all: { uses: core/collect, gather: member, with: { values: $work.group } }
outputs: { count: $all.count }`;
  const order: number[] = [];
  const onEvent = ({ type, index }) => type === 'output' && (order.push(index.group), release());
  await createRig({ hold }).run(workflow, {}, { onEvent });
  expect(order).toEqual([1, 0]);
});
