import { PredictionTable, type IonRows, type Prediction } from '@ccsflow/compounds';
import type { Listener } from '../protocol/input.ts';
import type { Order } from '../protocol/job.ts';
import type { Answer } from './answer.ts';
import { readIons } from './compounds.ts';
import { conditionsOf, inSlices, instantFor } from './instant.ts';
import { reportOf } from './report.ts';

/** `ccsflow predict --workflow instant`. */
export async function predict(order: Order, listener: Listener): Promise<Answer> {
  const input = await readIons(order, listener);
  return answerOf(order, input, await predictRows(order, input, listener));
}

export async function predictRows(order: Order, { rows }: IonRows, listener: Listener): Promise<Prediction[]> {
  return inSlices(rows, listener, await instantFor(order));
}

export function answerOf(order: Order, input: IonRows, predictions: Prediction[]): Answer {
  const table = new PredictionTable(input, {
    workflow: { name: 'instant' },
    outputs: [],
    gas: conditionsOf(order).gas,
  });
  predictions.forEach((prediction, at) => table.add(at, prediction));
  // A function cannot be sent to the page.
  const { structureOf, ...sheet } = table.sheet();
  return { sheet, report: reportOf(`Collision cross sections: ${order.table!.name}`, sheet) };
}
