import { opendirSync } from 'node:fs';
import { dirname } from 'node:path';
import type { CacheEntry, Store, Task, TaskOutcome } from '@ccsflow/core';

/** A result that some job or other run has committed meanwhile. Not a failure: the engine may be retrying that. */
export function recall(store: Store, task: Task): TaskOutcome | undefined {
  return task.cache ? success(store.lookup(task.key)) : undefined;
}

/** Reads a result that another machine has just committed. */
export function readAfresh(store: Store, entry: string): TaskOutcome | undefined {
  const found = store.read(entry);
  if (found) return success(found);
  try {
    // NFS remembers that a name was absent until its folder is next opened.
    for (const folder of [store.folder, dirname(store.pathOf(entry))]) opendirSync(folder).closeSync();
  } catch {
    return undefined;
  }
  return success(store.read(entry));
}

function success(found: CacheEntry | undefined): TaskOutcome | undefined {
  return found && 'outputs' in found
    ? { entry: found.entry, seconds: found.seconds, outputs: found.outputs, namedFiles: found.namedFiles }
    : undefined;
}
