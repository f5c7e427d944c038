import type { JSX } from 'preact';
import type { Answer } from '../../worker/answer.ts';
import type { Refinement } from '../state/answer.ts';
import type { Calculation } from '../state/calculation.ts';
import { commandOfOrder, Commands } from './command.tsx';
import { Outcome } from './outcome.tsx';
import { ReportSections } from './report-sections.tsx';
import { SaveBar } from './save-bar.tsx';
import { pageSaves, savesOfRun, tableSaves } from './saves.ts';

interface Props {
  /** Of the saved files' names. */
  stem: string;
  instant: Calculation<Answer>;
  refinement: Refinement;
}

/** An answer that rests on all its ions: `instant`'s, until the server has finished its own. */
export function AnswerView({ stem, instant, refinement: { job, finished, order } }: Props): JSX.Element {
  const answer = instant.value;
  const report = finished?.report ?? answer?.report;
  return (
    <Outcome of={instant} isSuperseded={finished !== undefined}>
      {finished && <SaveBar saves={savesOfRun(finished)} />}
      {!finished && answer && (
        <SaveBar
          title={job.id === undefined ? 'Save' : "Save instant's values"}
          saves={[...tableSaves(stem, () => answer.sheet), ...pageSaves(answer.report)]}
        />
      )}
      {report && (
        <>
          <ReportSections report={report} run={finished?.id} without={['Workflow']} />
          <Commands lines={[commandOfOrder(order, `${stem}.xlsx`)]} />
        </>
      )}
    </Outcome>
  );
}
