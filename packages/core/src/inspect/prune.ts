import { lstatSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { InputError } from '@ccsflow/base';
import { sum } from 'd3-array';
import { listRuns } from '../record/runs.ts';
import { forgetMissingRawFiles } from '../store/raw-files.ts';
import { Store } from '../store/store.ts';
import type { Holding } from './holding.ts';
import { removeFromPack } from './survey-packs.ts';
import { surveyCache } from './survey.ts';

export interface PruneRules {
  olderThanSeconds?: number;
  maxBytes?: number;
  dryRun?: boolean;
}

export interface Pruned {
  removed: Holding[];
  /** Raw files that were removed from results that stay. */
  damagedFiles: string[];
  bytesLeft: number;
  liveRuns: string[];
}

/** A cluster job or a script may be writing files that no live run accounts for. */
const leftoverGraceMs = 60 * 60_000;
/** File times lag the clock a little here, and may differ by far more on another machine. */
const clockSlackMs = { here: 50, elsewhere: 10 * 60_000 };

/** Removes what is damaged, and what was least lately used. Nothing that a live run has used or made is removed. */
export function pruneCache(
  cacheFolder: string,
  { olderThanSeconds = Infinity, maxBytes = Infinity, dryRun }: PruneRules,
): Pruned {
  const now = Date.now();
  const holdings = [...surveyCache(cacheFolder, { checkRawFiles: true })].sort((a, b) => a.usedMs - b.usedMs);
  // This version cannot tell which files a newer one's results own, nor whether its runs are live.
  const newer = holdings.find(({ kind }) => kind === 'newer');
  if (newer) throw new InputError(`${newer.paths[0]} was written by a newer ccsflow. Prune this cache with that one.`);
  const live = listRuns(cacheFolder).filter(({ state }) => state === 'running');
  const liveSince = Math.min(
    ...live.map(({ started, host }) => Date.parse(started) - clockSlackMs[host === hostname() ? 'here' : 'elsewhere']),
  );
  let bytesLeft = sum(holdings, ({ bytes }) => bytes);
  const removed: Holding[] = [];
  const byPack = new Map<string, Holding[]>();
  const isWaste = ({ kind }: Holding): boolean => kind === 'damaged' || kind === 'leftover';
  for (const holding of [...holdings.filter(isWaste), ...holdings.filter((each) => !isWaste(each))]) {
    const { kind, paths, usedMs, bytes } = holding;
    if (usedMs >= liveSince || (kind === 'leftover' && now - usedMs < leftoverGraceMs)) continue;
    // A job is older than its run, and may be waiting for another's to end.
    if (kind === 'job' && live.length > 0) continue;
    if (!isWaste(holding) && now - usedMs <= olderThanSeconds * 1000 && bytesLeft <= maxBytes) continue;
    if (holding.packed) {
      if (!byPack.has(paths[0]!)) byPack.set(paths[0]!, []);
      byPack.get(paths[0]!)!.push(holding);
      bytesLeft -= bytes;
      continue;
    }
    // A run may have taken it since the survey.
    if (lstatSync(paths[0]!, { throwIfNoEntry: false })?.mtimeMs !== usedMs) continue;
    if (!dryRun) for (const path of paths) rmSync(path, { recursive: true, force: true });
    bytesLeft -= bytes;
    removed.push(holding);
  }
  for (const packed of byPack.values()) {
    const isRemoved = dryRun || removeFromPack(packed);
    for (const holding of packed) {
      if (isRemoved) removed.push(holding);
      else bytesLeft += holding.bytes;
    }
  }
  const gone = new Set(removed);
  const blemished = holdings.filter((holding) => holding.entry?.damagedFiles.length && !gone.has(holding));
  for (const { entry } of dryRun ? [] : blemished) {
    for (const path of entry!.damagedFiles) rmSync(path, { recursive: true, force: true });
    forgetMissingRawFiles(new Store(cacheFolder), entry!.id);
  }
  const damagedFiles = blemished.flatMap(({ entry }) => entry!.damagedFiles);
  return { removed, damagedFiles, bytesLeft, liveRuns: live.map(({ id }) => id) };
}
