import type { PluginSource } from '../plugin/plugin.ts';
import type { Resources } from '../plugin/resources.ts';
import type { LocatedProgram } from '../plugin/program.ts';
import type { Ingredients } from '../store/key.ts';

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
  /** It stands for all the short tasks of one item, and is for `performChain`. See `Executor.chains`. */
  isChain?: true;
}
