import { hostname } from 'node:os';
import { driverIsAlive } from '@ccsflow/core';
import { isHopeless, type JobStatus } from '../slurm/jobs.ts';
import { Spool, type SpoolHeader } from '../spool/spool.ts';
import { Pool } from './pool.ts';
import type { Ticket } from './ticket.ts';

const silentSeconds = 120;
const forgottenSeconds = 24 * 3600;

/** A pool that another driver made and whose jobs still live. This run waits for the tasks that it has in common. */
export class EarlierPool extends Pool {
  /** Whether this run has wanted any of its tasks. */
  followed = false;
  readonly #header: SpoolHeader;
  readonly #byKey = new Map<string, { id: number; bundle: string }>();
  readonly #unfinished = new Set<number>();

  constructor(spool: Spool, header: SpoolHeader) {
    super(spool);
    this.#header = header;
  }

  /** Finds them, and clears away the spools that have neither a driver nor jobs. */
  static async find(cacheFolder: string, listed: Map<string, JobStatus[]>): Promise<EarlierPool[]> {
    const pools = [];
    for (const spool of await Spool.all(cacheFolder)) {
      const header = await spool.header().catch(() => undefined);
      if (!header || header.driver.uid !== process.getuid!()) continue;
      const pool = new EarlierPool(spool, header);
      for (const id of await spool.jobs()) pool.addJob(id);
      pool.update(listed.get(spool.jobName) ?? [], Date.now());
      if (pool.hasLiveJobs) {
        // Its jobs must not sit waiting for more work.
        if (await pool.isOrphan()) await spool.close();
        await pool.#index();
        pools.push(pool);
      } else if (await pool.isOrphan(forgottenSeconds)) await spool.remove();
    }
    return pools;
  }

  /** Whether its driver has died. Of a driver on another login node, only the heartbeat can tell. */
  async isOrphan(seconds = silentSeconds): Promise<boolean> {
    const { driver } = this.#header;
    if (driver.host === hostname()) return !driverIsAlive(driver, Date.now());
    return (await this.spool.secondsSinceBeat()) > seconds;
  }

  /** Bundles move from the queue to a job, so reading in that order misses none. */
  async #index(): Promise<void> {
    await this.#indexBundlesOf('queue');
    for (const id of await this.spool.jobs()) {
      this.addJob(id);
      await this.#indexBundlesOf(id);
    }
    await this.collect(Date.now());
  }

  async #indexBundlesOf(holder: string): Promise<void> {
    for (const bundle of await this.spool.bundles(holder)) {
      for (const { id, task } of (await this.spool.bundle(holder, bundle)) ?? []) {
        if (task.cache || task.isChain) this.#byKey.set(task.key, { id, bundle });
        this.#unfinished.add(id);
      }
    }
  }

  /** Takes the ticket if one of its jobs is going to run that very task. */
  follow(ticket: Ticket): boolean {
    const place = this.#byKey.get(ticket.task.key);
    if (!place || !this.#unfinished.has(place.id) || !this.hasLiveJobs || this.#isStuck) return false;
    this.#byKey.delete(ticket.task.key);
    ticket.bundle = place.bundle;
    this.tickets.set(place.id, ticket);
    return (this.followed = true);
  }

  protected override noteFinished(id: number): void {
    this.#unfinished.delete(id);
  }

  get isDone(): boolean {
    return this.#unfinished.size === 0;
  }

  get #isStuck(): boolean {
    const live = [...this.jobs.values()].filter(({ endedAt }) => endedAt === undefined);
    return live.length > 0 && live.every(({ state, reason }) => state === 'PENDING' && isHopeless(reason));
  }

  /** Nobody will submit more jobs for it. */
  async strays(): Promise<Ticket[]> {
    if (this.tickets.size === 0) return [];
    if (this.jobs.size === 0) return this.release(() => true);
    const pending = [...this.jobs.values()].filter((job) => job.endedAt === undefined && !job.hasStartedTask);
    const ending = !this.hasLiveJobs || this.#isStuck;
    if (!ending && this.#header.packed) return [];
    const orphan = await this.isOrphan();
    if (!ending && !orphan) return [];
    const beyondReach = (await this.spool.bundles()).slice(ending ? 0 : pending.length);
    const wanted = new Set([...this.tickets.values()].map(({ bundle }) => bundle));
    const taken = new Set<string | undefined>();
    // A living driver's queue is its own: it would never learn what became of a bundle taken from it.
    for (const name of beyondReach) {
      if (wanted.has(name) && (!orphan || (await this.spool.withdraw(name)))) taken.add(name);
    }
    return this.release(({ bundle }) => taken.has(bundle));
  }
}
