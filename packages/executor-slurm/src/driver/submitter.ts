import { SlurmError } from '../slurm/call.ts';
import type { JobRequest } from '../slurm/script.ts';
import type { BackOff } from './back-off.ts';
import type { OwnPool } from './own-pool.ts';
import { describeRequest } from './request.ts';

/** Slurm's default MaxArraySize, less one. */
const slurmArrayLimit = 1000;

/** Shares out the free places in the queue, and submits the jobs. */
export class Submitter {
  readonly #worker: string[];
  readonly #backOff: BackOff;
  /** It is halved each time that a site refuses an array. */
  #largestArray: number;
  #inDoubt = false;

  constructor(worker: string[], backOff: BackOff, { arrays }: { arrays: boolean }) {
    this.#largestArray = arrays ? slurmArrayLimit : 1;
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
      for (let left = granted; left > 0 && this.isReady && pool.broken === undefined;) {
        signal.throwIfAborted();
        left -= await this.#submitOnce(pool, Math.min(left, this.#largestArray));
      }
    }
  }

  /** Returns how many jobs were accepted. */
  async #submitOnce(pool: OwnPool, count: number): Promise<number> {
    try {
      await pool.submit(count, this.#worker);
      this.#backOff.succeeded();
      return count;
    } catch (error) {
      if (!(error instanceof SlurmError)) throw error;
      const canWait = error.transient && !(this.#backOff.isExhausted && !pool.hasLiveJobs);
      if (count > 1 && /[Aa]rray|Submit/.test(error.message)) this.#largestArray = Math.ceil(count / 2);
      else if (canWait) {
        this.#inDoubt = true;
        this.#backOff.failed(error);
      } else pool.broken = describeRefusal(pool.request, count, error);
      return 0;
    }
  }
}

function describeRefusal(request: JobRequest, count: number, { message }: SlurmError): string {
  const sentences = [`Slurm refused a job with ${describeRequest(request)} (${message})`];
  if (request.memory !== undefined && /\bmem/i.test(message)) {
    sentences.push('If your site forbids --mem, set slurm.requestMemory to false');
  } else if (count > 1 && !/partition|account|qos/i.test(message)) {
    sentences.push('If your site forbids job arrays, set slurm.arrays to false');
  }
  return sentences.join('. ');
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
