import { counted } from '@ccsflow/base';
import { Store, type ExecutorSetting, type TaskOutcome } from '@ccsflow/core';
import type { JobRequest } from '../slurm/script.ts';
import type { Report } from '../spool/events.ts';
import { readAfresh, recall } from '../spool/recall.ts';
import { Spool } from '../spool/spool.ts';
import { Durations } from './durations.ts';
import type { EarlierPool } from './earlier-pool.ts';
import { OwnPool } from './own-pool.ts';
import type { Ending, Pool } from './pool.ts';
import { describeRequest, planJob, type Cluster } from './request.ts';
import { mostLosses, raisedFloor, ranOutOfMemory, wouldHelp } from './retry.ts';
import type { Ticket } from './ticket.ts';

/** Decides in which pool each task goes, and what becomes of it when its job ends. */
export class Dispatcher {
  readonly durations = new Durations();
  readonly earlier: EarlierPool[];
  readonly #own = new Map<string, OwnPool>();
  readonly #committed = new Set<{ ticket: Ticket; entry: string; since: number }>();
  readonly #setting: ExecutorSetting;
  readonly #cluster: Cluster;
  readonly #store: Store;
  readonly #notice: (message: string) => void;

  constructor(setting: ExecutorSetting, cluster: Cluster, earlier: EarlierPool[]) {
    this.earlier = earlier;
    this.#setting = setting;
    this.#cluster = cluster;
    this.#store = new Store(setting.cacheFolder);
    this.#notice = setting.notice;
  }

  get own(): OwnPool[] {
    return [...this.#own.values()];
  }

  get pools(): Pool[] {
    return [...this.earlier, ...this.own];
  }

  admit(ticket: Ticket): void {
    const earlier = this.earlier.find((pool) => pool.follow(ticket));
    if (earlier)
      this.#notice(`Waiting for the live Slurm jobs named ${earlier.spool.jobName}, which have tasks of this run`);
    else this.place(ticket);
  }

  /** Puts a task in a pool of this run's, unless its result has turned up meanwhile. */
  place(ticket: Ticket): void {
    const { task } = ticket;
    const known = recall(this.#store, task);
    if (known) return ticket.resolve(known);
    const request = this.#plan(ticket);
    if (request.cores < task.resources.cores) {
      this.#notice(
        `"${task.node}" asks for ${task.resources.cores} cores, and gets the ${request.cores} that its partition's largest node has`,
      );
    }
    const key = JSON.stringify(request);
    const { cacheFolder, run } = this.#setting;
    if (!this.#own.has(key)) this.#own.set(key, new OwnPool(Spool.fresh(cacheFolder, run), request));
    this.#own.get(key)!.add(ticket);
  }

  finish(pool: Pool, ticket: Ticket, report: Report): void {
    if ('outputs' in report) this.#finishChain(pool, ticket, report);
    else if (!('error' in report)) this.#committed.add({ ticket, entry: report.entry, since: Date.now() });
    else if (!ranOutOfMemory(report)) ticket.resolve(report);
    else if (!(pool instanceof OwnPool)) this.place(ticket);
    else if (!this.#retry(ticket, pool.request, 'OUT_OF_MEMORY')) ticket.resolve(report);
  }

  /** Files may have changed since another run began, so of its chain only the results in the cache count. */
  #finishChain(pool: Pool, ticket: Ticket, outcome: TaskOutcome): void {
    this.durations.add(ticket.task, outcome.seconds);
    ticket.resolve(pool instanceof OwnPool ? outcome : { error: "it was another run's", cause: 'error', seconds: 0 });
  }

  /** Hands the engine the committed results that now show on this machine, with all their files. */
  deliver(now: number, fileDelaySeconds: number): void {
    for (const committed of this.#committed) {
      const { ticket, entry, since } = committed;
      const outcome = readAfresh(this.#store, entry);
      if (!outcome && now - since < fileDelaySeconds * 1000) continue;
      this.#committed.delete(committed);
      if (outcome) {
        this.durations.add(ticket.task, outcome.seconds);
        ticket.resolve(outcome);
      } else if (++ticket.losses < mostLosses) this.place(ticket);
      else {
        const error = `a job stored its result in ${this.#store.folder}, but it never showed here; raise slurm.fileDelaySeconds`;
        ticket.resolve({ error, cause: 'not-stored', seconds: 0 });
      }
    }
  }

  /** Only the tasks that were running can be to blame; the others go back as they were. */
  recover(pool: Pool, { job, lost, printed }: Ending): void {
    if (lost.length > 0) {
      this.#notice(`Slurm job ${job.id} ended (${job.state}) with ${counted(lost.length, 'unfinished task')}`);
    }
    for (const ticket of lost) {
      if (ticket.startedAt === undefined || !(pool instanceof OwnPool)) this.place(ticket);
      else if (!this.#retry(ticket, pool.request, job.state)) {
        const error =
          `its Slurm job ended (${job.state}) at try ${ticket.losses}, with ${describeRequest(pool.request)}` +
          (printed && `. The job printed: ${printed}`);
        const cause = job.state === 'TIMEOUT' ? 'timeout' : 'killed';
        ticket.resolve(recall(this.#store, ticket.task) ?? { error, cause, seconds: 0 });
      }
    }
  }

  /** False if another try would be no use. */
  #retry(ticket: Ticket, last: JobRequest, state: string): boolean {
    ticket.floor = raisedFloor(ticket, last, state);
    const next = this.#plan(ticket);
    if (++ticket.losses >= mostLosses || !wouldHelp(last, next, state)) return false;
    if (ticket.floor) this.#notice(`Trying "${ticket.task.node}" again after ${state}, with ${describeRequest(next)}`);
    this.place(ticket);
    return true;
  }

  #plan({ task, floor }: Ticket): JobRequest {
    return planJob(task, this.#cluster, this.durations.known(task), floor);
  }
}
