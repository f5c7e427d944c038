import type { Answer } from '../../worker/answer.ts';
import { orderFor, useRefinement, type Refinement } from '../state/answer.ts';
import { useCalculation, type Calculation } from '../state/calculation.ts';
import { isEmpty } from '../state/entry.ts';
import { summaryOf } from '../state/job.ts';
import type { Desk } from '../state/work.ts';

export interface Prediction extends Refinement {
  instant: Calculation<Answer>;
}

export interface TaskProps {
  desk: Desk;
  prediction: Prediction;
}

export function usePrediction(desk: Desk): Prediction {
  const { compounds } = desk.work;
  const order = orderFor('predict', compounds, desk.work);
  const instant = useCalculation(!isEmpty(compounds) && ((worker, listener) => worker.predict(order, listener)), [
    summaryOf(order),
  ]);
  return { instant, ...useRefinement(desk, order) };
}
