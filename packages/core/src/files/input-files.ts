import { realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { unlessThrown } from '@ccsflow/base';

/** The files and folders that a run reads, which nothing that it writes may replace. */
export class InputFiles {
  readonly #identities: Set<string | undefined>;

  /** Paths that lead to nothing are passed over. */
  constructor(paths: string[]) {
    this.#identities = new Set([...new Set(paths)].map(identityOf).filter(Boolean));
  }

  /** Whether there is a file at this path that is one of them under any name, or lies in one. */
  includes(path: string): boolean {
    if (identityOf(path) === undefined) return false;
    for (let outer = realpathSync(path); outer !== dirname(outer); outer = dirname(outer)) {
      if (this.#identities.has(identityOf(outer))) return true;
    }
    return false;
  }
}

/** The same for every name of one file: through a link, or in another case where the file system ignores case. */
export function identityOf(path: string): string | undefined {
  // It throws for text that could be no path, such as a long SMILES.
  const stats = unlessThrown(() => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return stats && `${stats.dev}:${stats.ino}`;
}
