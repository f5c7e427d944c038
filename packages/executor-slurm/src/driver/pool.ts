import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { lastLines } from '@ccsflow/core';
import { hasEnded, wasTakenAway, type JobStatus } from '../slurm/jobs.ts';
import { EventReader, type Report } from '../spool/events.ts';
import type { Spool } from '../spool/spool.ts';
import type { Ticket } from './ticket.ts';

export interface Job extends JobStatus {
  events: EventReader;
  /** For how many polls in a row it has been pending for its present reason. */
  polls: number;
  hasStartedTask: boolean;
  exit?: number;
  endedAt?: number;
}

export interface Ending {
  job: Job;
  /** The tasks that it had taken and did not finish. */
  lost: Ticket[];
  /** The end of what it printed, if it printed anything. */
  printed: string;
}

/** The driver's view of one spool: its jobs, and the tasks that the engine expects of them. */
export abstract class Pool {
  readonly spool: Spool;
  readonly tickets = new Map<number, Ticket>();
  /** A job stays here until all that it did is known. */
  readonly jobs = new Map<string, Job>();
  readonly #settled = new Set<string>();

  constructor(spool: Spool) {
    this.spool = spool;
  }

  /** The jobs that count against the cap. One that failed does until it is understood, lest a fault flood the queue. */
  get activeJobs(): Job[] {
    return [...this.jobs.values()].filter(({ state }) => !wasTakenAway(state));
  }

  get hasLiveJobs(): boolean {
    return [...this.jobs.values()].some(({ state }) => !hasEnded(state));
  }

  addJob(id: string): void {
    if (this.jobs.has(id) || this.#settled.has(id)) return;
    const events = new EventReader(this.spool, id);
    this.jobs.set(id, { id, state: 'PENDING', reason: '', events, polls: 0, hasStartedTask: false });
  }

  /** Takes in what squeue said. It may list jobs whose sbatch seemed to fail. */
  update(listed: JobStatus[], now: number): void {
    for (const { id } of listed) if (!id.endsWith('*')) this.addJob(id);
    const byId = new Map(listed.map((status) => [status.id, status]));
    for (const job of this.jobs.values()) {
      const status = byId.get(job.id) ?? byId.get(job.id.replace(/_\d+$/, '_*'));
      if (!status && job.endedAt !== undefined) continue;
      const { state, reason } = status ?? { state: 'GONE', reason: '' };
      job.polls = state === 'PENDING' ? (reason === job.reason ? job.polls : 0) + 1 : 0;
      Object.assign(job, { state, reason, endedAt: hasEnded(state) ? (job.endedAt ?? now) : undefined });
    }
  }

  /** Reads what the jobs have done since the last call, and returns the tasks that they have finished. */
  async collect(now: number): Promise<{ ticket: Ticket; report: Report }[]> {
    const finished = [];
    for (const job of this.jobs.values()) {
      for await (const event of job.events.read()) {
        if ('exit' in event) job.exit = event.exit;
        else job.hasStartedTask = true;
        if ('started' in event) {
          const ticket = this.tickets.get(event.started);
          if (ticket) ticket.startedAt = now;
          ticket?.started();
        } else if ('finished' in event) {
          const ticket = this.tickets.get(event.finished);
          if (ticket) finished.push({ ticket, report: event.report });
          this.noteFinished?.(event.finished);
          this.tickets.delete(event.finished);
        }
      }
    }
    return finished;
  }

  /** Lets go of the jobs that have ended, once their last line has arrived or has had time to. */
  async settle(now: number, fileDelaySeconds: number): Promise<Ending[]> {
    const endings = [];
    for (const job of this.jobs.values()) {
      if (job.endedAt === undefined) continue;
      if (job.exit === undefined && now - job.endedAt < fileDelaySeconds * 1000) continue;
      const held = new Set(await this.spool.bundles(job.id));
      const lost = this.release(({ bundle }) => held.has(bundle ?? ''));
      const printed = lastLines(await readFile(this.spool.path(`${job.id}.log`), 'utf8').catch(() => ''));
      await this.spool.remove(job.id, `${job.id}.events`, `${job.id}.log`);
      this.jobs.delete(job.id);
      this.#settled.add(job.id);
      endings.push({ job, lost, printed });
    }
    return endings;
  }

  /** Told of each task that a job finishes, whether or not this run wants it. */
  protected noteFinished?(id: number): void;

  /** Gives back the tasks that none of its jobs will reach. */
  abstract strays(): Promise<Ticket[]>;

  /** Gives running jobs a moment to see that the spool is closed, so that Slurm records them as completed. */
  async letJobsEnd(): Promise<void> {
    const isWorking = ({ hasStartedTask, exit, endedAt }: Job): boolean =>
      hasStartedTask && exit === undefined && endedAt === undefined;
    for (let tries = 0; tries < 20 && [...this.jobs.values()].some(isWorking); tries++) {
      await sleep(100);
      await this.collect(Date.now());
      // The batch script still has to return.
      if (![...this.jobs.values()].some(isWorking)) await sleep(200);
    }
  }

  /** Removes the matching tickets from the pool, and returns them. */
  release(matches: (ticket: Ticket) => boolean): Ticket[] {
    const released = [...this.tickets].filter(([, ticket]) => matches(ticket));
    for (const [id] of released) this.tickets.delete(id);
    return released.map(([, ticket]) => ticket);
  }
}
