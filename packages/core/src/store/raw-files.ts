import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { digestFile } from '../files/digest.ts';
import type { CacheEntry } from './entry.ts';
import type { Store } from './store.ts';

/** The hash of each file under the kept names, by its path from `folder`. */
export function digestRawFiles(folder: string, kept: string[]): Record<string, string> {
  const within = (name: string): string[] =>
    statSync(join(folder, name)).isDirectory()
      ? readdirSync(join(folder, name)).flatMap((inner) => within(join(name, inner)))
      : [name];
  return Object.fromEntries(kept.flatMap(within).map((name) => [name, digestFile(join(folder, name))]));
}

/** The paths of those that are gone or have changed. An entry without hashes can show only the first. */
export function damagedRawFiles(store: Store, { folder, kept, keptDigests }: CacheEntry): string[] {
  if (folder === undefined) return [];
  if (!keptDigests) return kept.filter((path) => !existsSync(path));
  return Object.entries(keptDigests).flatMap(([name, digest]) => {
    const path = join(store.pathOf(folder), name);
    return statSync(path, { throwIfNoEntry: false })?.isFile() && digestFile(path) === digest ? [] : path;
  });
}

/** Rewrites an entry so that it claims only the raw files that are there. The result itself does not depend on them. */
export function forgetMissingRawFiles(store: Store, id: string): void {
  const entry = store.readFile(id);
  if (entry?.folder === undefined) return;
  const folder = store.pathOf(entry.folder);
  const kept = entry.kept.filter((name) => existsSync(join(folder, name)));
  store.write({ ...entry, kept, keptDigests: digestRawFiles(folder, kept) });
}
