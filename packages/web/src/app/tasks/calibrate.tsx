import type { Sheet } from '@ccsflow/tables';
import type { JSX } from 'preact';
import type { Fitted } from '../../worker/calibrate.ts';
import { get } from '../connections/server.ts';
import { worker } from '../connections/worker.ts';
import { Problem } from '../controls/action.tsx';
import { GasChoice } from '../controls/conditions.tsx';
import { EngineControl } from '../controls/engine.tsx';
import { Field } from '../controls/fields.tsx';
import { FileButton } from '../input/file-button.tsx';
import { compoundMeanings, InputCard } from '../input/input-card.tsx';
import { commandOfOrder, Commands } from '../results/command.tsx';
import { Outcome } from '../results/outcome.tsx';
import { ReportSections } from '../results/report-sections.tsx';
import { SaveBar } from '../results/save-bar.tsx';
import { tableSaves } from '../results/saves.ts';
import { orderFor, useRefinement } from '../state/answer.ts';
import { useCalculation } from '../state/calculation.ts';
import { fileEntry, isEmpty, textOf } from '../state/entry.ts';
import { summaryOf } from '../state/job.ts';
import { usePolled } from '../state/polled.ts';
import type { Desk } from '../state/work.ts';
import type { TaskProps } from './prediction.ts';

const fileName = 'calibration.json';

const placeholder = `Paste or drop a table of at least 10 compounds that you have measured, with these columns:

name\tsmiles\tadduct\tCCS (or 1/K0)`;

export function CalibrateTask({ desk }: TaskProps): JSX.Element {
  const { standards } = desk.work;
  // The new scale replaces any that is in use.
  const asked = orderFor('fit', standards, { ...desk.work, adducts: [], calibration: undefined });
  const instant = useCalculation(!isEmpty(standards) && ((worker, listener) => worker.calibrate(asked, listener)), [
    summaryOf(asked),
  ]);
  const { job, finished, order } = useRefinement(desk, asked);
  const served = usePolled(finished && job.id, fitOfJob, () => true);
  const fitted = finished ? served.value : instant.value;
  return (
    <>
      <div class="desk">
        <InputCard
          desk={desk}
          name="standards"
          title="Standards"
          placeholder={placeholder}
          inspection={instant.inspection}
          meanings={['ccs', ...compoundMeanings]}
        />
        <div class="card settings">
          <GasChoice desk={desk} />
          <EngineControl desk={desk} job={job} isReady={instant.value !== undefined && !instant.isBusy} />
          <CalibrationInUse desk={desk} fitted={instant.isBusy ? undefined : fitted} />
        </div>
      </div>
      <Outcome of={instant}>
        <Problem text={served.error} />
        {fitted && (
          <>
            <SaveBar
              saves={[
                { label: 'Calibration', fileName, content: async () => fitted.calibration },
                ...tableSaves('standards-predicted', () => fitted.sheet),
              ]}
            />
            <p class="note">
              Each standard below is predicted by a scale that was fitted without it. So these are the errors to expect
              for other compounds of the same kinds.
            </p>
            <ReportSections report={fitted.report} without={['Predictions']} />
            <Commands lines={[commandOfOrder(order, fileName)]} />
          </>
        )}
      </Outcome>
    </>
  );
}

async function fitOfJob(id: string): Promise<Fitted> {
  const calibration = await get<{ gas: string }>(`jobs/${id}/result`);
  return (await worker).describeFit(calibration, await get<Sheet['rows']>(`jobs/${id}/rows`));
}

function CalibrationInUse({ desk: { work, change }, fitted }: { desk: Desk; fitted?: Fitted }): JSX.Element {
  const isInUse = work.calibration !== undefined && textOf(work.calibration) === fitted?.calibration;
  const use = ({ calibration, gas }: Fitted): void =>
    change({ gas, calibration: fileEntry(fileName, new TextEncoder().encode(calibration)) });
  const open = async (file: File): Promise<void> =>
    change({ calibration: fileEntry(file.name, new Uint8Array(await file.arrayBuffer())) });
  return (
    <Field label="Scale">
      <div class="row">
        <button class="primary" disabled={!fitted || isInUse} onClick={() => use(fitted!)}>
          Use this calibration
        </button>
        <FileButton take={open}>Open a saved one</FileButton>
      </div>
      <p class="hint" role="status">
        {work.calibration
          ? `All predictions use ${work.calibration.name}${fitted && !isInUse ? ', which is not this one' : ''}.`
          : 'Predictions are on the scale of the public measurements.'}
      </p>
    </Field>
  );
}
