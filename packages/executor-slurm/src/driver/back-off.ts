import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@ccsflow/core';
import { SlurmError } from '../slurm/call.ts';

const longestPauseSeconds = 120;
const patienceSeconds = 3600;

/** Paces calls of one kind while Slurm is busy or away, with pauses that double. */
export class BackOff {
  readonly #firstPauseSeconds: number;
  readonly #notice: (message: string) => void;
  #failures = 0;
  #firstFailureAt = 0;
  #retryAt = 0;

  constructor(firstPauseSeconds: number, notice: (message: string) => void) {
    this.#firstPauseSeconds = firstPauseSeconds;
    this.#notice = notice;
  }

  get isDue(): boolean {
    return Date.now() >= this.#retryAt;
  }

  /** Whether the calls have failed for so long that the trouble is no passing one. */
  get isExhausted(): boolean {
    return this.#failures > 0 && Date.now() - this.#firstFailureAt > patienceSeconds * 1000;
  }

  succeeded(): void {
    this.#failures = 0;
  }

  failed({ message }: SlurmError): void {
    if (this.#failures === 0) {
      this.#firstFailureAt = Date.now();
      this.#notice(`Waiting for Slurm, and trying again (${message})`);
    }
    const pause = Math.min(this.#firstPauseSeconds * 2 ** this.#failures++, longestPauseSeconds);
    this.#retryAt = Date.now() + pause * 1000;
  }

  /** Repeats a call that the run cannot start without. */
  async insist<T>(attempt: () => Promise<T>, signal: AbortSignal): Promise<T> {
    for (;;) {
      try {
        const result = await attempt();
        this.succeeded();
        return result;
      } catch (error) {
        if (!(error instanceof SlurmError)) throw error;
        if (!error.transient || this.isExhausted) throw new InputError(`Slurm cannot be used: ${error.message}`);
        this.failed(error);
        await sleep(this.#retryAt - Date.now(), undefined, { signal });
      }
    }
  }
}
