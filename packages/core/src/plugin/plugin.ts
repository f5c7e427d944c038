import type { Static, TObject, TSchema } from '@sinclair/typebox';
import type { TextReading } from '../schema/text-values.ts';
import type { Context } from './context.ts';
import type { Facilities } from './facilities.ts';
import type { FinishedTask, Methods } from './methods.ts';
import type { Program } from './program.ts';
import type { Resources } from './resources.ts';

export interface NodeDefinition<Inputs extends TObject = TObject, Outputs extends TObject = TObject> {
  description: string;
  /** Part of every cache key. Raise it when the same inputs would give another result. */
  version: number;
  /** A higher version for just those inputs whose result has been corrected. The others keep their cached results. */
  versionFor?(inputs: Static<Inputs>): number | undefined;
  inputs: Inputs;
  outputs: Outputs;
  /** What `run` may pass to `context.exec`. Their versions are part of the cache key. */
  programs?: Program[];
  /** One core and 256 MB unless stated. A node gets fewer cores than it asks for when the run has fewer. */
  resources?: Partial<Resources>;
  /** Seconds that a task typically takes, which tells a cluster executor whether to pack it with others. */
  typicalSeconds?: number;
  /** A few milliseconds of JavaScript. Such a node always runs in the driver, and has no scratch folder. */
  trivial?: boolean;
  /** False for a node whose result must never be stored. */
  cache?: boolean;
  /** The node's own part of a report's methods paragraph. */
  methods?(task: FinishedTask<Static<Inputs>, Static<Outputs>>): Methods | undefined;
  /** What the user must be told of a result, such as that rows were left over. It is shown for a cached one too. */
  notice?(outputs: Static<Outputs>, inputs: Static<Inputs>): string | undefined;
  run(inputs: Static<Inputs>, context: Context): Promise<Static<Outputs>> | Static<Outputs>;
}

/** The input of a task that has its node's `env`. The node itself is not given it. */
export const variablesPort = '$env';

export interface Plugin {
  /** The part before the slash in `uses: name/node`. */
  name: string;
  description?: string;
  /** Types that workflows may name. A port has such a type when its schema's `title` is that name. */
  types?: Record<string, TSchema>;
  /** For each of its types whose schema has `acceptsText`: reads such texts. A relative path starts at `folder`. */
  readers?: Record<string, (texts: string[], folder: string) => Promise<TextReading[]>>;
  nodes: Record<string, NodeDefinition>;
}

/** The plugin `core`, as an application may put it among its own. */
export interface CorePlugin extends Plugin {
  facilities?: Facilities;
}

/** Plugins by name, each loaded on first use so that a run pays only for what it needs. */
export type PluginLoaders = Record<string, () => Promise<Plugin>>;

/** Returns its argument; it exists so that `run` gets its types from the schemas. */
export function defineNode<Inputs extends TObject, Outputs extends TObject>(
  node: NodeDefinition<Inputs, Outputs>,
): NodeDefinition<Inputs, Outputs> {
  return node;
}

export function definePlugin<const P extends Plugin>(plugin: P): P {
  return plugin;
}

/** Where a local or npm plugin is, and the hash of its source with its imports. */
export interface PluginSource {
  file: string;
  digest: string;
  /** The hashes for its keys: of all the code that computes, and of each node's, where it can be told from the others'. */
  code?: { whole: string; nodes: Record<string, string> };
  /** Each node's hash with its remarks, which is in the keys of results that ccsflow 0.1 stored. */
  withRemarks?: Record<string, string>;
  /** For a node that is written into a workflow file: all that is needed to make it again elsewhere. */
  script?: object;
}

/** A node, with the name and the plugin by which it was found. */
export interface ResolvedNode {
  uses: string;
  definition: NodeDefinition;
  source?: PluginSource;
}
