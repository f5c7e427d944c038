import { InputError, taskName, type RecordedRun, type TaskRecord } from '@ccsflow/core';

/** The tasks of a node, or with positions, as in `relax[ion=0]`, some of them. */
export function findTasks(run: RecordedRun, wanted: string): TaskRecord[] {
  const tasks = run.readTasks().filter(({ outcome }) => outcome !== 'skipped');
  const [, name = wanted, positions = ''] = /^(.*)\[(.*)\]$/.exec(wanted) ?? [];
  const index = positions
    .split(',')
    .filter(Boolean)
    .map((position) => position.split('=').map((part) => part.trim()));
  const found = tasks.filter(
    (task) =>
      `/${task.node}/`.includes(`/${name}/`) && index.every(([axis, item]) => String(task.index[axis!]) === item),
  );
  if (found.length > 0) return found;
  const examples = [...new Map(tasks.toReversed().map((task) => [task.node, taskName(task)])).values()].reverse();
  throw new InputError(`Run ${run.id} has no task "${wanted}". It has, for example: ${examples.join(' ') || 'none'}`);
}
