// The commands that predict, each as it is with `--workflow instant`.
import { PredictionTable, type IonRows, type Method, type Prediction } from '@ccsflow/compounds';
import {
  compare as compareIons,
  comparisonColumns,
  locate as locateChange,
  locationColumns,
  soleGasOf,
  type LocateOptions,
} from '@ccsflow/identify';
import { comparisonOf } from '@ccsflow/report/identification/comparison.ts';
import { locationOf } from '@ccsflow/report/identification/location.ts';
import type { Listener } from '../protocol/input.ts';
import type { Order } from '../protocol/job.ts';
import type { Answer } from './answer.ts';
import { readIons } from './compounds.ts';
import { predictorFor } from './instant.ts';
import { reportOf } from './report.ts';

export async function predict(order: Order, listener: Listener): Promise<Answer> {
  const input = await readIons(order, listener);
  const { method } = predictorFor({ ...order, ...order.flags }, listener);
  const predictions: Prediction[] = [];
  const gases = input.rows.map(({ ion, gas }) => (ion && gas) || method.gas);
  for (const gas of new Set(gases)) {
    const positions = [...gases.keys()].filter((at) => gases[at] === gas);
    const predictor = predictorFor({ ...order, gas }, listener);
    const predicted = await predictor.predict({ ...input, rows: positions.map((at) => input.rows[at]!) });
    for (const [at, prediction] of predicted!.entries()) predictions[positions[at]!] = prediction;
  }
  return answerOf(`Collision cross sections: ${order.table!.name}`, predictions, method, input);
}

export async function compare(order: Order, listener: Listener): Promise<Answer> {
  const input = await readIons(order, listener);
  const gas = soleGasOf({ ...input, rows: input.rows.filter(({ ion }) => ion) });
  const predictor = predictorFor({ ...order, ...order.flags, ...(gas && { gas }) }, listener);
  const notes: string[] = [];
  // The page shows the notes and faults of reading beside the input.
  const warn = (lines: string[]): unknown => notes.push(...lines.filter((line) => line.startsWith('Left out')));
  const compared = (await compareIons({ ...input, notes: [] }, { ...order.flags, warn }, predictor))!;
  const { report } = answerOf(`Isomers: ${order.table!.name}`, compared.predictions, predictor.method, input);
  return {
    report: { ...report, notes, comparison: comparisonOf(compared) },
    sheet: { columns: comparisonColumns, rows: compared.rows },
  };
}

export async function locate(order: Order, listener: Listener): Promise<Answer> {
  const predictor = predictorFor({ ...order, ...order.flags }, listener);
  const options = { ...order.flags, adduct: String(order.flags.adduct) } as LocateOptions;
  const located = (await locateChange(order.parent!, options, predictor))!;
  const { report } = answerOf(`Positions of ${located.change}`, located.predictions, predictor.method);
  return {
    report: { ...report, location: locationOf(located) },
    sheet: { columns: locationColumns, rows: located.rows },
  };
}

function answerOf(title: string, rows: Prediction[], method: Method, input?: IonRows): Answer {
  const table = new PredictionTable(input?.columns ?? [], method, {
    measured: rows.some(({ measured }) => measured !== undefined),
  });
  rows.forEach((prediction, at) => table.add(at, prediction));
  // Only plain values can be sent to the page.
  const { columns, own, rows: lines } = table.sheet();
  const sheet = { columns, own, rows: [...lines] };
  return { sheet, report: reportOf(title, sheet) };
}
