import { cpSync, existsSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { unlessThrown } from '@ccsflow/base';
import { uniqueSuffix, writeByRename } from '../files/atomic.ts';
import { digestFile } from '../files/digest.ts';
import { namesIn } from '../files/listing.ts';
import { decodeEntry, encodeEntry, isGzipped, type CacheEntry } from './entry.ts';
import { keyOf, type Ingredients } from './key.ts';
import { PackSet } from './pack-set.ts';
import { largestPackedEntry } from './pack.ts';

export interface StoreOptions {
  /** Other caches, which are read and never written. */
  sharedCaches?: string[];
  isReadOnly?: boolean;
  /** `lookup` need not see what other processes pack after the first. */
  isSnapshot?: boolean;
}

/** A result that took longer gets a file of its own, so that no damage to another can reach it. */
const longestPackedSeconds = 60;
/** Reading what other processes have packed may take this share of the time. */
const refreshShare = 0.05;
const shortestRefreshMs = 20;

/** The results of tasks. Small ones are in `packs/`; any other is a file `tasks/ab/abcd....json` or `.json.gz`. */
export class Store {
  readonly folder: string;
  readonly #packs: PackSet;
  readonly #caches: Store[];
  readonly #isReadOnly: boolean;
  readonly #isSnapshot: boolean;
  #refreshDue = 0;

  constructor(cacheFolder: string, { sharedCaches = [], isReadOnly = false, isSnapshot = false }: StoreOptions = {}) {
    this.folder = resolve(cacheFolder, 'tasks');
    this.#packs = PackSet.of(dirname(this.folder));
    this.#caches = [this, ...sharedCaches.map((shared) => new Store(shared, { isReadOnly: true }))];
    this.#isReadOnly = isReadOnly;
    this.#isSnapshot = isSnapshot;
  }

  /** The path of an entry's file or folder. */
  pathOf(name: string): string {
    return `${this.folder}/${name.slice(0, 2)}/${name}`;
  }

  /** Where a task's output is while it runs. */
  liveLogOf(key: string): string {
    return this.pathOf(`${key}.live`);
  }

  /** An entry that is known to have been written. Undefined if it is gone, damaged or of another format. */
  read(id: string | undefined): CacheEntry | undefined {
    if (id === undefined) return undefined;
    const known = this.#find(id);
    if (known && 'outputs' in known.entry) return known.entry;
    this.#refresh();
    return this.#find(id)?.entry;
  }

  /** The result or the remembered failure that has this key. It is marked as used now, which `prune` goes by. */
  lookup(key: string): CacheEntry | undefined {
    if (performance.now() >= this.#refreshDue) this.#refresh();
    const found = this.#find(key);
    if (found?.file && !found.cache.#isReadOnly) markUse(found.file);
    return found?.entry;
  }

  /** The failures that were stored for this key, but not to be reused. */
  failuresOf(key: string): CacheEntry[] {
    const entries = this.#caches.flatMap((cache) => {
      const names = namesIn(dirname(cache.pathOf(key))).filter((name) => name.startsWith(`${key}.`));
      const ids = names.flatMap((name) => /^(\w+\.\w+)\.json(\.gz)?$/.exec(name)?.[1] ?? []);
      return [...cache.#packs.entriesOf(key), ...ids.flatMap((id) => cache.lookup(id) ?? [])];
    });
    return entries.filter((entry) => 'error' in entry && entry.entry.startsWith(`${key}.`));
  }

  /** Any files must be in place first: this is what commits them. */
  write(entry: CacheEntry): void {
    const bytes = encodeEntry(entry);
    const isReusable = !entry.entry.includes('.');
    const replaced = isReusable ? this.#fileOf(entry.entry) : undefined;
    const isSmall =
      entry.folder === undefined && bytes.length <= largestPackedEntry && entry.seconds <= longestPackedSeconds;
    // Nothing can be taken out of a pack, and a remembered failure must go when a retry succeeds.
    const isPacked = isSmall && !(isReusable && 'error' in entry);
    const file = isPacked ? undefined : this.pathOf(`${entry.entry}.json${isGzipped(bytes) ? '.gz' : ''}`);
    if (file) writeByRename(file, [bytes]);
    else this.#packs.add(entry.entry, bytes);
    if (replaced && replaced !== file) rmSync(replaced, { force: true });
  }

  /** Copies an entry to the key that its task has today, which outlasts edits that the earlier key does not. */
  rekey(earlier: CacheEntry, ingredients: Ingredients): void {
    const { cache } = this.#find(earlier.entry) ?? {};
    if (!cache || this.#isReadOnly) return;
    const entry = { ...(cache.readFile(earlier.entry) ?? earlier), entry: keyOf(ingredients), ingredients };
    try {
      if (earlier.folder !== undefined) {
        entry.folder = `${entry.entry}.${uniqueSuffix()}`;
        cpSync(cache.pathOf(earlier.folder), this.pathOf(entry.folder), { recursive: true });
      }
      this.write(entry);
    } catch {
      // The earlier entry is still a hit.
    }
  }

  /** An entry that has a file of its own, with its files by name, and unchecked. */
  readFile(id: string, file = this.#fileOf(id)): CacheEntry | undefined {
    const entry = file === undefined ? undefined : decodeEntry(() => readFileSync(file));
    return entry?.entry === id ? entry : undefined;
  }

  /** As `withPaths`, but undefined where that throws. */
  unlessChanged(entry: CacheEntry | undefined): CacheEntry | undefined {
    return entry && unlessThrown(() => this.withPaths(entry));
  }

  /** Points the entry at its files where the cache now lies. Throws if an output's content has changed. */
  withPaths(entry: CacheEntry): CacheEntry {
    if (entry.folder === undefined) return entry;
    const folder = this.pathOf(entry.folder);
    for (const { at, name, digest } of entry.outputFiles ?? []) {
      const path = join(folder, name);
      if (digestFile(path) !== digest) throw new Error(`${path} has changed`);
      type Holder = Record<string | number, unknown>;
      const holder = ['outputs', ...at]
        .slice(0, -1)
        .reduce((outer, step) => outer[step] as Holder, entry as unknown as Holder);
      holder[at.at(-1)!] = path;
    }
    return { ...entry, kept: entry.kept.map((name) => join(folder, name)) };
  }

  /** A result wins over a failure, wherever each lies. */
  #find(id: string): Found | undefined {
    let failure: Found | undefined;
    for (const cache of this.#caches) {
      for (const found of cache.#entriesCalled(id)) {
        if ('outputs' in found.entry) return found;
        failure ??= found;
      }
    }
    return failure;
  }

  *#entriesCalled(id: string): Generator<Found> {
    for (const entry of this.#packs.entriesOf(id)) if (entry.entry === id) yield { entry, cache: this };
    const file = this.#fileOf(id);
    const entry = file && this.unlessChanged(this.readFile(id, file));
    if (entry) yield { entry, cache: this, file };
  }

  #fileOf(id: string): string | undefined {
    const plain = this.pathOf(`${id}.json`);
    // Asking first is far cheaper than the exception, and a miss is the common case of a first run.
    return [plain, `${plain}.gz`].find(existsSync);
  }

  #refresh(): void {
    const start = performance.now();
    for (const cache of this.#caches) cache.#packs.refresh();
    const took = performance.now() - start;
    this.#refreshDue = this.#isSnapshot ? Infinity : start + Math.max(shortestRefreshMs, took / refreshShare);
  }
}

interface Found {
  entry: CacheEntry;
  cache: Store;
  /** Absent for an entry in a pack, whose use only the runs' records show. */
  file?: string;
}

function markUse(file: string): void {
  const now = Date.now() / 1000;
  // Someone else's entry cannot be marked, and is still a hit.
  unlessThrown(() => utimesSync(file, now, now));
}
