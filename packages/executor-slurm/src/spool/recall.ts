import type { Store, Task, TaskOutcome } from '@ccsflow/core';

/** A result that some job or other run has committed meanwhile. Not a failure: the engine may be retrying that. */
export function recall(store: Store, task: Task): TaskOutcome | undefined {
  const found = task.cache ? store.lookup(task.key) : undefined;
  return found && 'outputs' in found
    ? { entry: found.entry, seconds: found.seconds, outputs: found.outputs }
    : undefined;
}
