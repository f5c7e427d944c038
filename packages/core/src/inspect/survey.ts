import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unlessThrown } from '@ccsflow/base';
import { sum } from 'd3-array';
import { namesIn } from '../files/listing.ts';
import { recordFormat } from '../record/format.ts';
import { readRun, runIds } from '../record/runs.ts';
import { entryFormat, entryText } from '../store/entry.ts';
import { damagedRawFiles } from '../store/raw-files.ts';
import { Store } from '../store/store.ts';
import type { Holding } from './holding.ts';
import { surveyPacks } from './survey-packs.ts';

// Nothing with another name is ever counted or removed, whatever folder --cache was pointed at.
const storedName = /^[0-9a-f]{64}(\.|$)/;
const entryEnding = /\.json(\.gz)?$/;
const runName = /^\d{8}-\d{6}-[0-9a-f]{6}$/;
const jobName = /^[0-9a-f]{16}$/;

/** Reads and verifies everything in the cache. */
export function* surveyCache(cacheFolder: string, { checkRawFiles = false } = {}): Generator<Holding> {
  const store = new Store(cacheFolder);
  for (const shard of namesIn(store.folder).filter((name) => /^[0-9a-f]{2}$/.test(name))) {
    const names = namesIn(join(store.folder, shard)).filter((name) => storedName.test(name));
    const unclaimed = new Set(names);
    for (const name of names.filter((each) => entryEnding.test(each))) {
      const id = name.replace(entryEnding, '');
      // A plain entry hides a gzipped one that it has replaced.
      if (name.endsWith('.gz') && existsSync(store.pathOf(`${id}.json`))) continue;
      const entry = store.unlessChanged(store.readFile(id));
      const own = entry?.folder === undefined ? [name] : [name, entry.folder];
      for (const each of own) unclaimed.delete(each);
      const paths = own.map((each) => join(store.folder, shard, each));
      if (!entry) yield* holding(formatOf(paths[0]!) > entryFormat ? 'newer' : 'damaged', paths);
      else {
        const damagedFiles = checkRawFiles ? damagedRawFiles(store, entry) : [];
        yield* holding('entry', paths, { id, uses: entry.ingredients.uses, damagedFiles });
      }
    }
    for (const name of unclaimed) yield* holding('leftover', [join(store.folder, shard, name)]);
  }
  const runs = new Map<string, Holding>();
  for (const id of runIds(cacheFolder).filter((name) => runName.test(name))) {
    const folder = join(cacheFolder, 'runs', id);
    if (readRun(cacheFolder, id)) for (const run of holding('run', [folder])) runs.set(id, run);
    else yield* holding(formatOf(join(folder, 'run.json')) > recordFormat ? 'newer' : 'leftover', [folder]);
  }
  yield* surveyPacks(cacheFolder, runs);
  yield* runs.values();
  for (const name of namesIn(join(cacheFolder, 'jobs')).filter((each) => jobName.test(each))) {
    yield* holding('job', [join(cacheFolder, 'jobs', name)]);
  }
}

/** NaN for a file that states none. */
function formatOf(path: string): number {
  return Number(unlessThrown(() => (JSON.parse(entryText(readFileSync(path))) as { format?: unknown }).format));
}

/** Yields nothing for what has gone in the meantime. */
function* holding(kind: Holding['kind'], paths: string[], entry?: Holding['entry']): Generator<Holding> {
  const usedMs = lstatSync(paths[0]!, { throwIfNoEntry: false })?.mtimeMs;
  if (usedMs !== undefined) yield { kind, paths, usedMs, entry, bytes: sum(paths, bytesIn) };
}

function bytesIn(path: string): number {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  return stats?.isDirectory() ? sum(namesIn(path), (name) => bytesIn(join(path, name))) : (stats?.size ?? 0);
}
