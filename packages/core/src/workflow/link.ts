import { dirname, isAbsolute, join, resolve } from 'node:path';
import { InputError, suggest } from '@ccsflow/base';
import { PluginSet } from '../nodes/plugin-set.ts';
import type { PluginLoaders, ResolvedNode } from '../plugin/plugin.ts';
import { preparePatterns } from './expression/standard.ts';
import { readInputSettings } from './input-settings.ts';
import { limits } from './limits.ts';
import type { WorkflowInput } from './plan.ts';
import type { Report } from './problems.ts';
import { namesWorkflow, readWorkflowFile, type NodeEntry, type WorkflowFile } from './read-file.ts';
import { readScript, type WrittenScript } from './script-settings.ts';
import { ShapeReader } from './shape.ts';

export interface LinkedNode extends NodeEntry {
  /** Absent if `uses` is at fault. */
  target?: ResolvedNode | LinkedFile;
  /** The node that a `core/installed` asks about. */
  askedAbout?: ResolvedNode;
  /** In place of a target. */
  script?: WrittenScript;
}

/** A workflow file together with all that it names: plugins, types and other workflow files. */
export interface LinkedFile extends Omit<WorkflowFile, 'nodes' | 'inputs' | 'plugins'> {
  folder: string;
  plugins: PluginSet;
  /** The other files that it may read. */
  files: string[];
  inputs: Record<string, WorkflowInput>;
  nodes: LinkedNode[];
  /** How many levels of workflows lie within it. */
  height: number;
}

export interface Linker {
  plugins: PluginLoaders;
  report: Report;
  /** By absolute path. */
  linked: Map<string, LinkedFile | undefined>;
}

export async function linkFile(file: string, linker: Linker, callers: string[] = []): Promise<LinkedFile | undefined> {
  const path = resolve(file);
  const start = callers.findIndex((caller) => resolve(caller) === path);
  if (start >= 0)
    throw new InputError(`A workflow cannot use itself. Cycle: ${[...callers.slice(start), file].join(' -> ')}`);
  if (callers.length + (linker.linked.get(path)?.height ?? 0) > limits.nesting) {
    throw new InputError(`Workflows nest beyond the limit of ${limits.nesting} levels.`);
  }
  if (!linker.linked.has(path)) {
    const parts = readWorkflowFile(file, linker.report);
    linker.linked.set(path, parts && (await linkParts(parts, linker, [...callers, file])));
  }
  return linker.linked.get(path);
}

async function linkParts(parts: WorkflowFile, linker: Linker, callers: string[]): Promise<LinkedFile> {
  await preparePatterns(parts.source.text);
  const near = dirname(parts.source.file);
  const folder = resolve(near);
  const plugins = new PluginSet(linker.plugins);

  const listing = new ShapeReader(linker.report, 'plugins');
  let allLoaded = true;
  for (const plugin of parts.plugins) {
    if (!(await listing.attempt(plugin, () => plugins.add(String(plugin.value), folder)))) allLoaded = false;
  }
  const { files } = plugins;
  const surroundings = { plugins, folder, files, report: linker.report };

  async function findTarget(uses: string): Promise<LinkedNode['target']> {
    if (namesWorkflow(uses)) return linkFile(isAbsolute(uses) ? uses : join(near, uses), linker, callers);
    if (!uses.includes('/')) return linkFile(await findShipped(uses, plugins), linker, callers);
    // The node may well be in the plugin that did not load, which has been reported.
    return allLoaded || plugins.knows(uses) ? plugins.node(uses) : undefined;
  }

  const nodes: LinkedNode[] = [];
  for (const node of parts.nodes) {
    const { uses, settings, reader } = node;
    const target = uses === undefined ? undefined : await reader.attempt(settings.uses!, () => findTarget(uses));
    const asked = uses === 'core/installed' ? settings.with?.entries?.get('node') : undefined;
    const askedAbout = asked && (await reader.attempt(asked, () => plugins.node(String(asked.value))));
    nodes.push({ ...node, target, askedAbout, script: await readScript(node, surroundings) });
  }
  const inputs: [string, WorkflowInput][] = [];
  for (const entry of parts.inputs) {
    inputs.push([entry.name, await readInputSettings(entry, surroundings)]);
  }
  const height = Math.max(0, ...nodes.map(({ target }) => (target && 'height' in target ? target.height + 1 : 0)));
  return { ...parts, folder, files, plugins, nodes, inputs: Object.fromEntries(inputs), height };
}

async function findShipped(name: string, plugins: PluginSet): Promise<string> {
  const shipped = (await plugins.facilities())?.shippedWorkflows() ?? {};
  if (Object.hasOwn(shipped, name)) return shipped[name]!;
  const nodes = (await plugins.allNodes()).map(({ uses }) => uses);
  const namesakes = nodes.filter((uses) => uses.split('/').includes(name));
  const advice = suggest(name, namesakes.length > 0 ? namesakes : [...Object.keys(shipped), ...nodes]);
  throw new InputError(`Unknown node "${name}": it is no plugin/node, file or shipped workflow. ${advice}`);
}
