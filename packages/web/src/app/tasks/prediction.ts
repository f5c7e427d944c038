import type { Report } from '@ccsflow/report/model.ts';
import type { Sheet } from '@ccsflow/tables';
import { useMemo } from 'preact/hooks';
import type { Answer } from '../../worker/answer.ts';
import { get } from '../connections/server.ts';
import { worker } from '../connections/worker.ts';
import { orderFor, useRefinement, type Refinement } from '../state/answer.ts';
import { useCalculation, type Calculation } from '../state/calculation.ts';
import { isEmpty } from '../state/entry.ts';
import { summaryOf } from '../state/job.ts';
import { usePolled } from '../state/polled.ts';
import type { Desk } from '../state/work.ts';

export interface Prediction extends Refinement {
  instant: Calculation<Answer>;
  /** The best table that is whole: the server's once it has finished, and until then `instant`'s. */
  sheet: Sheet | undefined;
  /** What to show, and the server's run if the rows are that run's. */
  shown: { report: Report; run?: string } | undefined;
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
  const refinement = useRefinement(desk, order);
  const { job, finished } = refinement;
  const served = usePolled(finished && job.id, answerOfJob, () => true).value;
  const view = job.value?.view;
  const shown = useMemo(() => {
    const whole = (served ?? instant.value)?.report;
    // A table in two gases takes a run for each, and neither run has all the rows.
    if (!view || view.report.rows.length !== (whole ?? view.report).rows.length) return whole && { report: whole };
    return { report: withEstimates(view.report, whole), run: view.id };
  }, [instant.value, served, view]);
  return { ...refinement, instant, shown, sheet: (finished ? served : instant.value)?.sheet };
}

async function answerOfJob(id: string): Promise<Answer> {
  const sheet = await get<Sheet>(`jobs/${id}/predictions`);
  return { sheet, report: { ...(await (await worker).reportOf('', sheet)), methods: undefined } };
}

/** The rows that are still waiting get `instant`'s values. */
function withEstimates(served: Report, instant: Report | undefined): Report {
  const rows = served.rows.map((row, at) => {
    const { ccs, low, high } = instant?.rows[at] ?? {};
    return row.status === 'waiting' ? { ...row, ccs, low, high } : row;
  });
  return { ...served, rows };
}
