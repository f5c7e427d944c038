import { mapLazily } from '@ccsflow/base';
import { predictionOf, type PredictionTable } from '@ccsflow/compounds';
import type { Protocol } from './protocol.ts';
import type { RunRows } from './run-rows.ts';

/** The document `predictions`, which gives the report a run's rows. One that is not finished is `waiting`. */
export function predictionsDocument(input: RunRows, table: PredictionTable, { workflow, axis }: Protocol): object {
  const { columns, own } = table.sheet([]);
  const rows = mapLazily(input.rows, (number) => {
    const row = input.store.at(number);
    const [finished] = table.lines(number, number + 1);
    const cells = finished ?? { ...table.lineOf(predictionOf(row, row.position)), status: 'waiting' };
    return { ion: row.position, place: row.place, cells };
  });
  return { version: 1, workflow: workflow.name, axis, columns, own, rows };
}
