import { appendFileSync, readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pruneCache, surveyCache } from '../../src/index.ts';
import { createRig } from '../support/rig.ts';

const echoing = (count: number) => ({
  nodes: { a: { uses: 't/echo', each: { item: [...Array(count).keys()] }, with: { value: '$item' } } },
});
const packFiles = (cache: string) =>
  readdirSync(join(cache, 'packs'))
    .sort()
    .map((name) => join(cache, 'packs', name));

test('a thousand small results make two files', async () => {
  const rig = createRig();
  await rig.run(echoing(1000));
  expect([readdirSync(rig.cacheFolder), packFiles(rig.cacheFolder).length]).toEqual([['packs', 'runs'], 2]);
  expect((await rig.run(echoing(1000))).tasks).toMatchObject({ ran: 0, cached: 1000 });
});

test('an entry counts once its record in the index is whole', async () => {
  const rig = createRig();
  await rig.run(echoing(3));
  const [index] = packFiles(rig.cacheFolder);
  const sound = () => [...surveyCache(rig.cacheFolder)].filter(({ kind }) => kind !== 'run').map(({ kind }) => kind);
  truncateSync(index, 25);
  expect(sound()).toEqual(['entry', 'entry']);
  truncateSync(index, 20);
  appendFileSync(index, Buffer.alloc(10));
  expect(sound()).toEqual(['entry', 'entry']);
});

test('a process goes on storing after its pack was pruned', async () => {
  const rig = createRig();
  await rig.run(echoing(3));
  expect(pruneCache(rig.cacheFolder, { maxBytes: 0 }).bytesLeft).toBe(0);
  expect(packFiles(rig.cacheFolder)).toEqual([]);
  expect((await rig.run(echoing(3))).tasks.ran).toBe(3);
  expect((await rig.run(echoing(3))).tasks.cached).toBe(3);
});

test('a pack of a newer format keeps the cache from being pruned', () => {
  const rig = createRig();
  rig.write('cache/packs/1900000000000-ab12.v2.pack', 'new');
  expect(() => pruneCache(rig.cacheFolder, { maxBytes: 0 })).toThrow('written by a newer ccsflow');
});
