/** How an attempt ended, as plain JSON. `entry` names the store entry that has the log and the kept files, if one could be written. */
export type TaskOutcome = { entry?: string; seconds: number } & (
  | { outputs: Record<string, unknown> }
  | {
      error: string;
      /** Only `diagnosed` is remembered. The last three say nothing about the item, so no gather drops them. */
      cause: 'diagnosed' | 'timeout' | 'killed' | 'exit' | 'error' | 'disk-full' | 'not-stored' | 'set-up';
    }
);
