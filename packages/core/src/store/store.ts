import { existsSync, readdirSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { writeByRename } from '../files/atomic.ts';
import { digestFile, digestText } from '../files/digest.ts';
import type { LogEntry } from '../processes/log.ts';
import type { Ingredients } from './key.ts';
import type { TaskOutcome } from './outcome.ts';

/** An output that is a file: where in the outputs its path goes, and where it lies in the entry's folder. */
export interface OutputFile {
  at: (string | number)[];
  name: string;
  digest: string;
}

export type CacheEntry = TaskOutcome & {
  /** The key; for a result that must not be reused, the key and a suffix, so that no look-up finds it. */
  entry: string;
  ingredients: Ingredients;
  log: LogEntry[];
  /** The name of the folder, beside the entry, that has its files. */
  folder?: string;
  /** Names in that folder; `read` makes them absolute paths. */
  kept: string[];
  /** The hash of each of those files, by its path from the folder. */
  keptDigests?: Record<string, string>;
  outputFiles?: OutputFile[];
};

export const entryFormat = 1;

const opening = `{"format":${entryFormat},"checksum":"`;
const bodyStart = `${opening}${digestText('')}","task":`.length;

/** A larger entry takes more than one block of a disk, and is gzipped. */
const largestPlainEntry = 4096;

/** The results of tasks, one JSON file each, at `tasks/ab/abcd....json` or `.json.gz`. */
export class Store {
  readonly folder: string;
  readonly #marksUse: boolean;

  constructor(cacheFolder: string, { marksUse = true } = {}) {
    this.#marksUse = marksUse;
    this.folder = resolve(cacheFolder, 'tasks');
  }

  /** The path of an entry's file or folder. */
  pathOf(name: string): string {
    return `${this.folder}/${name.slice(0, 2)}/${name}`;
  }

  /** Where a task's output is while it runs. */
  liveLogOf(key: string): string {
    return this.pathOf(`${key}.live`);
  }

  /** Undefined if the entry is absent, damaged or of another format. */
  read(id: string | undefined, file = id && this.#fileOf(id)): CacheEntry | undefined {
    const entry = id && file ? this.readAsStored(id, file) : undefined;
    try {
      return entry ? this.withPaths(entry) : undefined;
    } catch {
      return undefined;
    }
  }

  /** As `read`, but with the entry's files by name, and unchecked. */
  readAsStored(id: string, file = this.#fileOf(id)): CacheEntry | undefined {
    if (file === undefined) return undefined;
    try {
      const text = entryText(file);
      const body = text.slice(bodyStart, -2);
      if (text !== wrap(body)) return undefined;
      const entry = JSON.parse(body) as CacheEntry;
      return entry.entry === id ? entry : undefined;
    } catch {
      return undefined;
    }
  }

  /** As `read`, and marks the entry as used now, which is what `prune` goes by. */
  lookup(key: string): CacheEntry | undefined {
    const file = this.#fileOf(key);
    if (file === undefined) return undefined;
    const entry = this.read(key, file);
    try {
      const now = Date.now() / 1000;
      if (entry && this.#marksUse) utimesSync(file, now, now);
    } catch {
      // Someone else's entry is still a hit.
    }
    return entry;
  }

  /** The failures that were stored for this key, but not to be reused. */
  failuresOf(key: string): CacheEntry[] {
    const folder = dirname(this.pathOf(key));
    const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.startsWith(`${key}.`)) : [];
    const ids = names.flatMap((name) => /^(\w+\.\w+)\.json(\.gz)?$/.exec(name)?.[1] ?? []);
    return ids.flatMap((id) => this.lookup(id) ?? []).filter((entry) => 'error' in entry);
  }

  /** Any files must be in place first: this rename is what commits them. */
  write(entry: CacheEntry): void {
    const text = wrap(JSON.stringify(entry));
    const plain = this.pathOf(`${entry.entry}.json`);
    if (text.length <= largestPlainEntry) return writeByRename(plain, text);
    writeByRename(`${plain}.gz`, [gzipSync(text)]);
    // A failure or a damaged entry that this replaces would be found first.
    if (existsSync(plain)) rmSync(plain, { force: true });
  }

  #fileOf(id: string): string | undefined {
    const plain = this.pathOf(`${id}.json`);
    // Asking first is far cheaper than the exception, and a miss is the common case of a first run.
    return [plain, `${plain}.gz`].find(existsSync);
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
}

export function entryText(file: string): string {
  return file.endsWith('.gz') ? gunzipSync(readFileSync(file)).toString() : readFileSync(file, 'utf8');
}

function wrap(body: string): string {
  return `${opening}${digestText(body)}","task":${body}}\n`;
}
