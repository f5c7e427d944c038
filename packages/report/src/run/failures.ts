import { taskName, type RunResult, type TaskRecord } from '@ccsflow/core';
import type { Failure } from '../model.ts';
import type { Predictions, RecordedRow } from './predictions.ts';

/** Failures with one reason are listed together, and those that cost a result come first. */
export function groupFailures(tasks: TaskRecord[], result?: RunResult, predictions?: Predictions): Failure[] {
  const groups = new Map<string, Failure>();
  const add = (step: string, reason: string, effect: Failure['effect'], place: string): void => {
    const key = JSON.stringify([step, reason, effect]);
    if (!groups.has(key)) groups.set(key, { step, reason, effect, places: [] });
    groups.get(key)!.places.push(place);
  };
  const { axis = '', rows = [] } = predictions ?? {};
  const rowOf = new Map(rows.toReversed().map((row) => [row.ion, row]));
  const absorbed = new Set(result?.dropped.map(taskName));
  for (const failure of result?.failures ?? []) absorbed.delete(taskName(failure));

  const explained = new Set<number | undefined>();
  for (const task of tasks.filter(({ outcome }) => outcome === 'failed')) {
    const row = rowOf.get(task.index[axis] ?? -1);
    const inner = Object.entries(task.index).filter(([name]) => !row || name !== axis);
    const place = [row && nameOf(row), ...inner.map((position) => position.join(' '))].filter(Boolean).join(', ');
    const dropped = absorbed.has(taskName(task)) && row?.cells.status !== 'failed';
    add(task.node, task.error ?? '', dropped ? 'dropped' : 'failed', place || task.node);
    explained.add(task.index[axis]);
  }
  for (const row of rows.filter(({ ion, cells }) => cells.status === 'failed' && !explained.has(ion ?? -1))) {
    const reason = String(row.cells.message).replace(`${row.place}: `, '');
    add(row.ion === null ? 'the input' : 'the output', reason, 'failed', `${nameOf(row)} (${row.place})`.trim());
  }
  return [...groups.values()].sort((a, b) => Number(b.effect === 'failed') - Number(a.effect === 'failed'));
}

function nameOf({ cells }: RecordedRow): string {
  return [cells.name || cells.smiles, cells.adduct].filter(Boolean).join(' ');
}
