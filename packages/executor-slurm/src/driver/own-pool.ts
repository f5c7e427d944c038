import { hostname } from 'node:os';
import { processStart } from '@ccsflow/core';
import { sum } from 'd3-array';
import { isHopeless, submit, wasTakenAway, type JobStatus } from '../slurm/jobs.ts';
import { jobScript, sbatchOptions, type JobRequest } from '../slurm/script.ts';
import { spoolVersion, type Spool } from '../spool/spool.ts';
import type { Durations } from './durations.ts';
import { Pool, type Ending, type Job } from './pool.ts';
import { describeRequest, workerMemory } from './request.ts';
import type { Ticket } from './ticket.ts';

/** A packed job is worth asking for when there is this much work for each of its cores. */
const worthwhileSeconds = 60;
const bundleSeconds = 10;
const mostInBundle = 50;
const mostBarrenJobs = 3;

/** A pool that this driver feeds with tasks and with jobs. */
export class OwnPool extends Pool {
  readonly request: JobRequest;
  /** Why its jobs cannot run. Its tasks then fail at once. */
  broken: string | undefined;
  #unpublished: number[] = [];
  #nextId = 0;
  #created = false;
  #barrenJobs = 0;

  constructor(spool: Spool, request: JobRequest) {
    super(spool);
    this.request = request;
  }

  add(ticket: Ticket): void {
    ticket.bundle = ticket.startedAt = undefined;
    this.#unpublished.push(this.#nextId);
    this.tickets.set(this.#nextId++, ticket);
  }

  /** Puts new tasks on the queue, in bundles small enough to spread evenly over the jobs. */
  async publish(durations: Durations, idleSeconds: number): Promise<void> {
    const ids = this.#unpublished.splice(0).filter((id) => this.tickets.has(id));
    if (ids.length > 0 && !this.#created) await this.#create(idleSeconds);
    const share = this.tickets.size / (4 * this.request.cores * Math.max(1, this.jobs.size));
    const most = this.request.packed ? Math.min(mostInBundle, share) : 1;
    const bundles: number[][] = [];
    let seconds = Infinity;
    for (const id of ids) {
      if (seconds >= bundleSeconds || bundles.at(-1)!.length >= most) {
        bundles.push([]);
        seconds = 0;
      }
      bundles.at(-1)!.push(id);
      seconds += durations.known(this.tickets.get(id)!.task) ?? Infinity;
    }
    // A shared file system is slow to answer, but answers many at once.
    while (bundles.length > 0) await Promise.all(bundles.splice(0, 16).map((bundle) => this.#publishBundle(bundle)));
  }

  async #publishBundle(ids: number[]): Promise<void> {
    const name = await this.spool.publish(ids.map((id) => ({ id, task: this.tickets.get(id)!.task })));
    for (const id of ids) this.tickets.get(id)!.bundle = name;
  }

  async #create(idleSeconds: number): Promise<void> {
    const { packed, cores, memory, minutes } = this.request;
    await this.spool.create({
      version: spoolVersion,
      driver: { host: hostname(), pid: process.pid, processStart: processStart(process.pid), uid: process.getuid!() },
      packed,
      cores,
      memory: memory === undefined ? Number.MAX_SAFE_INTEGER : memory - (packed ? workerMemory : 0),
      minutes,
      idleSeconds,
    });
    this.#created = true;
  }

  /** How many more jobs it could use. `moreToCome` says that the engine is holding back further tasks. */
  jobsWanted(durations: Durations, moreToCome: boolean, now: number): number {
    const tickets = [...this.tickets.values()].filter(({ bundle }) => bundle !== undefined);
    const waiting = tickets.filter(({ startedAt }) => startedAt === undefined);
    const active = this.activeJobs;
    const fresh = active.filter(({ hasStartedTask }) => !hasStartedTask).length;
    if (!this.request.packed) return waiting.length - fresh;
    const { cores } = this.request;
    const toFill = Math.ceil(sum(waiting, ({ task }) => task.resources.cores) / cores) - fresh;
    const seconds = moreToCome ? worthwhileSeconds / 20 : worthwhileSeconds;
    return Math.min(toFill, Math.max(1, Math.ceil(durations.work(tickets, now) / (cores * seconds))) - active.length);
  }

  async submit(count: number, worker: string[]): Promise<void> {
    const script = jobScript(this.request, this.spool, worker);
    for (const id of await submit(script, sbatchOptions(this.request, this.spool, count), count)) this.addJob(id);
  }

  /** Notices a request that Slurm has accepted and will never grant. One poll could catch a passing state. */
  override update(listed: JobStatus[], now: number): void {
    super.update(listed, now);
    const stuck = [...this.jobs.values()].find(({ polls, reason }) => polls >= 2 && isHopeless(reason));
    if (stuck) this.broken ??= `Slurm can never start a job with ${describeRequest(this.request)} (${stuck.reason})`;
  }

  override async settle(now: number, fileDelaySeconds: number): Promise<Ending[]> {
    const endings = await super.settle(now, fileDelaySeconds);
    for (const ending of endings) this.#checkProductive(ending, endings.at(-1)!.job);
    return endings;
  }

  /** Notices jobs that keep ending without having started any task. */
  #checkProductive({ job, printed }: Ending, last: Job): void {
    if (job.hasStartedTask) this.#barrenJobs = 0;
    const justIdle = job.exit === 0 && (this.tickets.size === 0 || this.jobs.size > 0 || job !== last);
    if (job.hasStartedTask || justIdle || wasTakenAway(job.state) || ++this.#barrenJobs < mostBarrenJobs) return;
    const detail = printed
      ? `It printed: ${printed}`
      : `It printed nothing. Do the set-up lines work, and can compute nodes write to ${this.spool.cacheFolder}?`;
    this.broken ??= `Slurm jobs keep ending before they start a task; the last was ${job.id} (${job.state}). ${detail}`;
  }

  /** With no job left, a task that is not on the queue was taken by a job whose claim never became visible. */
  async strays(): Promise<Ticket[]> {
    if (this.jobs.size > 0 || this.tickets.size === 0) return [];
    const queued = new Set(await this.spool.bundles());
    return this.release(({ bundle }) => bundle !== undefined && !queued.has(bundle));
  }
}
