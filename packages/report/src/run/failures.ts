import { taskName, type RunResult, type TaskRecord } from '@ccsflow/core';
import { group } from 'd3-array';
import type { Failure } from '../model.ts';
import type { Labeller } from './labels.ts';
import { nameOf, type Predictions, type RecordedRow } from './predictions.ts';

type SingleFailure = Omit<Failure, 'places'> & { place: string };

interface Account {
  tasks: TaskRecord[];
  labelOf: Labeller;
  result?: RunResult;
  predictions?: Predictions;
}

/** Failures with one reason are listed together, and those that cost a result come first. */
export function groupFailures(account: Account): Failure[] {
  const failed = account.tasks.filter(({ outcome }) => outcome === 'failed');
  const groups = new Map<string, Failure>();
  for (const { place, ...kind } of [...failuresOfTasks(failed, account), ...failuresOfRows(failed, account)]) {
    const key = JSON.stringify([kind.step, kind.reason, kind.effect]);
    if (!groups.has(key)) groups.set(key, { ...kind, places: [] });
    groups.get(key)!.places.push(place);
  }
  return [...groups.values()].sort((a, b) => Number(b.effect === 'failed') - Number(a.effect === 'failed'));
}

/** Identical rows share their tasks, so a task's failure is listed for each of them. */
function failuresOfTasks(failed: TaskRecord[], { result, predictions, labelOf }: Account): SingleFailure[] {
  const { axis = '', rows = [] } = predictions ?? {};
  const rowsOf = group(rows, ({ ion }): number | null | undefined => ion);
  const absorbed = new Map(result?.dropped.map((task) => [taskName(task), task]));
  for (const failure of result?.failures ?? []) absorbed.delete(taskName(failure));

  return failed.flatMap((task): SingleFailure[] => {
    const cause = { step: task.node, reason: task.error ?? '' };
    const wasAbsorbed = absorbed.has(taskName(task));
    const struck = rowsOf.get(task.index[axis]);
    if (!struck)
      return [{ ...cause, effect: wasAbsorbed ? 'dropped' : 'failed', place: labelOf(task.index) || task.node }];
    const { [axis]: _ion, ...inner } = task.index;
    const within = absorbed.get(taskName(task))?.about ?? labelOf(inner);
    return struck.map((row) => {
      const dropped = row.cells.status === 'ok' && (wasAbsorbed || !result);
      return {
        ...cause,
        effect: dropped ? 'dropped' : 'failed',
        place: [placeOf(row), within].filter(Boolean).join(', '),
      };
    });
  });
}

/** Those that no failed task explains. */
function failuresOfRows(failed: TaskRecord[], { predictions }: Account): SingleFailure[] {
  const { axis = '', rows = [] } = predictions ?? {};
  const explained = new Set<number | null | undefined>(failed.map(({ index }) => index[axis]));
  return rows
    .filter(({ ion, cells }) => cells.status === 'failed' && !explained.has(ion))
    .map((row) => ({
      step: row.ion === null ? 'the input' : 'the output',
      reason: String(row.cells.message).replace(`${row.place}: `, ''),
      effect: 'failed',
      place: placeOf(row),
    }));
}

function placeOf(row: RecordedRow): string {
  return `${nameOf(row)} (${row.place})`.trim();
}
