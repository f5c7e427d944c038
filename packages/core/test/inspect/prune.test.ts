import { existsSync, utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pruneCache, surveyCache } from '../../src/index.ts';
import { createRig } from '../support/rig.ts';

const day = 86_400;
const echoing = (items: unknown[]) => ({
  nodes: { a: { uses: 't/echo', each: { item: items }, with: { value: '$item' } } },
});

function age(cacheFolder: string, seconds: number) {
  const then = Date.now() / 1000 - seconds;
  for (const { paths } of surveyCache(cacheFolder)) utimesSync(paths[0], then, then);
}

test.each([
  ['age', () => ({ olderThanSeconds: 5 * day })],
  ['size', (bytesInUse: number) => ({ maxBytes: bytesInUse })],
])('pruning by %s keeps what was used lately', async (_, rules) => {
  const rig = createRig();
  await rig.run(echoing([1, 2, 3]));
  age(rig.cacheFolder, 10 * day);
  await rig.run(echoing([2]));
  const fresh = [...surveyCache(rig.cacheFolder)].filter(({ usedMs }) => usedMs > Date.now() - day * 1000);
  const rule = rules(fresh.reduce((sum, { bytes }) => sum + bytes, 0));
  expect(pruneCache(rig.cacheFolder, { ...rule, dryRun: true }).removed).toHaveLength(3);
  expect(pruneCache(rig.cacheFolder, rule).removed).toHaveLength(3);
  rig.calls.length = 0;
  await rig.run(echoing([1, 2, 3]));
  expect(rig.calls).toEqual([1, 3]);
});

test('pruning removes old leftovers, and nothing that ccsflow did not write', async () => {
  const rig = createRig();
  const partial = rig.write(`cache/tasks/aa/${'a'.repeat(64)}.json.1f.partial`, '{');
  const foreign = ['cache/tasks/aa/notes.json', 'cache/runs/thesis/data.txt'].map((name) => rig.write(name, 'mine'));
  expect(pruneCache(rig.cacheFolder, { maxBytes: 0 }).removed).toEqual([]);
  age(rig.cacheFolder, day);
  pruneCache(rig.cacheFolder, { maxBytes: 0 });
  expect([partial, ...foreign].map(existsSync)).toEqual([false, true, true]);
});

test("the server's jobs go with age, but not while a run is live", async () => {
  const rig = createRig();
  const [old, recent] = ['a', 'b'].map((digit) => `cache/jobs/${digit.repeat(16)}/input/ions.csv`);
  const files = [rig.write(old!, 'CCO')];
  age(rig.cacheFolder, 10 * day);
  files.push(rig.write(recent!, 'CCO'));
  const prune = () => pruneCache(rig.cacheFolder, { olderThanSeconds: day });
  await rig.run(echoing([1]), {}, { onEvent: ({ type }) => type === 'run-started' && prune() });
  expect(files.map(existsSync)).toEqual([true, true]);
  prune();
  expect(files.map(existsSync)).toEqual([false, true]);
});

test.each([`tasks/aa/${'a'.repeat(64)}.json`, 'runs/20300101-000000-abcdef/run.json'])(
  'a cache in which a newer version wrote %s is left whole',
  async (name) => {
    const rig = createRig();
    await rig.run(echoing([1]));
    rig.write(`cache/${name}`, '{"format":2}');
    age(rig.cacheFolder, day);
    expect(() => pruneCache(rig.cacheFolder, { maxBytes: 0 })).toThrow('written by a newer ccsflow');
    expect([...surveyCache(rig.cacheFolder)].map(({ kind }) => kind).sort()).toEqual(['entry', 'newer', 'run']);
  },
);
