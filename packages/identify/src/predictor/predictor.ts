import { InputError, orError, remembered } from '@ccsflow/base';
import { findGas, type Ion } from '@ccsflow/chem';
import {
  outcomeOfOutputs,
  peaksOf,
  predictionOf,
  type IonRows,
  type Method,
  type Outcome,
  type Prediction,
} from '@ccsflow/compounds';
import { instant, loadModels } from '@ccsflow/model';
import type { Interval } from '../errors/error-model.ts';

/** The step that gives ions their cross sections. A workflow on the engine is one, and the graph's model another. */
export interface Predictor {
  method: Method;
  /** A prediction for each row. Gives nothing for a dry run. */
  predict(input: IonRows): Promise<Prediction[] | undefined>;
}

interface InstantOptions {
  gas?: string;
  /** A calibration's content. */
  parameters?: unknown;
  /** Is awaited before each row, with the share that is done. It stops the work by throwing. */
  onProgress?(share: number): Promise<void> | undefined;
}

/** `instant`, with no engine. */
export function instantPredictor({ gas = 'N2', parameters, onProgress }: InstantOptions = {}): Predictor {
  if (!findGas(gas)) throw new InputError(`Nothing is predicted for the gas "${gas}".`);
  return {
    method: { workflow: { name: 'instant' }, outputs: [], gas },
    async predict({ rows }) {
      const models = await loadModels();
      const outcomeOf = remembered((ion: Ion): Outcome => {
        const result = orError(() => instant(models, ion, { gas: findGas(gas), parameters }));
        if ('error' in result) return { outputs: {}, notes: [], error: result.error };
        const { notes: note, ...outputs } = result;
        return outcomeOfOutputs({ ...outputs, note });
      });
      const predictions: Prediction[] = [];
      for (const row of rows) {
        await onProgress?.(predictions.length / rows.length);
        predictions.push(predictionOf(row, null, row.ion && outcomeOf(row.ion)));
      }
      return predictions;
    },
  };
}

export function intervalOf({ outputs: { low, high } }: Prediction): Interval | undefined {
  return typeof low === 'number' && typeof high === 'number' ? [low, high] : undefined;
}

/** Å², the main one first. */
export function peakValuesOf({ outputs }: Prediction): number[] {
  const others = peaksOf(outputs).slice(1);
  return [outputs.ccs as number, ...others.map(({ ccs }) => ccs)];
}

/** The main peak as it was computed from geometries. Undefined where the graph alone gave the value. */
export function physicsOf({ outputs }: Prediction, { workflow, outputs: names }: Method): number | undefined {
  const value = names.includes('uncorrected') ? outputs.uncorrected : outputs.ccs;
  return workflow.name !== 'instant' && typeof value === 'number' ? value : undefined;
}

/** The notes of a prediction, each as a clause. */
export function clausesOf({ notes }: Prediction): string[] {
  return [...new Set(notes)].map((note) => note.trim().replace(/\s+/g, ' ').replace(/\.$/, ''));
}
