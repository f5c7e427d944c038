import { SlurmError } from '../slurm/call.ts';
import type { BackOff } from './back-off.ts';
import type { OwnPool } from './own-pool.ts';
import { describeRequest } from './request.ts';

/** Shares out the free places in the queue, and submits the jobs. */
export class Submitter {
  readonly #worker: string[];
  readonly #backOff: BackOff;
  /** Slurm's default bound. It is halved each time that a site refuses an array. */
  #largestArray = 1000;
  #inDoubt = false;

  constructor(worker: string[], backOff: BackOff) {
    this.#worker = worker;
    this.#backOff = backOff;
  }

  /** To be called after each squeue. An sbatch that timed out may still have made jobs, which squeue then shows. */
  queueSeen(): void {
    this.#inDoubt = false;
  }

  get isReady(): boolean {
    return !this.#inDoubt && this.#backOff.isDue;
  }

  async submit(wanted: Map<OwnPool, number>, places: number, signal: AbortSignal): Promise<void> {
    for (const [pool, granted] of shareOut(wanted, places)) {
      signal.throwIfAborted();
      if (!this.isReady) return;
      const count = Math.min(granted, this.#largestArray);
      try {
        await pool.submit(count, this.#worker);
        this.#backOff.succeeded();
      } catch (error) {
        if (!(error instanceof SlurmError)) throw error;
        if (count > 1 && /job array|Submit/.test(error.message)) this.#largestArray = Math.ceil(count / 2);
        else if (error.transient && !(this.#backOff.isExhausted && !pool.hasLiveJobs)) {
          this.#inDoubt = true;
          this.#backOff.failed(error);
        } else pool.broken = `Slurm refused a job with ${describeRequest(pool.request)} (${error.message})`;
      }
    }
  }
}

/** Gives each place to the pool with the fewest jobs, so that long tasks cannot shut out short ones. */
function shareOut(wanted: Map<OwnPool, number>, places: number): Map<OwnPool, number> {
  const shares = [...wanted].map(([pool, most]) => ({ pool, most, has: pool.activeJobs.length, granted: 0 }));
  for (let place = 0; place < places; place++) {
    const [next] = shares.filter(({ most, granted }) => granted < most).sort((a, b) => a.has - b.has);
    if (!next) break;
    next.has++;
    next.granted++;
  }
  return new Map(shares.filter(({ granted }) => granted > 0).map(({ pool, granted }) => [pool, granted]));
}
