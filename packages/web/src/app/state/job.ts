import type { JobStatus, Order } from '../../protocol/job.ts';
import type { RunView } from '../../protocol/run.ts';
import { installation } from '../connections/assets.ts';
import { get, post, submit } from '../connections/server.ts';
import type { Entry } from './entry.ts';
import { usePolled, type Polled } from './polled.ts';
import type { Desk } from './work.ts';

export interface JobProgress extends JobStatus {
  view?: RunView | undefined;
}

export interface Job extends Polled<JobProgress> {
  /** Undefined until the server has been asked for these very inputs. */
  id: string | undefined;
  start(): Promise<void>;
  act(action: 'stop' | 'resume'): Promise<void>;
}

export interface EntryOrder extends Order {
  table?: Entry | undefined;
  calibration?: Entry | undefined;
}

/** A short text that is the same for the same order. */
export function summaryOf(order: EntryOrder): string {
  return JSON.stringify({ ...order, table: order.table?.stamp, calibration: order.calibration?.stamp });
}

export function isGoing({ state }: JobStatus): boolean {
  return state === 'queued' || state === 'running';
}

/** The server's work on an order. When the order changes, the work on the last one goes on, under Runs. */
export function useJob({ work, change }: Desk, order: EntryOrder): Job {
  const summary = summaryOf(order);
  const last = work.jobs[order.command];
  const id = installation.hasServer && last?.order === summary ? last.id : undefined;
  const polled = usePolled(id, progressOf, (progress) => !isGoing(progress));
  return {
    ...polled,
    id,
    async start() {
      const started = { id: await submit(order), order: summary };
      change(({ jobs }) => ({ jobs: { ...jobs, [order.command]: started } }));
    },
    async act(action) {
      await post(`jobs/${id}/${action}`);
      polled.refresh();
    },
  };
}

async function progressOf(id: string): Promise<JobProgress> {
  const status = await get<JobStatus>(`jobs/${id}`);
  return { ...status, view: status.run === undefined ? undefined : await get<RunView>(`runs/${status.run}`) };
}
