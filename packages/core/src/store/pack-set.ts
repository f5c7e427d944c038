import { join } from 'node:path';
import { namesIn } from '../files/listing.ts';
import { decodeEntry, type CacheEntry } from './entry.ts';
import { Pack, packFormat, tagOf, type PackRecord } from './pack.ts';

/** `prune` rewrites a pack as a whole, so one must not grow for ever. */
const fullPackBytes = 64 * 2 ** 20;
const placesPerPack = 2 ** 32;
const bucketCount = 2 ** 16;

const byFolder = new Map<string, PackSet>();

/** All the packs of one cache, with their indexes in memory. A process has one for each cache, and adds to one pack. */
export class PackSet {
  readonly folder: string;
  readonly #packs: Pack[] = [];
  /** By index file: the pack's number, and how many of its records are in memory. */
  readonly #known = new Map<string, { number: number; records: number }>();
  /** Tags and places in turn. Plain numbers take 20 bytes for an entry, where a Map of objects would take 100. */
  readonly #buckets = new Map<number, number[]>();
  #own: Pack | undefined;
  #isLoaded = false;

  static of(cacheFolder: string): PackSet {
    const folder = join(cacheFolder, 'packs');
    if (!byFolder.has(folder)) byFolder.set(folder, new PackSet(folder));
    return byFolder.get(folder)!;
  }

  private constructor(folder: string) {
    this.folder = folder;
  }

  add(key: string, entry: Buffer): void {
    if (this.#own && (this.#own.size > fullPackBytes || !this.#own.isAsWritten)) this.#own = undefined;
    const pack = this.#own ?? Pack.create(this.folder);
    // After a write that fails, nothing more goes into that pack.
    this.#own = undefined;
    const record = pack.append(tagOf(key), entry);
    this.#own = pack;
    if (this.#isLoaded) this.#take(pack, [record]);
  }

  /** The sound entries that may have this key, the latest first, as far as the indexes have been read. */
  *entriesOf(key: string): Generator<CacheEntry> {
    const tag = tagOf(key);
    const bucket = this.#buckets.get(tag % bucketCount) ?? [];
    for (let at = bucket.length - 2; at >= 0; at -= 2) {
      if (bucket[at] !== tag) continue;
      const place = bucket[at + 1]!;
      const entry = decodeEntry(() => this.#packs[Math.floor(place / placesPerPack)]!.entryAt(place % placesPerPack));
      if (entry) yield entry;
    }
  }

  /** Reads what other processes have added. */
  refresh(): void {
    this.#isLoaded = true;
    for (const name of namesIn(this.folder).sort()) {
      if (!name.endsWith(`.v${packFormat}.index`)) continue;
      const pack = new Pack(`${this.folder}/${name}`);
      this.#take(pack, pack.records(this.#known.get(pack.indexFile)?.records));
    }
  }

  #take(pack: Pack, records: PackRecord[]): void {
    const known = this.#known.get(pack.indexFile) ?? { number: this.#packs.push(pack) - 1, records: 0 };
    this.#known.set(pack.indexFile, known);
    known.records += records.length;
    for (const { tag, offset } of records) {
      const bucket = this.#buckets.get(tag % bucketCount);
      const place = known.number * placesPerPack + offset;
      if (bucket) bucket.push(tag, place);
      else this.#buckets.set(tag % bucketCount, [tag, place]);
    }
  }
}
