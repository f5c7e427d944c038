import { setMaxListeners } from 'node:events';
import { mkdir } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { createLocalExecutor, InputError, performTask, Store, type Executor, type PluginLoaders } from '@ccsflow/core';
import { appendEvent } from './spool/events.ts';
import { recall } from './spool/recall.ts';
import { Spool, type Bundle, type SpoolHeader } from './spool/spool.ts';

const lookSeconds = 0.2;
const headerSeconds = 60;
/** A packed job takes no new work in the last part of its time. */
const usableTime = 0.75;

/** The body of a Slurm job: takes tasks from a spool, runs them and commits their results. */
export async function work(folder: string, job: string, plugins: PluginLoaders, signal: AbortSignal): Promise<void> {
  const spool = new Spool(folder);
  let header = await spool.header();
  // A shared file system may show it late.
  while (!header && !spool.isClosed && process.uptime() < headerSeconds) {
    await sleep(1000, undefined, { signal });
    header = await spool.header();
  }
  if (!header && spool.isClosed) return;
  if (!header) throw new InputError(`${folder} cannot be read, or was written by another version of ccsflow`);
  await mkdir(spool.path(job), { recursive: true });
  await new Worker(spool, header, job, plugins, signal).run();
}

class Worker {
  readonly #spool: Spool;
  readonly #header: SpoolHeader;
  readonly #job: string;
  readonly #executor: Executor;
  readonly #store: Store;
  readonly #fault = new AbortController();
  readonly #signal: AbortSignal;
  readonly #held = new Set<Promise<void>>();
  #heldCores = 0;
  #offered: string[] = [];
  #wake = (): void => {};

  constructor(spool: Spool, header: SpoolHeader, job: string, plugins: PluginLoaders, signal: AbortSignal) {
    const { cacheFolder } = spool;
    this.#spool = spool;
    this.#header = header;
    this.#job = job;
    this.#executor = createLocalExecutor(
      { cacheFolder, plugins, cores: header.cores, memory: header.memory },
      this.#perform,
    );
    this.#store = new Store(cacheFolder);
    this.#signal = AbortSignal.any([signal, this.#fault.signal]);
    setMaxListeners(0, this.#signal);
  }

  async run(): Promise<void> {
    await this.#takeWork().catch((error: unknown) => this.#fault.abort(error));
    await Promise.all(this.#held);
    this.#signal.throwIfAborted();
  }

  async #takeWork(): Promise<void> {
    const { packed, cores, minutes, idleSeconds } = this.#header;
    let busyAt = 0;
    let tookAny = false;
    while (!this.#signal.aborted && !(tookAny && (!packed || process.uptime() > usableTime * minutes * 60))) {
      if (this.#held.size > 0) busyAt = process.uptime();
      if (this.#heldCores < cores) {
        const closed = this.#spool.isClosed;
        if (await this.#claim()) {
          tookAny = true;
          busyAt = process.uptime();
          continue;
        }
        if (closed || process.uptime() - busyAt > idleSeconds) return;
      }
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        setTimeout(resolve, lookSeconds * 1000);
      });
    }
  }

  /** Takes one bundle, if there is any. */
  async #claim(): Promise<boolean> {
    for (let contested = false; ; contested = true) {
      if (this.#offered.length === 0) this.#offered = (await this.#spool.bundles()).slice(0, 200);
      // Jobs that all took the oldest would keep colliding.
      const [name] = this.#offered.splice(contested ? Math.floor(Math.random() * this.#offered.length) : 0, 1);
      if (name === undefined) return false;
      const bundle = await this.#spool.claim(this.#job, name);
      if (bundle) {
        const running = this.#runBundle(name, bundle).finally(() => this.#held.delete(running));
        this.#held.add(running);
        return true;
      }
      // The listing itself may be out of date.
      if (this.#offered.length === 0) await sleep(lookSeconds * 1000);
    }
  }

  async #runBundle(name: string, bundle: Bundle): Promise<void> {
    await Promise.all(
      bundle.map((member) => this.#runTask(member).catch((error: unknown) => this.#fault.abort(error))),
    );
    if (!this.#signal.aborted) await this.#spool.remove(`${this.#job}/${name}`);
  }

  readonly #perform: typeof performTask = async (task, workplace) => {
    // Only a job that is given a chain loads the workflow's compiler.
    if (task.isChain) return (await import('@ccsflow/core/engine')).performChain(task, workplace);
    // As late as can be: a job on a node that was cut off may have finished it while it waited here.
    return recall(this.#store, task) ?? performTask(task, workplace);
  };

  async #runTask({ id, task }: Bundle[number]): Promise<void> {
    const cores = Math.min(task.resources.cores, this.#header.cores);
    const signal = this.#signal;
    const started = (): void => appendEvent(this.#spool, this.#job, { started: id });
    this.#heldCores += cores;
    const outcome = await this.#executor.run({ ...task, resources: { ...task.resources, cores } }, { signal, started });
    this.#heldCores -= cores;
    this.#wake();
    // Slurm signals all of a job's processes, and a program's death can be seen before the worker's own signal.
    if ('error' in outcome) await sleep(500, undefined, { signal });
    appendEvent(this.#spool, this.#job, {
      finished: id,
      report: 'error' in outcome || task.isChain ? outcome : { entry: outcome.entry! },
    });
  }
}
