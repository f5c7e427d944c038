import type { Flags } from '../../protocol/input.ts';
import type { JobCommand } from '../../protocol/job.ts';
import type { RunView } from '../../protocol/run.ts';
import type { Entry } from './entry.ts';
import { useJob, type EntryOrder, type Job } from './job.ts';
import type { Desk, Work } from './work.ts';

/** The default goes unsaid, since `--gas` would overrule a table's own column. */
export function gasFlag({ gas }: Work): string | undefined {
  return gas === 'N2' ? undefined : gas;
}

/** What to ask of `instant` about a table of compounds. */
export function orderFor(command: JobCommand, table: Entry, work: Work, flags: Flags = {}): EntryOrder {
  const { adducts, calibration } = work;
  const conditions = { workflow: 'instant', adduct: adducts, gas: gasFlag(work) };
  return { command, table, calibration, flags: { ...table.flags, ...conditions, ...flags } };
}

export interface Refinement {
  job: Job;
  /** The server's run, once it has ended well. */
  finished: RunView | undefined;
  /** The one that gave the results: the server's once it has finished. */
  order: EntryOrder;
}

/** The same order, for the server's method. */
export function useRefinement(desk: Desk, instantOrder: EntryOrder): Refinement {
  const order = { ...instantOrder, flags: { ...instantOrder.flags, workflow: desk.work.method } };
  const job = useJob(desk, order);
  const finished = job.value?.state === 'done' ? job.value.view : undefined;
  return { job, finished, order: finished ? order : instantOrder };
}
