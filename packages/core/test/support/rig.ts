import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';
import { temporaryFolder } from '../../../../test/support/cli.ts';
import { executeWorkflow, forecastWorkflow, loadWorkflow, type RunOptions } from '../../src/engine.ts';
import { defineNode, NodeFailure, Type, withDefault, type NodeDefinition } from '../../src/index.ts';

/** A folder with a cache, and a plugin `t` whose `echo` gives back its value and notes each call. */
export function createRig(nodes: Record<string, NodeDefinition> = {}) {
  const folder = temporaryFolder();
  const cacheFolder = join(folder, 'cache');
  const calls: unknown[] = [];
  const echo = defineNode({
    description: 'Fails on the value "bad", and throws on "crash".',
    version: 1,
    inputs: Type.Object({ value: Type.Unknown(), salt: withDefault(Type.Number(), 0) }),
    outputs: Type.Object({ value: Type.Unknown() }),
    run({ value }) {
      calls.push(value);
      if (value === 'bad') throw new NodeFailure('a bad value');
      if (value === 'crash') throw new Error('a crash');
      return { value };
    },
  });
  const plugin = { name: 't', nodes: { echo, ...nodes } };
  const plugins = { t: async () => plugin };
  const options = { cacheFolder, plugins, config: { programs: {}, slurm: {} }, cores: 2 };

  function write(name: string, content: string | object) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === 'string' ? content : stringify(content));
    return join(folder, name);
  }
  const load = (workflow: string | object) => loadWorkflow(write('main.yaml', workflow), plugins);
  return {
    folder,
    cacheFolder,
    calls,
    plugin,
    write,
    load,
    run: async (workflow: string | object, inputs = {}, more: Partial<RunOptions> = {}) =>
      executeWorkflow(await load(workflow), inputs, { ...options, ...more }),
    forecast: async (workflow: string | object, inputs = {}) => forecastWorkflow(await load(workflow), inputs, options),
  };
}

/** An output along axes, as its values, with `!` for a failure. */
export function valuesOf(output: unknown) {
  return (output as { value?: unknown }[]).map((item) => ('error' in item ? '!' : item.value));
}
