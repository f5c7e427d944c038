import { setTimeout as sleep } from 'node:timers/promises';
import {
  executablesOnPath,
  InputError,
  type Executor,
  type ExecutorKind,
  type ExecutorSetting,
  type Task,
  type TaskControl,
  type TaskOutcome,
} from '@ccsflow/core';
import { sum } from 'd3-array';
import { SlurmSettings } from '../settings.ts';
import { SlurmError } from '../slurm/call.ts';
import { clusterVariables } from '../slurm/cluster.ts';
import { isObstacle, listJobs } from '../slurm/jobs.ts';
import { listPartitions } from '../slurm/partitions.ts';
import { BackOff } from './back-off.ts';
import { Dispatcher } from './dispatcher.ts';
import { EarlierPool } from './earlier-pool.ts';
import type { OwnPool } from './own-pool.ts';
import type { Pool } from './pool.ts';
import { defaultPackCores, keysFor } from './request.ts';
import { Submitter } from './submitter.ts';
import type { Ticket } from './ticket.ts';
import { cancelJobs, windUp } from './wind-up.ts';

const defaults = { arrays: true, maxJobs: 50, pollSeconds: 10, fileDelaySeconds: 60 };
/** How long a job waits for its next task: a task's successors take a moment to come back from the driver. */
const idleSeconds = 15;
/** Enough to keep the jobs fed. Each costs the driver the memory of an item in progress. */
const tasksInHandPerCore = 8;
const heartbeatMs = 10_000;

/** `worker` is the command that runs `work` on a compute node, given a spool and a job id. */
export function slurmExecutor(worker: string[]): ExecutorKind {
  return {
    settings: SlurmSettings,
    outlivesDriver: true,
    open(settings) {
      const absent = ['sbatch', 'squeue', 'sinfo', 'scancel'].find((name) => executablesOnPath(name).length === 0);
      if (absent)
        throw new InputError(`--executor slurm: ${absent} is not on PATH. Run ccsflow on a cluster's login node.`);
      // A choice of several clusters is refused here, before any work.
      clusterVariables();
      return (setting) => new SlurmExecutor(setting, settings as SlurmSettings, worker);
    },
  };
}

/** Runs tasks in Slurm jobs. It talks to Slurm only once there is a task, so a cached run needs no controller. */
class SlurmExecutor implements Executor {
  readonly capacity: number;
  readonly limits: Executor['limits'];
  readonly chains: Executor['chains'] = {
    // Fewer cost the driver little, and finish sooner with their tasks side by side.
    fewestItems: 100,
    // A node with settings of its own may need another partition, or its own set-up.
    takes: ({ id, uses }) => !keysFor(id, uses).some((key) => Object.hasOwn(this.#options.nodes ?? {}, key)),
  };
  readonly #setting: ExecutorSetting;
  readonly #options: SlurmSettings & typeof defaults;
  readonly #submitter: Submitter;
  readonly #queries: BackOff;
  readonly #open = new Set<Ticket>();
  readonly #arrivals: Ticket[] = [];
  readonly #stop = new AbortController();
  readonly #abandoned = new Set<Pool>();
  #dispatcher: Dispatcher | undefined;
  #loop: Promise<void> | undefined;
  #polledAt = 0;

  constructor(setting: ExecutorSetting, settings: SlurmSettings, worker: string[]) {
    const said = new Set<string>();
    const notice = (message: string): void => {
      if (!said.has(message)) setting.notice(message);
      said.add(message);
    };
    this.#setting = { ...setting, notice };
    // No error, because one configuration serves many workflows.
    const known = setting.nodes.flatMap(({ id, uses }) => keysFor(id, uses));
    const unused = Object.keys(settings.nodes ?? {}).filter((key) => !known.includes(key));
    if (known.length > 0 && unused.length > 0)
      notice(`slurm.nodes: no node of this workflow matches ${unused.join(', ')}`);
    this.#options = { ...defaults, ...settings };
    const { maxJobs, pollSeconds } = this.#options;
    this.#queries = new BackOff(pollSeconds, notice);
    this.#submitter = new Submitter(worker, new BackOff(pollSeconds, notice), this.#options);
    const cores = maxJobs * (settings.cores ?? defaultPackCores);
    this.capacity = Math.min(Math.max(1000, cores * tasksInHandPerCore), 50_000);
    this.limits = { cores: setting.cores ?? Infinity, memory: setting.memory ?? Infinity };
  }

  run(task: Task, { signal, started }: TaskControl): Promise<TaskOutcome> {
    return new Promise((resolve, reject) => {
      for (const each of [signal, this.#stop.signal]) each.throwIfAborted();
      let announced = false;
      const ticket: Ticket = {
        task,
        losses: 0,
        started: () => {
          if (!announced) started();
          announced = true;
        },
        resolve: (outcome) => {
          this.#open.delete(ticket);
          resolve(outcome);
        },
        reject,
      };
      this.#open.add(ticket);
      this.#arrivals.push(ticket);
      // All tasks of a run have the same signal.
      this.#loop ??= this.#drive(signal);
    });
  }

  async #drive(interrupted: AbortSignal): Promise<void> {
    const { signal } = this.#stop;
    interrupted.addEventListener('abort', () => this.#stop.abort(interrupted.reason), { signal });
    const heartbeat = setInterval(() => this.#dispatcher?.own.forEach(({ spool }) => void spool.beat()), heartbeatMs);
    try {
      const dispatcher = (this.#dispatcher = await this.#survey(signal));
      for (;;) {
        await this.#step(dispatcher, signal);
        await sleep(Math.min(250, this.#options.pollSeconds * 1000), undefined, { signal });
      }
    } catch (error) {
      this.#stop.abort(error);
      for (const ticket of this.#open) ticket.reject(signal.reason);
    } finally {
      clearInterval(heartbeat);
    }
  }

  async #survey(signal: AbortSignal): Promise<Dispatcher> {
    const { cores, memory, cacheFolder } = this.#setting;
    const partitions = await this.#queries.insist(() => listPartitions(signal), signal);
    const earlier = await EarlierPool.find(cacheFolder, await this.#queries.insist(() => listJobs(signal), signal));
    this.#polledAt = Date.now();
    return new Dispatcher(this.#setting, { settings: this.#options, partitions, cores, memory }, earlier);
  }

  async #step(dispatcher: Dispatcher, signal: AbortSignal): Promise<void> {
    await this.#poll(dispatcher.pools, signal);
    for (const pool of dispatcher.pools) {
      for (const { ticket, report } of await pool.collect(Date.now())) dispatcher.finish(pool, ticket, report);
      for (const ending of await pool.settle(Date.now(), this.#options.fileDelaySeconds))
        dispatcher.recover(pool, ending);
      for (const ticket of await pool.strays()) dispatcher.place(ticket);
    }
    dispatcher.deliver(Date.now(), this.#options.fileDelaySeconds);
    for (const ticket of this.#arrivals.splice(0)) dispatcher.admit(ticket);
    for (const pool of dispatcher.own) {
      if (pool.broken === undefined) await pool.publish(dispatcher.durations, idleSeconds);
      else await this.#abandon(pool, pool.broken);
    }

    if (!this.#submitter.isReady) return;
    const moreToCome = this.#open.size > 0.9 * this.capacity;
    const counted = [...dispatcher.own, ...dispatcher.earlier.filter(({ followed }) => followed)];
    const places = this.#options.maxJobs - sum(counted, (pool) => pool.activeJobs.length);
    if (places <= 0) return;
    const wanted = new Map(
      dispatcher.own.map((pool) => [pool, pool.jobsWanted(dispatcher.durations, moreToCome, Date.now())]),
    );
    await this.#submitter.submit(wanted, places, signal);
  }

  async #poll(pools: Pool[], signal: AbortSignal): Promise<void> {
    if (Date.now() - this.#polledAt < this.#options.pollSeconds * 1000 || !this.#queries.isDue) return;
    try {
      const listed = await listJobs(signal);
      for (const pool of pools) pool.update(listed.get(pool.spool.jobName) ?? [], Date.now());
      this.#queries.succeeded();
      this.#submitter.queueSeen();
    } catch (error) {
      if (!(error instanceof SlurmError)) throw error;
      // Running jobs do not need the controller, and their results still arrive.
      this.#queries.failed(error);
    }
    this.#polledAt = Date.now();
    for (const { reason, polls } of pools.flatMap(({ tickets, jobs }) =>
      tickets.size > 0 ? [...jobs.values()] : [],
    )) {
      if (polls >= 2 && isObstacle(reason)) this.#setting.notice(`Slurm is holding jobs back: ${reason}`);
    }
  }

  async #abandon(pool: OwnPool, error: string): Promise<void> {
    this.#setting.notice(error);
    for (const ticket of pool.release(() => true)) ticket.resolve({ error, cause: 'set-up', seconds: 0 });
    if (!this.#abandoned.has(pool)) await cancelJobs(pool, this.#setting.notice);
    this.#abandoned.add(pool);
  }

  async close(): Promise<void> {
    const finished = !this.#stop.signal.aborted;
    this.#stop.abort();
    await this.#loop;
    if (this.#dispatcher) await windUp(this.#dispatcher, finished, this.#setting.notice);
  }
}
