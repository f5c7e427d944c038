import type { Report } from '@ccsflow/report/model.ts';
import { useMemo } from 'preact/hooks';
import type { Flags, JobCommand } from '../../protocol/job.ts';
import type { RunView } from '../../protocol/run.ts';
import type { Entry } from './entry.ts';
import { useJob, type EntryOrder, type Job } from './job.ts';
import type { Desk, Work } from './work.ts';

/** What to ask of `instant` about a table of compounds. */
export function orderFor(command: JobCommand, table: Entry, work: Work, flags: Flags = {}): EntryOrder {
  const { adducts, gas, calibration } = work;
  const conditions = { workflow: 'instant', adduct: adducts, gas: gas === 'N2' ? undefined : gas };
  return { command, table, calibration, flags: { ...table.flags, ...conditions, ...flags } };
}

export interface Refinement {
  job: Job;
  /** The server's run, once it has ended well. */
  finished: RunView | undefined;
  /** The one that was given to the server, if one was. */
  order: EntryOrder;
}

/** The same order, for the server's method. */
export function useRefinement(desk: Desk, instantOrder: EntryOrder): Refinement {
  const order = { ...instantOrder, flags: { ...instantOrder.flags, workflow: desk.work.method } };
  const job = useJob(desk, order);
  return {
    job,
    finished: job.value?.state === 'done' ? job.value.view : undefined,
    order: job.id === undefined ? instantOrder : order,
  };
}

/** The server's rows, of which those that are still waiting have `instant`'s values. */
export function useProvisionalReport(instant: Report | undefined, { job }: Refinement): Report | undefined {
  const served = job.value?.view?.report;
  return useMemo(() => {
    if (!served?.rows.length) return instant;
    const identity = ({ smiles, adduct, other }: Report['rows'][number]): string => `${smiles} ${adduct} ${other.gas}`;
    const estimates = new Map(instant?.rows.map((row) => [identity(row), row]));
    const rows = served.rows.map((row) => {
      const { ccs, low, high } = estimates.get(identity(row)) ?? {};
      return row.status === 'waiting' ? { ...row, ccs, low, high } : row;
    });
    return { ...served, rows };
  }, [instant, served]);
}
