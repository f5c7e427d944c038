import { setMaxListeners } from 'node:events';
import { resolve } from 'node:path';
import type { Molecule } from '@ccsflow/chem';
import { createLocalExecutor, type Executor, type ExecutorFactory } from '@ccsflow/core';
import type { Arguments, NodeDefinition, Plugin, RunEvent, RunResult, Static } from '@ccsflow/core';
import type { CallOptions, RunOptions } from '@ccsflow/core/engine';
import { openHost, type HostOptions } from './host.ts';
import { builtInPlugins, type BuiltInPlugin } from './plugins.ts';
import type { Runner } from './runner.ts';
import { currentScript, resumeVariable } from './script.ts';
import type { ShippedInputs, ShippedOutputs, ShippedWorkflow } from './shipped.ts';

export interface EngineOptions extends HostOptions {
  /** As `--out-dir`: where a workflow's `publish` writes. */
  outDir?: string;
  /** Local files or npm packages whose nodes `call` may name. */
  plugins?: string[];
  signal?: AbortSignal;
  /** Told of a workflow's progress, and of set-up that takes time. Without it, notices go to standard error. */
  onEvent?(event: RunEvent): void;
}

type NodeName<P extends Plugin> = P extends Plugin ? `${P['name']}/${keyof P['nodes'] & string}` : never;

type NodeCalled<P extends Plugin, Name> = P extends Plugin
  ? Name extends `${P['name']}/${infer Node}`
    ? P['nodes'][Node & keyof P['nodes']]
    : never
  : never;

/** A SMILES or a path may stand for a molecule. */
type OrText<Ports> = { [Port in keyof Ports]: Ports[Port] | (Molecule extends Ports[Port] ? string : never) };

type InputsOf<Node> = Node extends Pick<NodeDefinition, 'inputs'> ? OrText<Arguments<Node['inputs']>> : never;
type OutputsOf<Node> = Node extends Pick<NodeDefinition, 'outputs'> ? Static<Node['outputs']> : never;

/** Its calls and runs share one cache and one allowance of cores and memory. It needs no closing. */
export interface Engine<Plugins extends Plugin = BuiltInPlugin> {
  /** Runs one node, or takes its result from the cache. Throws if it fails. */
  call<Name extends NodeName<Plugins>>(
    node: Name,
    inputs: InputsOf<NodeCalled<Plugins, Name>>,
    options?: CallOptions<InputsOf<NodeCalled<Plugins, Name>>>,
  ): Promise<OutputsOf<NodeCalled<Plugins, Name>>>;
  /** Runs a shipped workflow. Failed tasks are listed in the result. */
  run(workflow: ShippedWorkflow, inputs: ShippedInputs): Promise<RunResult<ShippedOutputs>>;
  /** Runs any other workflow. `Outputs` states the types of its outputs, as in `run<{ count: number }>('mine.yaml')`. */
  run<Outputs = Record<string, unknown>, Name extends string = string>(
    workflow: Exclude<Name, ShippedWorkflow>,
    inputs?: Record<string, unknown>,
  ): Promise<RunResult<Outputs>>;
  /** Inputs whose names are known only as the script runs are checked then. */
  run<Inputs extends object>(
    workflow: string,
    inputs: string extends keyof Inputs ? Inputs : never,
  ): Promise<RunResult>;
  /** Ends the record of the calls made so far, which otherwise ends with the process. */
  close(): void;
}

/** `Own` types the nodes of `options.plugins`: `openEngine<typeof myPlugin>({ plugins: ['./my-plugin.ts'] })`. */
export async function openEngine<Own extends Plugin = never>(
  options: EngineOptions = {},
): Promise<Engine<BuiltInPlugin | Own>> {
  const { executeWorkflow, PluginSet, readInputValue, ScriptCalls } = await import('@ccsflow/core/engine');
  const { openWorkflow } = await import('./workflow.ts');
  const { AxisValues } = await import('./outputs/axis-values.ts');
  const setting = await runOptionsOf(options);
  const calls = new ScriptCalls({ ...setting, file: process.argv[1] ?? 'script' });
  const plugins = new PluginSet(builtInPlugins);
  for (const specifier of options.plugins ?? []) await plugins.add(specifier, process.cwd());
  return {
    async call(name, given, settings) {
      const node = await plugins.node(name);
      const ports = { schema: node.definition.inputs, readText: plugins.readText };
      const onNote = (message: string): void => setting.onEvent?.({ type: 'notice', message });
      const inputs = await readInputValue(ports, given, { folder: process.cwd(), onNote });
      return (await calls.call(node, inputs as object, settings as CallOptions)) as never;
    },
    async run(name: string, inputs: Record<string, unknown> = {}) {
      const workflow = await openWorkflow(name);
      const axisValues = new AxisValues(workflow);
      const { onAxis } = axisValues;
      const result = await executeWorkflow(workflow, inputs, { ...setting, onAxis, outDir: options.outDir });
      result.attach('axes', axisValues.labels());
      return result as never;
    },
    close: () => calls.finish(),
  };
}

/** For the library's own functions, such as `predict`. */
export async function openRunner(options: EngineOptions = {}): Promise<Runner> {
  const { executeWorkflow } = await import('@ccsflow/core/engine');
  const setting = await runOptionsOf(options);
  return { dryRun: false, run: (workflow, inputs, more) => executeWorkflow(workflow, inputs, { ...setting, ...more }) };
}

async function runOptionsOf(given: EngineOptions): Promise<RunOptions & { signal: AbortSignal }> {
  const options = { ...given, ...(JSON.parse(process.env[resumeVariable] ?? '{}') as EngineOptions) };
  const { signal = new AbortController().signal, onEvent = printNotice } = options;
  setMaxListeners(0, signal);
  const { setting } = await openHost(options);
  // One for all calls and runs, so that together they keep within the cores and memory.
  let local: Executor | undefined;
  const executor: ExecutorFactory = setting.executor ?? ((opened) => (local ??= createLocalExecutor(opened)));
  return { ...setting, executor, local: !setting.executor, signal, onEvent, script: currentScript };
}

/** Loads a plugin from a TypeScript or JavaScript file, a folder or an npm package, as a workflow would. */
export async function loadPlugin(specifier: string): Promise<Plugin> {
  const { PluginSet } = await import('@ccsflow/core/engine');
  return new PluginSet({}).add(specifier, resolve());
}

export function printNotice(event: RunEvent): void {
  if (event.type === 'notice') process.stderr.write(`${event.message}\n`);
}
