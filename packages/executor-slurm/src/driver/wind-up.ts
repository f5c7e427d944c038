import { cancel } from '../slurm/jobs.ts';
import type { Dispatcher } from './dispatcher.ts';
import type { Pool } from './pool.ts';

type Notice = (message: string) => void;

/** Ends the run's jobs, and those that it inherited from a dead driver, and removes their spools. */
export async function windUp({ own, earlier }: Dispatcher, finished: boolean, notice: Notice): Promise<void> {
  const ours: Pool[] = [...own];
  for (const pool of earlier) {
    // A finished run leaves an earlier one's jobs to complete the tasks that it had no use for.
    if (pool.followed && (!finished || pool.isDone) && (await pool.isOrphan())) ours.push(pool);
  }
  await Promise.all(
    ours.map(async (pool) => {
      await pool.spool.close();
      if (finished) await pool.letJobsEnd();
      if (await cancelJobs(pool, notice)) await pool.spool.remove();
    }),
  );
}

/** False, after telling the user what to do, if Slurm could not be reached. */
export async function cancelJobs({ spool: { jobName } }: Pool, notice: Notice): Promise<boolean> {
  try {
    await cancel(jobName);
    return true;
  } catch (error) {
    notice(`Jobs may be left (${(error as Error).message}). To stop them: scancel --name=${jobName}`);
    return false;
  }
}
