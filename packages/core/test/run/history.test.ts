import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Fault } from '../../src/errors/fault.ts';
import { Accident, defineNode, NodeFailure, openRun, Type } from '../../src/index.ts';
import { seeded } from '../support/random-graph.ts';
import { createRig } from '../support/rig.ts';

const [levels, values] = [4, 5];
const failures = [
  () => new NodeFailure('diagnosed'),
  () => new Error('unexplained'),
  () => new Error('unexplained too'),
  () => new Accident('killed'),
  () => new Fault('crashed', 'crashed'),
];

/** It has so few inputs that one task's fallback is often another's first attempt. */
const work = defineNode({
  description: '',
  version: 1,
  inputs: Type.Object({ world: Type.Integer(), level: Type.Integer(), value: Type.Integer() }),
  outputs: Type.Object({ value: Type.Integer(), level: Type.Integer() }),
  run({ world, level, value }) {
    const below = seeded((world * levels + level) * values + value);
    const failure = failures[below(12)];
    if (failure) throw failure();
    return { value: below(values), level };
  },
});

const nested = {
  inputs: { world: 'integer', level: 'integer', value: 'integer' },
  nodes: {
    inner: { uses: 't/work', with: { world: '$inputs.world', level: '$inputs.level', value: '$inputs.value' } },
  },
  outputs: { value: '$inner.value', level: '$inner.level' },
};

function randomWorkflow(seed: number, world: number) {
  const below = seeded(seed);
  const nodes: Record<string, object> = {};
  const outputs: Record<string, string> = {};
  const count = 2 + below(3);
  for (let at = 0; at < count; at++) {
    const id = `n${at}`;
    const earlier = at > 0 && below(3) > 0 ? `n${below(at)}` : undefined;
    const isNested = below(4) === 0;
    const loops = below(4) === 0;
    const retry = Array.from({ length: 1 + below(2) }, () => ({ level: below(levels) }));
    nodes[id] = {
      uses: isNested ? './nested.yaml' : 't/work',
      each: at === 0 ? { item: [0, 1, 2, 3, 4].slice(below(3)) } : undefined,
      with: { world, level: below(levels), value: earlier ? `$${earlier}.value` : '$item' },
      when: earlier && below(3) === 0 ? `\${{ ${earlier}.level != ${below(levels)} }}` : undefined,
      retry: below(4) > 0 && !(loops && isNested) ? retry : undefined,
      repeat: loops ? { until: `\${{ ${id}.value < 2 }}`, with: { value: `$${id}.value` }, limit: 3 } : undefined,
    };
    nodes[`all${at}`] = { uses: 'core/collect', gather: 'item', onFailure: 'skip', with: { values: `$${id}.level` } };
    Object.assign(outputs, { [id]: `$${id}.value`, [`all${at}`]: `$all${at}.values` });
  }
  return { nodes, outputs };
}

test('whatever earlier runs left in the cache, a run gives what it gives from an empty one', async () => {
  const rig = createRig({ work });
  rig.write('nested.yaml', nested);
  const seen = { hits: 0, fallbacks: 0, cachedFallbacks: 0, dropped: 0, failures: 0 };
  let trials = 0;
  const seed = fc.noBias(fc.nat());
  const earlierRun = fc.record({ seed, isSame: fc.boolean(), retryFailed: fc.boolean() });
  const history = fc.array(earlierRun, { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(seed, seed, history, async (own, world, earlier) => {
    const [used, empty] = ['used', 'empty'].map((name) => join(rig.folder, `${name}-${trials++}`));
    for (const { seed, isSame, retryFailed } of earlier) {
      await rig.run(randomWorkflow(isSame ? own : seed, world), {}, { cacheFolder: used, retryFailed });
    }
    const workflow = randomWorkflow(own, world);
    const warm = await rig.run(workflow, {}, { cacheFolder: used, cores: 3 });
    const cold = await rig.run(workflow, {}, { cacheFolder: empty, cores: 1 });
    const unmarked = warm.failures.map((failure) => ({ ...failure, remembered: undefined }));
    expect([warm.outputs, warm.dropped, unmarked]).toEqual([cold.outputs, cold.dropped, cold.failures]);

    const fallbacks = openRun(used, warm.run).readTasks(({ fallback }) => fallback === true);
    seen.hits += warm.tasks.cached;
    seen.fallbacks += fallbacks.length;
    seen.cachedFallbacks += fallbacks.filter(({ outcome }) => outcome === 'cached').length;
    seen.dropped += warm.dropped.length;
    seen.failures += warm.failures.length;
  });
  await fc.assert(property, { seed: 21, numRuns: 60 });
  for (const [kind, count] of Object.entries(seen)) expect(count, kind).toBeGreaterThan(20);
});
