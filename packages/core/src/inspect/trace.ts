import { InputError, suggest } from '@ccsflow/base';
import type { RecordedRun, TaskRecord } from '../record/format.ts';
import { inItemOrder, type Index } from '../record/results.ts';
import { own } from '../schema/types.ts';
import { Store } from '../store/store.ts';
import { isAt, namesNode, parsePlace } from './find-tasks.ts';

export interface TracedTask extends Pick<TaskRecord, 'node' | 'index' | 'outcome' | 'error'> {
  uses: string;
  key?: string;
  /** What it took when it was run, which may have been in an earlier run. */
  seconds: number;
  /** Versions, by name. */
  programs: Record<string, string>;
  /** These three are absent once the task's result has been pruned. */
  version?: number;
  source?: string;
  inputs?: Record<string, string>;
}

/** The tasks behind an output or a node, or behind one item of it as in `ccs[ion=0]`, in the workflow's order. */
export function traceOutput(cacheFolder: string, run: RecordedRun, wanted: string): TracedTask[] {
  const positions = positionsBehind(run, wanted);
  const store = new Store(cacheFolder, run);
  const tasks = run.readTasks(
    (task) => task.outcome !== 'skipped' && !!positions.get(task.node)?.some((index) => isAt(task, index)),
  );
  return run.graph.nodes.flatMap(({ id, uses, programs: names }) =>
    tasks
      .filter(({ node }) => node === id)
      .sort(inItemOrder)
      .map(({ node, index, outcome, error, attempts }) => {
        const { key, entry, seconds = 0 } = attempts.at(-1) ?? {};
        const ofRun = names.flatMap((name) =>
          run.programs[name] ? [[name, run.programs[name].version] as const] : [],
        );
        const { version, source, inputs, programs = Object.fromEntries(ofRun) } = store.read(entry)?.ingredients ?? {};
        return { node, index, outcome, error, uses, key, seconds, programs, version, source, inputs };
      }),
  );
}

/** By node, the positions that the output needs. An axis that is left out is needed along its whole length. */
function positionsBehind(run: RecordedRun, wanted: string): Map<string, Index[]> {
  const { nodes, outputs } = run.graph;
  const { name, index } = own(outputs, wanted) ? { name: wanted, index: {} } : parsePlace(wanted);
  const named = nodes.filter(({ id }) => namesNode(name, id)).map(({ id }) => id);
  const sources = own(outputs, name) ?? (named.length > 0 ? named : undefined);
  if (!sources) {
    const known = new Set([...Object.keys(outputs), ...nodes.map(({ id }) => id)]);
    throw new InputError(`Run ${run.id} has no output or node "${name}". ${suggest(name, known)}`);
  }
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const axes = sources.flatMap((id) => byId.get(id)!.axes);
  const stray = Object.keys(index).find((axis) => !axes.includes(axis));
  if (stray !== undefined) throw new InputError(`"${name}" has no axis "${stray}". ${suggest(stray, new Set(axes))}`);

  const positions = new Map<string, Index[]>();
  const visited = new Set<string>();
  function visit(id: string, downstream: Index): void {
    const node = byId.get(id)!;
    const position = Object.fromEntries(Object.entries(downstream).filter(([axis]) => node.axes.includes(axis)));
    const mark = JSON.stringify([id, position]);
    if (visited.has(mark)) return;
    visited.add(mark);
    positions.set(id, [...(positions.get(id) ?? []), position]);
    for (const needed of node.needs) visit(needed, position);
  }
  for (const id of sources) visit(id, index);
  return positions;
}
