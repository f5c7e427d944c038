import { InputError, NodeFailure } from '@ccsflow/base';
import type { Gas } from '@ccsflow/chem';
import { outcomeOfOutputs, predictionOf, type IonRow, type Outcome, type Prediction } from '@ccsflow/compounds';
import { instant, instantCalibration, loadModels } from '@ccsflow/model';
import type { Input, Listener } from '../protocol/input.ts';
import type { Order } from '../protocol/job.ts';

const msBetweenNews = 150;

export function conditionsOf({ flags, calibration }: Order): { gas: Gas; parameters: unknown } {
  const gas = (flags.gas ?? 'N2') as Gas;
  const parameters = calibration ? parseCalibration(calibration) : 'fitted';
  instantCalibration(parameters, gas);
  return { gas, parameters };
}

export function parseCalibration({ name, bytes }: Input): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new InputError(`${name} is not a calibration: it is not JSON.`);
  }
}

/** Gives up, by throwing, once the listener no longer wants the result. */
export async function inSlices<Item, Result>(
  items: Item[],
  listener: Listener,
  compute: (item: Item, at: number) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  let due = performance.now() + msBetweenNews;
  for (const [at, item] of items.entries()) {
    results.push(compute(item, at));
    if (performance.now() < due) continue;
    if (!(await listener({ progress: at / items.length }))) throw new Error('The inputs have changed.');
    due = performance.now() + msBetweenNews;
  }
  return results;
}

export async function instantFor(order: Order): Promise<(row: IonRow, position: number) => Prediction> {
  const [models, { gas, parameters }] = [await loadModels(), conditionsOf(order)];
  const outcomeOf = (row: IonRow): Outcome => {
    try {
      const { notes, ...values } = instant(models, row.ion!, { gas: (row.gas as Gas) ?? gas, parameters });
      return outcomeOfOutputs({ ...values, note: notes });
    } catch (error) {
      if (!(error instanceof InputError || error instanceof NodeFailure)) throw error;
      return { outputs: {}, notes: [], error: `model: ${error.message}` };
    }
  };
  return (row, position) => predictionOf(row, position, row.ion && outcomeOf(row));
}
