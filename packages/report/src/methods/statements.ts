import type { RecordedNode, Methods, NodeDefinition, PluginLoaders, Store, TaskRecord } from '@ccsflow/core';
import { PluginSet } from '@ccsflow/core/engine';

/** Where to ask about a task whose record does not have its methods, as none from ccsflow 0.1 has. */
export interface Archive {
  store: Pick<Store, 'read'>;
  plugins: PluginLoaders;
}

/** What a node said of each of these tasks of its own. Undefined where it has no `methods`, or cannot be asked. */
export async function statementsOf(
  node: RecordedNode,
  tasks: TaskRecord[],
  { store, plugins }: Archive,
): Promise<(Methods | undefined)[]> {
  const recorded = tasks.map(({ methods }) => (methods === undefined ? undefined : node.methods?.[methods]));
  if (!recorded.includes(undefined)) return recorded;
  const definition = await builtInNode(node.uses, plugins);
  return tasks.map((task, at) => recorded[at] ?? askAgain(definition, task, store));
}

/** A user's plugin may have been edited since the run, so only a built-in node can speak for an earlier task. */
async function builtInNode(uses: string, plugins: PluginLoaders): Promise<NodeDefinition | undefined> {
  const [plugin = '', node = ''] = uses.split('/');
  return (await new PluginSet(plugins).plugin(plugin))?.plugin.nodes[node];
}

function askAgain(node: NodeDefinition | undefined, task: TaskRecord, store: Archive['store']): Methods | undefined {
  if (!node?.methods) return undefined;
  const entry = store.read(task.attempts.at(-1)?.entry);
  if (!entry || !('outputs' in entry)) return undefined;
  const { inputs, programs, version } = entry.ingredients;
  // A long input is stored as its hash.
  const stored = Object.entries(inputs).filter(([, json]) => !json.startsWith('sha256:'));
  const settings = Object.fromEntries(stored.map(([port, json]) => [port, JSON.parse(json) as unknown]));
  return node.methods({ settings, outputs: entry.outputs, programs, version }) ?? {};
}
