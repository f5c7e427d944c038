import type { FailureCause } from '../errors/fault.ts';

/** An input file whose path stands in the outputs: where it was among the inputs, and that path. */
export interface NamedFile {
  at: (string | number)[];
  path: string;
}

/** How an attempt ended, as plain JSON. `entry` names the cache entry that has its log, if one could be written. */
export type TaskOutcome = { entry?: string; seconds: number } & (
  { outputs: Record<string, unknown>; namedFiles?: NamedFile[] } | { error: string; cause: FailureCause }
);
