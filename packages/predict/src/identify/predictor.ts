import type { Runner } from '@ccsflow/host/runner';
import type { Predictor } from '@ccsflow/identify';
import { announceEstimate } from '../prediction/estimate.ts';
import type { Protocol } from '../prediction/protocol.ts';
import { predictIons, type PredictionRun } from '../prediction/run.ts';

export interface EnginePredictor extends Predictor {
  /** Once it has predicted. */
  finished?: PredictionRun;
}

/** A workflow on the engine, as the step that match, compare and locate take their values from. */
export function enginePredictor(
  protocol: Protocol,
  runner: Runner,
  options: Parameters<typeof announceEstimate>[2],
): EnginePredictor {
  const predictor: EnginePredictor = {
    method: protocol,
    async predict(input) {
      const predictions = await predictIons(input, protocol, runner, {
        beforeRun: ({ masses }) => announceEstimate({ masses, weight: input.weight }, protocol.workflow.name, options),
      });
      predictor.finished = predictions;
      return predictions?.rows;
    },
  };
  return predictor;
}
