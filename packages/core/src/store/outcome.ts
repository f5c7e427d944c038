import type { FailureCause } from '../errors/fault.ts';

/** How an attempt ended, as plain JSON. `entry` names the cache entry that has its log, if one could be written. */
export type TaskOutcome = { entry?: string; seconds: number } & (
  { outputs: Record<string, unknown> } | { error: string; cause: FailureCause }
);
