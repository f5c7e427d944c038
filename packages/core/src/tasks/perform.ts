import { existsSync, rmSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { unlessThrown } from '@ccsflow/base';
import type { Attempt } from '../attempt/attempt.ts';
import { Fault, isLackOfSpace, whyNotWritten } from '../errors/fault.ts';
import { uniqueSuffix } from '../files/atomic.ts';
import { digestFile } from '../files/digest.ts';
import { copyTree } from '../files/tree.ts';
import { PluginSet } from '../nodes/plugin-set.ts';
import type { Script } from '../nodes/script/script.ts';
import type { NodeDefinition, PluginLoaders } from '../plugin/plugin.ts';
import { hasFiles, mapFiles, outputFilesFolder } from '../schema/file-ports.ts';
import type { CacheEntry, OutputFile } from '../store/entry.ts';
import { ingredientsOf, keyOf } from '../store/key.ts';
import type { TaskOutcome } from '../store/outcome.ts';
import { digestRawFiles } from '../store/raw-files.ts';
import { Store } from '../store/store.ts';
import { filesNamedIn } from './named-files.ts';
import { pluginFault, unlessStuck } from './plugin-fault.ts';
import type { Task } from './task.ts';

export interface Workplace {
  plugins: PluginLoaders;
  cacheFolder: string;
  signal?: AbortSignal;
}

const definitions = new WeakMap<PluginLoaders, Map<string, NodeDefinition>>();
/** Loaded by the first task, so that commands that run none start without ajv. */
let machinery: Promise<[typeof import('../attempt/attempt.ts'), typeof import('../schema/validate.ts')]> | undefined;

/** Runs a task here, checks its outputs and commits it to the store. It rejects only when interrupted. */
export async function performTask(task: Task, { plugins, cacheFolder, signal }: Workplace): Promise<TaskOutcome> {
  const [{ runAttempt }, { checkPorts }] = await (machinery ??= Promise.all([
    import('../attempt/attempt.ts'),
    import('../schema/validate.ts'),
  ]));
  let definition: NodeDefinition;
  try {
    definition = await findDefinition(task, plugins);
  } catch (error) {
    return { error: (error as Error).message, cause: 'set-up', seconds: 0 };
  }
  const store = new Store(cacheFolder);
  const ownName = `${task.key}.${uniqueSuffix()}`;
  const keepIn = store.pathOf(ownName);
  const outputFiles: OutputFile[] = [];
  const run: NodeDefinition['run'] = async (inputs, context) => {
    const outputs = await unlessStuck(task, definition.run(inputs, context));
    const faults = checkPorts(definition.outputs, outputs);
    if (faults.length > 0)
      throw pluginFault(task, `the outputs of ${task.uses} break its schema: ${faults.slice(0, 5).join('; ')}`);
    // As any later run will read them.
    const plain = JSON.parse(JSON.stringify(outputs)) as typeof outputs;
    return mapFiles(definition.outputs, plain, (path, at) => {
      const left = resolve(context.scratch, path);
      if (!existsSync(left))
        throw pluginFault(task, `its output ${at.join('.')} is ${path}, which is not in "scratch"`);
      const name = join(outputFilesFolder, String(outputFiles.length), basename(path));
      outputFiles.push({ at, name, digest: copyOut(store, left, join(keepIn, name)) });
      return name;
    });
  };
  const inputs = hasFiles(definition.inputs) ? structuredClone(task.inputs) : task.inputs;
  const { resources, programs } = task;
  const node = { programs: definition.programs, inputs: definition.inputs, run };
  const attempt = await runAttempt({
    node,
    inputs,
    resources,
    programs,
    signal,
    keepIn,
    liveLog: store.liveLogOf(task.key),
  });

  const wouldRecur = 'outputs' in attempt || attempt.cause === 'diagnosed';
  const reusable = task.cache && wouldRecur && filesUnchanged(task, definition);
  return commit(store, keepIn, {
    entry: reusable ? task.key : ownName,
    ingredients: task.ingredients,
    ...attempt,
    ...('outputs' in attempt && { namedFiles: filesNamedIn(attempt.outputs, definition.inputs, task.inputs) }),
    ...((attempt.kept.length > 0 || outputFiles.length > 0) && { folder: ownName }),
    ...('outputs' in attempt && outputFiles.length > 0 && { outputFiles }),
  });
}

async function findDefinition({ uses, source }: Task, plugins: PluginLoaders): Promise<NodeDefinition> {
  if (source?.script)
    return (await import('../nodes/script/script-node.ts')).scriptNode(source.script as Script, new PluginSet(plugins))
      .definition;
  const loaders = source
    ? { [uses.split('/')[0]!]: async () => (await import('../plugin/load.ts')).reloadPlugin(source) }
    : plugins;
  const known = definitions.get(plugins) ?? definitions.set(plugins, new Map()).get(plugins)!;
  const name = `${uses} ${source?.file} ${source?.digest}`;
  if (!known.has(name)) known.set(name, (await new PluginSet(loaders).node(uses)).definition);
  return known.get(name)!;
}

function copyOut(store: Store, from: string, to: string): string {
  const digest = digestFile(from);
  try {
    copyTree(from, to);
  } catch (error) {
    throw notStored(store, error);
  }
  return digest;
}

function notStored(store: Store, error: unknown): Fault {
  const message = `the result could not be stored in ${dirname(store.folder)}: ${whyNotWritten(error)}`;
  return new Fault(isLackOfSpace(error) ? 'disk-full' : 'not-stored', message);
}

/** A file that was edited after the key was made may have given a result that does not belong to that key. */
function filesUnchanged(task: Task, definition: NodeDefinition): boolean {
  const asText = Object.keys(task.ingredients.files ?? {});
  let files = asText.length;
  mapFiles(definition.inputs, task.inputs, () => files++);
  const keyNow = (): string => keyOf(ingredientsOf({ ...task, definition }, task.inputs, task.programs, asText));
  return files === 0 || unlessThrown(keyNow) === task.key;
}

function commit(store: Store, folder: string, entry: CacheEntry & Attempt): TaskOutcome {
  const { seconds } = entry;
  try {
    if (entry.kept.length > 0) entry.keptDigests = digestRawFiles(folder, entry.kept);
    store.write(entry);
    store.withPaths(entry);
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    if ('error' in entry && !isLackOfSpace(error)) return { error: entry.error, cause: entry.cause, seconds };
    const { message, kind } = notStored(store, error);
    return { error: message, cause: kind, seconds };
  }
  const end = 'outputs' in entry ? { outputs: entry.outputs } : { error: entry.error, cause: entry.cause };
  return { entry: entry.entry, seconds, ...end };
}
