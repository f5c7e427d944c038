import { lazyList } from '@ccsflow/core/engine';
import type { IonRows } from './ions.ts';
import { predictionOf } from './prediction.ts';
import type { Protocol } from './protocol.ts';
import type { PredictionTable } from './table.ts';

/** The text of the document `predictions`, which gives the report a run's rows. One that is not finished is `waiting`. */
export function* predictionsDocument(
  input: IonRows,
  table: PredictionTable,
  positions: (number | null)[],
  { workflow, axis }: Protocol,
): Generator<string> {
  const lineAt = (at: number) => table.linesOf(at)?.[0] ?? table.lineOf(predictionOf(input.rows[at]!, positions[at]!));
  const { columns, own, rows } = table.sheet(lazyList(input.rows.length, lineAt));
  let text = `${JSON.stringify({ version: 1, workflow: workflow.name, axis, columns, own }).slice(0, -1)},"rows":[`;
  for (const [at, { place }] of input.rows.entries()) {
    const cells = rows[at]!;
    if (!table.linesOf(at)) cells.status = 'waiting';
    text += (at > 0 ? ',' : '') + JSON.stringify({ ion: positions[at], place, cells });
    if (text.length < 2 ** 16) continue;
    yield text;
    text = '';
  }
  yield `${text}]}\n`;
}
