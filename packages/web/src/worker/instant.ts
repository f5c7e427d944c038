import { InputError } from '@ccsflow/base';
import type { Gas } from '@ccsflow/chem';
import { instantPredictor, type Predictor } from '@ccsflow/identify';
import { instantCalibration } from '@ccsflow/model';
import type { Input, Listener } from '../protocol/input.ts';

const msBetweenNews = 150;

/** `instant`, which tells the listener how far it has come, and gives up once its result is no longer wanted. */
export function predictorFor(
  { gas = 'N2', calibration }: { gas?: string | undefined; calibration?: Input | undefined },
  listener: Listener,
): Predictor {
  const parameters = calibration ? parseCalibration(calibration) : 'fitted';
  instantCalibration(parameters, gas as Gas);
  let due = performance.now() + msBetweenNews;
  async function onProgress(progress: number): Promise<void> {
    if (performance.now() < due) return;
    if (!(await listener({ progress }))) throw new Error('The inputs have changed.');
    due = performance.now() + msBetweenNews;
  }
  const { method, predict } = instantPredictor({ gas, parameters, onProgress });
  return {
    method,
    // The engine names the step that failed, and a saved table is to be the same as its own.
    predict: async (input) =>
      (await predict(input))!.map((one) => (one.ion && one.error ? { ...one, error: `model: ${one.error}` } : one)),
  };
}

function parseCalibration({ name, bytes }: Input): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new InputError(`${name} is not a calibration: it is not JSON.`);
  }
}
