import { predictionOf, type IonRows, type PredictionTable } from '@ccsflow/compounds';
import type { Protocol } from './protocol.ts';

/** The document `predictions`, which gives the report a run's rows. One that is not finished is `waiting`. */
export function predictionsDocument(
  input: IonRows,
  table: PredictionTable,
  positions: (number | null)[],
  { workflow, axis }: Protocol,
): object {
  const { columns, own } = table.sheet([]);
  const rows = input.rows.map((row, at) => {
    const ion = positions[at]!;
    const cells = table.linesOf(at)?.[0] ?? { ...table.lineOf(predictionOf(row, ion)), status: 'waiting' };
    return { ion, place: row.place, cells };
  });
  return { version: 1, workflow: workflow.name, axis, columns, own, rows };
}
