import { taskName, type Dropped, type RunResult } from '@ccsflow/core';

const mostShown = 20;

/** What failed and what was dropped, for a terminal. */
export function describeLosses({ failures, dropped }: Pick<RunResult, 'failures' | 'dropped'>): string {
  const unabsorbed = new Set(failures.map(taskName));
  const absorbed = dropped.filter((one) => !unabsorbed.has(taskName(one)));
  return list('Dropped', absorbed) + list('Failed', failures);
}

function list(heading: string, tasks: Dropped[]): string {
  const lines = tasks
    .slice(0, mostShown)
    .map(
      (task) =>
        `${heading} ${taskName(task)}${task.remembered ? ' (remembered)' : ''}: ${task.error.replaceAll('\n', '\n  ')}\n`,
    );
  if (tasks.length > mostShown) lines.push(`${heading} ${tasks.length - mostShown} more; --json lists them all.\n`);
  return lines.join('');
}
