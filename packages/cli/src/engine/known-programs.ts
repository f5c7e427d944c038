import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeUnicode, InputError, type Program } from '@ccsflow/core';
import { loadWorkflow, PluginSet, type ResolvedNode } from '@ccsflow/core/engine';
import { builtInPlugins } from '@ccsflow/host/plugins';

/** By name, each with the nodes that use it. */
type KnownPrograms = Map<string, { program: Program; nodes: string[] }>;

/**
 * The programs of the built-in nodes, and of the given workflows and plugins. With none given, those of the working
 * folder's workflows; `unread` then names any that could not be loaded.
 */
export async function knownPrograms(given: string[]): Promise<{ programs: KnownPrograms; unread: string[] }> {
  const nodes = await new PluginSet(builtInPlugins).allNodes();
  const unread: string[] = [];
  for (const source of given.length > 0 ? given : workflowsHere()) {
    try {
      nodes.push(...(await nodesOf(source)));
    } catch (error) {
      if (given.length > 0 || !(error instanceof InputError)) throw error;
      unread.push(source);
    }
  }
  const programs: KnownPrograms = new Map();
  for (const { uses, definition } of nodes) {
    for (const program of definition.programs ?? []) {
      const known = programs.get(program.name) ?? { program, nodes: [] };
      if (!known.nodes.includes(uses)) known.nodes.push(uses);
      programs.set(program.name, known);
    }
  }
  return { programs, unread };
}

async function nodesOf(source: string): Promise<ResolvedNode[]> {
  if (/\.(ya?ml|json)$/.test(source)) {
    const { steps } = await loadWorkflow(source, builtInPlugins);
    return steps.flatMap(({ action }) => (action.kind === 'task' ? action : []));
  }
  const plugins = new PluginSet({});
  await plugins.add(existsSync(source) ? resolve(source) : source, process.cwd());
  return plugins.allNodes();
}

export function workflowsHere(): string[] {
  return readdirSync('.', { withFileTypes: true })
    .filter((file) => file.isFile() && /\.ya?ml$/.test(file.name))
    .map(({ name }) => name)
    .filter((name) => /^(\{.*)?"?nodes"?:/m.test(decodeUnicode(readFileSync(name))));
}
