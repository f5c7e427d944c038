import { readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { namesWithin } from '../files/tree.ts';
import { listRuns } from '../record/runs.ts';
import { outputFilesFolder } from '../schema/file-ports.ts';
import type { CacheEntry } from '../store/entry.ts';
import { keyOf, withPathsChanged } from '../store/key.ts';
import type { Store } from '../store/store.ts';
import type { TaskAction } from '../workflow/plan.ts';
import type { Keyed } from './keyed.ts';

/** What lies under `now` lay under `then`. Each ends with a separator. */
interface Move {
  then: string;
  now: string;
}

/**
 * A file that is given as text is in the key by its path, so moving a project would lose such results. The records of
 * earlier runs say where it lay, and so which key the task had there.
 */
export class Moves {
  readonly #store: Store;
  #moves: Move[] | undefined;

  constructor(store: Store) {
    this.#store = store;
  }

  /** The task's result from where the project lay before, unless that place shows in it. */
  find(action: TaskAction, { inputs, ingredients }: Keyed): CacheEntry | undefined {
    if (!ingredients.files) return undefined;
    for (const { then, now } of (this.#moves ??= movesOf(dirname(this.#store.folder)))) {
      const moved = Object.keys(ingredients.files).filter((path) => path.startsWith(now));
      const earlierPaths = new Map(moved.map((path) => [path, then + path.slice(now.length)]));
      const entry = this.#store.lookup(keyOf(withPathsChanged(action, inputs, ingredients, earlierPaths)));
      const folders = [...earlierPaths.values()].map((path) => dirname(path));
      if (entry && 'outputs' in entry && !this.#namesAny(entry, folders)) return entry;
    }
    return undefined;
  }

  #namesAny({ entry }: CacheEntry, folders: string[]): boolean {
    const stored = this.#store.readFile(entry) ?? this.#store.read(entry)!;
    const holdsAny = (content: string | Buffer): boolean => folders.some((folder) => content.includes(folder));
    if (holdsAny(JSON.stringify('outputs' in stored && stored.outputs))) return true;
    if (!stored.outputFiles) return false;
    try {
      const given = join(this.#store.pathOf(stored.folder!), outputFilesFolder);
      return namesWithin(given).some((name) => !name.endsWith('/') && holdsAny(readFileSync(join(given, name))));
    } catch {
      // A file that is too large to read might name one.
      return true;
    }
  }
}

function movesOf(cacheFolder: string): Move[] {
  const earlier = new Set(listRuns(cacheFolder).map((run) => run.cacheFolder ?? cacheFolder));
  earlier.delete(cacheFolder);
  return [...earlier].map((folder) => {
    const [then, now] = [folder.split(sep), cacheFolder.split(sep)];
    while (then.at(-1) === now.at(-1)) for (const parts of [then, now]) parts.pop();
    return { then: then.join(sep) + sep, now: now.join(sep) + sep };
  });
}
