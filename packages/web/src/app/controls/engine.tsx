import { counted, grouped } from '@ccsflow/base';
import type { IonRow } from '@ccsflow/report/model.ts';
import { Chips } from '@ccsflow/report/page/controls/chips.tsx';
import type { JSX } from 'preact';
import { serverMethods, type JobStatus, type Method } from '../../protocol/job.ts';
import { installation } from '../connections/assets.ts';
import { isGoing, type Job } from '../state/job.ts';
import type { Desk, Work } from '../state/work.ts';
import { Action, Problem } from './action.tsx';
import { Field } from './fields.tsx';

const descriptions: Record<Method, string> = {
  instant: 'A model on the molecular graph, fitted to measurements.',
  fast: 'Finds the charge sites and conformers, and simulates their collisions. It takes seconds for an ion.',
  crest: 'As fast, with a search by CREST and GFN2-xTB. It takes minutes for an ion, or more.',
  dft: 'As crest, with DFT geometries. It takes hours for an ion.',
};

const stateLabels: Record<JobStatus['state'], string> = {
  queued: 'Waiting for its turn',
  running: 'Running',
  stopped: 'Stopped',
  failed: 'Failed',
  done: 'Finished',
};

/** Starts the server's work on what `instant` has answered, and shows how it goes. */
export function EngineControl({ desk, job, isReady }: { desk: Desk; job: Job; isReady: boolean }): JSX.Element {
  const { method } = desk.work;
  if (!installation.hasServer) {
    return (
      <Field label="Method">
        <p class="hint">
          <strong>instant.</strong> {descriptions.instant} For conformers and further peaks, use{' '}
          <code>ccsflow serve</code>.
        </p>
      </Field>
    );
  }
  return (
    <Field label="Refine instant's values with physics">
      <div class="row engine">
        <Chips
          options={serverMethods.map((name) => [name, name])}
          chosen={method}
          choose={(chosen) => desk.change({ method: chosen as Work['method'] })}
        />
        {(job.id === undefined || (job.error && !job.value)) && (
          <Action isPrimary disabled={!isReady} act={job.start}>
            Run {method}
          </Action>
        )}
        {job.value && !job.error && <JobButton job={job} status={job.value} />}
      </div>
      {job.value ? <JobState job={job} status={job.value} /> : <p class="hint">{descriptions[method]}</p>}
      <Problem text={job.error ?? job.value?.error} />
    </Field>
  );
}

function JobButton({ job, status }: { job: Job; status: JobStatus }): JSX.Element | null {
  if (isGoing(status)) return <Action act={() => job.act('stop')}>Stop</Action>;
  if (status.state === 'done') return null;
  return (
    <Action isPrimary act={() => job.act('resume')}>
      Resume
    </Action>
  );
}

function JobState({ job, status }: { job: Job; status: JobStatus }): JSX.Element {
  return (
    <div class="row job" role="status">
      <strong>{stateLabels[status.state]}</strong>
      <RowProgress rows={job.value?.view?.report.rows ?? []} isGoing={isGoing(status)} />
      {status.run && <a href={`#task=runs&run=${status.run}`}>Details</a>}
    </div>
  );
}

export function RowProgress({ rows, isGoing }: { rows: IonRow[]; isGoing: boolean }): JSX.Element {
  const ended = rows.filter(({ status }) => status !== 'waiting').length;
  if (rows.length === 0) return <>{isGoing && <progress />}</>;
  return (
    <>
      <progress value={ended} max={rows.length} />
      <span>
        {grouped(ended)} of {counted(rows.length, 'ion')}
      </span>
    </>
  );
}
