import { randomBytes } from 'node:crypto';
import { appendFileSync, readdirSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { defineNode, NodeFailure, openRun, pruneCache, Store, surveyCache, Type } from '../../src/index.ts';
import { createRig } from '../support/rig.ts';

const filesIn = (cache: string) =>
  readdirSync(join(cache, 'tasks'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.includes('.json'))
    .map((name) => join(cache, 'tasks', name));

// Too long for a pack, even when gzipped.
const text = randomBytes(1_200_000).toString('hex');

test('a large entry is a gzipped file, replaces a remembered failure, and is a miss once it is cut', async () => {
  let works = false;
  const large = defineNode({
    description: '',
    version: 1,
    inputs: Type.Object({}),
    outputs: Type.Object({ text: Type.String() }),
    run: () => (works ? { text } : Promise.reject(new NodeFailure('not yet'))),
  });
  const rig = createRig({ large });
  const run = (more = {}) => rig.run({ nodes: { a: { uses: 't/large' } }, outputs: { text: '$a.text' } }, {}, more);
  await run();
  works = true;
  await run({ retryFailed: true });
  expect(await run()).toMatchObject({ outputs: { text }, tasks: { cached: 1 } });
  const [file, ...others] = filesIn(rig.cacheFolder);
  expect([statSync(file).size < 0.7 * text.length, others]).toEqual([true, []]);
  truncateSync(file, 200);
  expect([...surveyCache(rig.cacheFolder)].filter(({ kind }) => kind === 'damaged')).toHaveLength(1);
  expect((await run()).tasks.ran).toBe(1);
});

test('a raw file that is changed or gone is found, and pruning it keeps the result', async () => {
  const names = ['a.out', 'b.out', 'c.out'];
  const keeps = defineNode({
    description: '',
    version: 1,
    inputs: Type.Object({}),
    outputs: Type.Object({}),
    run(_, { scratch, keep }) {
      for (const name of names) writeFileSync(join(scratch, name), name);
      keep(...names);
      return {};
    },
  });
  const rig = createRig({ keeps });
  const run = () => rig.run({ nodes: { a: { uses: 't/keeps' } } });
  const damaged = () =>
    [...surveyCache(rig.cacheFolder, { checkRawFiles: true })].flatMap(({ entry }) => entry?.damagedFiles ?? []);
  await run();
  const kept = () => new Store(rig.cacheFolder).read(openRun(rig.cacheFolder).readTasks()[0].attempts[0].entry)!.kept;
  const [a, b, c] = kept();
  expect(damaged()).toEqual([]);
  appendFileSync(a, 'x');
  rmSync(b);
  expect(damaged()).toEqual([a, b]);
  pruneCache(rig.cacheFolder, {});
  expect([damaged(), kept(), (await run()).tasks.cached]).toEqual([[], [c], 1]);
});
