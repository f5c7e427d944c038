import { InputError } from '@ccsflow/base';
import type { RecordedRun, TaskRecord } from '../record/format.ts';
import type { Index } from '../record/results.ts';
import { taskName } from '../record/task-lines.ts';

/** Reads `relax` or `relax[ion=0,site=1]`. */
export function parsePlace(text: string): { name: string; index: Index } {
  const [, name = text, positions = ''] = /^(.*)\[(.*)\]$/.exec(text) ?? [];
  const entries = positions
    .split(',')
    .filter((position) => position.trim() !== '')
    .map((position) => {
      const [, axis, item] = /^\s*([^=\s]+)\s*=\s*(\d+)\s*$/.exec(position) ?? [];
      if (!axis) throw new InputError(`"${text}": expected positions such as [ion=0,site=1], got "${position}".`);
      return [axis, Number(item)] as const;
    });
  return { name, index: Object.fromEntries(entries) };
}

/** A name stands for a node, or for all the nodes of a nested workflow. The outer part of an id may be left out. */
export function namesNode(name: string, id: string): boolean {
  return `/${id}/`.includes(`/${name}/`);
}

export function isAt({ index }: Pick<TaskRecord, 'index'>, wanted: Index): boolean {
  return Object.entries(wanted).every(([axis, item]) => index[axis] === item);
}

/** The tasks of a node, or with positions, some of them. Throws if there are none. */
export function findTasks(run: RecordedRun, wanted: string): TaskRecord[] {
  const { name, index } = parsePlace(wanted);
  const firstOfNode = new Map<string, string>();
  const found = run.readTasks((task) => {
    if (task.outcome === 'skipped') return false;
    if (!firstOfNode.has(task.node)) firstOfNode.set(task.node, taskName(task));
    return namesNode(name, task.node) && isAt(task, index);
  });
  if (found.length > 0) return found;
  const examples = [...firstOfNode.values()];
  throw new InputError(`Run ${run.id} has no task "${wanted}". It has, for example: ${examples.join(' ') || 'none'}`);
}
