import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { userFolder } from '../config/folders.ts';
import type { Config } from '../config/schema.ts';

export interface Caches {
  /** An absolute path. */
  cacheFolder: string;
  sharedCaches: string[];
}

/** Where a run writes, and where else it looks. Someone else's cache is read as a shared one. */
export function cachesOf(given: { cacheFolder: string; config: Config }, notice: (message: string) => void): Caches {
  const named = resolve(given.cacheFolder);
  const sharedCaches = (given.config.sharedCaches ?? []).filter((folder) => folder !== named);
  for (const folder of sharedCaches.filter((each) => !isCache(each))) {
    notice(`sharedCaches: ${folder} is not a cache that you can read, so nothing is taken from it.`);
  }
  if (!isCache(named) || isWritable(join(named, 'runs'))) return { cacheFolder: named, sharedCaches };
  const own = join(userFolder(), 'cache');
  notice(
    `You cannot write to ${named}, so it is only read. This run's record and any new results go to ${own}: give that as --cache to look into the run.`,
  );
  return { cacheFolder: own, sharedCaches: [named, ...sharedCaches] };
}

function isCache(folder: string): boolean {
  return ['runs', 'packs', 'tasks'].some((part) => existsSync(join(folder, part)));
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    // Root could write to a cache that was made read-only, as for an archive.
    return (statSync(folder).mode & 0o222) !== 0;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code === 'ENOENT' && isWritable(join(folder, '..'));
  }
}
