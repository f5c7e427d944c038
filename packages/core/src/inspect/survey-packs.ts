import { lstatSync, statSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isLackOfSpace } from '../errors/fault.ts';
import { namesIn } from '../files/listing.ts';
import { taskLinesOf } from '../record/runs.ts';
import { decodeEntry } from '../store/entry.ts';
import { Pack, packFormat, tagOf, type PackRecord } from '../store/pack.ts';
import type { Holding } from './holding.ts';

const packName = /^\d+-[0-9a-z]+\.v(\d+)\.(pack|index)$/;

/** A holding for each packed entry. `runs` are those of the runs' records, which say when an entry was last used. */
export function* surveyPacks(cacheFolder: string, runs: Map<string, Holding>): Generator<Holding> {
  const folder = join(cacheFolder, 'packs');
  const names = namesIn(folder).filter((name) => packName.test(name));
  const uses = names.length > 0 ? lastUses(cacheFolder, runs) : new Map<number, number>();
  for (const name of names) {
    const path = join(folder, name);
    const pack = new Pack(path);
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats) continue;
    const whole = { paths: [path], bytes: stats.size, usedMs: stats.mtimeMs };
    if (Number(packName.exec(name)![1]) > packFormat) yield { kind: 'newer', ...whole };
    else if (pack.records().length === 0) yield { kind: 'leftover', ...whole };
    else if (path === pack.indexFile) yield* entriesIn(pack, stats.mtimeMs, uses);
  }
}

function* entriesIn(pack: Pack, writtenMs: number, uses: Map<number, number>): Generator<Holding> {
  const paths = [pack.indexFile];
  for (const { tag, offset } of pack.records()) {
    let bytes = 0;
    const entry = decodeEntry(() => {
      const stored = pack.entryAt(offset);
      bytes = stored.length;
      return stored;
    });
    const packed = { offset, writtenMs };
    if (!entry || tagOf(entry.entry) !== tag) {
      yield { kind: 'damaged', paths, packed, bytes, usedMs: writtenMs };
      continue;
    }
    const usedMs = Math.max(writtenMs, uses.get(tag) ?? 0);
    const about = { id: entry.entry, uses: entry.ingredients.uses, damagedFiles: [] };
    yield { kind: 'entry', paths, packed, bytes, usedMs, entry: about };
  }
}

/** By a key's tag, the time of the latest run that had it. */
function lastUses(cacheFolder: string, runs: Map<string, Holding>): Map<number, number> {
  const uses = new Map<number, number>();
  for (const [id, { usedMs }] of [...runs].sort(([, a], [, b]) => a.usedMs - b.usedMs)) {
    for (const { attempts } of taskLinesOf(cacheFolder, id).read(false)) {
      for (const { key } of attempts) uses.set(tagOf(key), usedMs);
    }
  }
  return uses;
}

/** Replaces a pack by one without these entries. False if it has grown since the survey, or the disk is too full. */
export function removeFromPack(removed: Holding[]): boolean {
  const [{ paths, packed }] = removed as [Holding];
  const pack = new Pack(paths[0]!);
  const isUnchanged = (): boolean => statSync(pack.indexFile, { throwIfNoEntry: false })?.mtimeMs === packed!.writtenMs;
  if (!isUnchanged()) return false;
  const unwanted = new Set(removed.map((holding) => holding.packed!.offset));
  const staying = pack.records().filter(({ offset }) => !unwanted.has(offset));
  if (staying.length > 0 && !copyEntries(pack, staying, packed!.writtenMs)) return false;
  if (!isUnchanged()) return false;
  pack.remove();
  return true;
}

function copyEntries(pack: Pack, records: PackRecord[], writtenMs: number): boolean {
  let copy: Pack | undefined;
  try {
    copy = Pack.create(dirname(pack.file));
    for (const { tag, offset } of records) copy.append(tag, pack.entryAt(offset));
    utimesSync(copy.indexFile, writtenMs / 1000, writtenMs / 1000);
    return true;
  } catch (error) {
    copy?.remove();
    if (!isLackOfSpace(error)) throw error;
    return false;
  }
}
