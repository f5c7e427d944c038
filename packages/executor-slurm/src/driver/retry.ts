import type { TaskOutcome } from '@ccsflow/core';
import type { JobRequest } from '../slurm/script.ts';
import type { Floor } from './request.ts';
import type { Ticket } from './ticket.ts';

export const mostLosses = 5;

/** Slurm's limit on memory often kills just the largest program, and leaves the job running. */
export function ranOutOfMemory(outcome: TaskOutcome): boolean {
  return 'error' in outcome && outcome.cause === 'killed' && /SIGKILL|out of memory/.test(outcome.error);
}

/** What the next job needs, for a task that was running when its job ended in this state. */
export function raisedFloor({ floor, task }: Ticket, job: JobRequest, state: string): Floor | undefined {
  if (state === 'TIMEOUT') return { ...floor, minutes: 2 * job.minutes };
  if (state === 'OUT_OF_MEMORY') {
    const had = job.packed ? Math.max(task.resources.memory, (job.memory ?? 0) / job.cores) : (job.memory ?? 0);
    return { ...floor, memory: 2 * had };
  }
  // A task that brings its worker down must not take its neighbours with it again.
  return state === 'FAILED' ? { ...floor } : floor;
}

/** False if the next job would be no larger in the respect that ended the last. */
export function wouldHelp(last: JobRequest, next: JobRequest, state: string): boolean {
  if (last.packed) return true;
  if (state === 'TIMEOUT') return next.minutes > last.minutes;
  return state !== 'OUT_OF_MEMORY' || (next.memory ?? 0) > (last.memory ?? 0);
}
