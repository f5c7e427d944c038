import type { JSX } from 'preact';
import type { JobStatus } from '../../protocol/job.ts';
import type { RunOutline } from '../../protocol/run.ts';
import { get, post } from '../connections/server.ts';
import { isGoing } from '../state/job.ts';
import { Action } from './action.tsx';

const styles: Record<RunOutline['state'], string> = {
  running: 'going',
  done: 'good',
  failed: 'failed',
  interrupted: '',
  killed: '',
};

export function StateBadge({ run: { state, resumedAs } }: { run: RunOutline }): JSX.Element {
  return resumedAs ? <span class="badge plain">resumed</span> : <span class={`badge ${styles[state]}`}>{state}</span>;
}

export function startOf({ started }: RunOutline): string {
  return new Date(started).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'medium' });
}

export function RunButtons({ run, onChange }: { run: RunOutline; onChange(): void }): JSX.Element {
  return (
    <>
      {run.canStop && <Action act={() => post(`runs/${run.id}/stop`).then(onChange)}>Stop</Action>}
      {run.canResume && <Action act={() => resume(run).then(onChange)}>Resume</Action>}
    </>
  );
}

/** Waits until the new run has begun, or has said why it cannot. */
async function resume({ id }: RunOutline): Promise<void> {
  const job = await post<string>(`runs/${id}/resume`);
  for (;;) {
    await new Promise((wake) => setTimeout(wake, 500));
    const status = await get<JobStatus>(`jobs/${job}`);
    const runs = await get<RunOutline[]>('runs');
    if (runs.find((run) => run.id === id)?.resumedAs) return;
    if (status.error) throw new Error(status.error);
    if (!isGoing(status)) return;
  }
}
