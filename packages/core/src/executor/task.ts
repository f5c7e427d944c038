import type { Resources } from '../plugin/plugin.ts';
import type { LocatedProgram } from '../programs/locate.ts';
import type { Ingredients } from '../store/key.ts';

/** Where a local or npm plugin is, and the hash of its source with its imports. */
export interface PluginSource {
  file: string;
  digest: string;
}

/** One attempt at one node. It is plain JSON, so that it can be run on another machine. */
export interface Task {
  key: string;
  ingredients: Ingredients;
  /** The node's id in the workflow. */
  node: string;
  /** `plugin/node`. */
  uses: string;
  /** Absent for a built-in plugin. */
  source?: PluginSource;
  /** Checked, with defaults filled in and paths made absolute. */
  inputs: Record<string, unknown>;
  resources: Resources;
  programs: Record<string, LocatedProgram>;
  typicalSeconds?: number;
  /** False if no later task may be given this result. */
  cache: boolean;
}

/** Plain JSON as well. `entry` names the store entry that has the log and the kept files, if one could be written. */
export type TaskOutcome = { entry?: string; seconds: number } & (
  | { outputs: Record<string, unknown> }
  | {
      error: string;
      /** Only `diagnosed` is remembered. The last three say nothing about the item, so no gather drops them. */
      cause: 'diagnosed' | 'timeout' | 'killed' | 'exit' | 'error' | 'disk-full' | 'not-stored' | 'set-up';
    }
);
