import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openRun } from '../../src/index.ts';
import { nested, randomWorkflow, work } from '../support/random-workflow.ts';
import { createRig } from '../support/rig.ts';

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
