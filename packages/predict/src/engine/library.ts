import { setMaxListeners } from 'node:events';
import { resolve } from 'node:path';
import { createLocalExecutor, InputError } from '@ccsflow/core';
import type { Arguments, NodeDefinition, Plugin, RunEvent, RunResult, Static } from '@ccsflow/core';
import type { CallOptions, corePlugin } from '@ccsflow/core/engine';
import { readConfig } from '../executors.ts';
import { ccsflowVersion } from '../installation.ts';
import { builtInPlugins, type BuiltInPlugin } from '../plugins.ts';
import { cacheFolder } from './cache-folder.ts';
import { currentScript } from './script.ts';

export interface EngineOptions {
  /** As `--cache`. */
  cache?: string;
  cores?: number;
  /** Megabytes. */
  memory?: number;
  retryFailed?: boolean;
  /** Local files or npm packages whose nodes `call` may name. */
  plugins?: string[];
  signal?: AbortSignal;
  /** Told of a workflow's progress, and of set-up that takes time. Without it, notices go to standard error. */
  onEvent?(event: RunEvent): void;
}

type BuiltIn = typeof corePlugin | BuiltInPlugin;

type NodeName<P extends Plugin> = P extends Plugin ? `${P['name']}/${keyof P['nodes'] & string}` : never;

type NodeCalled<P extends Plugin, Name> = P extends Plugin
  ? Name extends `${P['name']}/${infer Node}`
    ? P['nodes'][Node & keyof P['nodes']]
    : never
  : never;

type InputsOf<Node> = Node extends Pick<NodeDefinition, 'inputs'> ? Arguments<Node['inputs']> : never;
type OutputsOf<Node> = Node extends Pick<NodeDefinition, 'outputs'> ? Static<Node['outputs']> : never;

/** Its calls and runs share one cache and one allowance of cores and memory. It needs no closing. */
export interface Engine<Plugins extends Plugin = BuiltIn> {
  /** Runs one node, or takes its result from the cache. Throws if it fails. */
  call<Name extends NodeName<Plugins>>(
    node: Name,
    inputs: InputsOf<NodeCalled<Plugins, Name>>,
    options?: CallOptions<InputsOf<NodeCalled<Plugins, Name>>>,
  ): Promise<OutputsOf<NodeCalled<Plugins, Name>>>;
  /** Runs a workflow file, or a shipped workflow by its name. Failed tasks are listed in the result. */
  run(workflow: string, inputs?: Record<string, unknown>): Promise<RunResult>;
}

/** `Own` types the nodes of `options.plugins`: `openEngine<typeof myPlugin>({ plugins: ['./my-plugin.ts'] })`. */
export async function openEngine<Own extends Plugin = never>(
  options: EngineOptions = {},
): Promise<Engine<BuiltIn | Own>> {
  const { executeWorkflow, PluginSet, ScriptCalls } = await import('@ccsflow/core/engine');
  const { openWorkflow } = await import('./workflow.ts');
  const { cores, memory, retryFailed = false, onEvent = printNotice } = options;
  for (const [name, amount] of Object.entries({ cores, memory })) {
    if (amount !== undefined && !(Number.isInteger(amount) && amount > 0)) {
      throw new InputError(`${name}: expected a whole number above 0, got ${amount}`);
    }
  }
  const signal = options.signal ?? new AbortController().signal;
  setMaxListeners(0, signal);
  const shared = {
    cacheFolder: await cacheFolder(options),
    config: await readConfig(),
    plugins: builtInPlugins,
    retryFailed,
    signal,
  };
  const executor = createLocalExecutor({ ...shared, cores, memory });
  const calls = new ScriptCalls({
    ...shared,
    executor: () => executor,
    local: true,
    onEvent,
    script: currentScript,
    file: process.argv[1] ?? 'script',
  });
  const plugins = new PluginSet(builtInPlugins);
  for (const specifier of options.plugins ?? []) await plugins.add(specifier, process.cwd());
  return {
    call: async (name, inputs, settings) =>
      (await calls.call(await plugins.node(name), inputs as object, settings as CallOptions)) as never,
    run: async (workflow, inputs = {}) =>
      executeWorkflow(await openWorkflow(workflow), inputs, {
        ...shared,
        executor: () => executor,
        local: true,
        onEvent,
        ccsflow: ccsflowVersion(),
      }),
  };
}

/** Loads a plugin from a TypeScript or JavaScript file, a folder or an npm package, as a workflow would. */
export async function loadPlugin(specifier: string): Promise<Plugin> {
  const { PluginSet } = await import('@ccsflow/core/engine');
  return new PluginSet({}).add(specifier, resolve());
}

function printNotice(event: RunEvent): void {
  if (event.type === 'notice') process.stderr.write(`${event.message}\n`);
}
