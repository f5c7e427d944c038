import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, stat, unlink, utimes, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Task } from '@ccsflow/core';

export const spoolVersion = 1;

/** What a spool's workers, and a later driver, need to know. */
export interface SpoolHeader {
  version: typeof spoolVersion;
  driver: { host: string; pid: number; processStart?: string; uid: number };
  /** False if each job takes one task. */
  packed: boolean;
  cores: number;
  /** Megabytes for the tasks of one job. */
  memory: number;
  minutes: number;
  /** How long a job waits for work before it ends. */
  idleSeconds: number;
}

export type Bundle = { id: number; task: Task }[];

/**
 * A folder in the cache through which a driver hands tasks to a set of identical jobs. Each file has one writer, and
 * a job claims work by renaming it, so nothing here needs a lock.
 *
 *   spool.json     the header; its time is the driver's heartbeat
 *   queue/N        a bundle of tasks that no job has taken
 *   JOB/N          a bundle that this job has taken and not finished
 *   JOB.events     what the job has started and finished
 *   JOB.log        what it printed
 *   closed         no more work will come
 */
export class Spool {
  readonly folder: string;
  #bundles = 0;

  constructor(folder: string) {
    this.folder = folder;
  }

  static fresh(cacheFolder: string, run: string): Spool {
    return new Spool(join(cacheFolder, 'slurm', `${run}-${randomBytes(4).toString('hex')}`));
  }

  static async all(cacheFolder: string): Promise<Spool[]> {
    const parent = join(cacheFolder, 'slurm');
    return (await list(parent)).map((name) => new Spool(join(parent, name)));
  }

  get cacheFolder(): string {
    return dirname(dirname(this.folder));
  }

  /** All of the spool's jobs have it, so no list of job ids has to survive a crash. */
  get jobName(): string {
    return `ccsflow-${basename(this.folder)}`;
  }

  path(...parts: string[]): string {
    return join(this.folder, ...parts);
  }

  async create(header: SpoolHeader): Promise<void> {
    await mkdir(this.path('queue'), { recursive: true });
    await this.#write(this.path('spool.json'), header);
  }

  /** Undefined if it is absent or of another version. */
  async header(): Promise<SpoolHeader | undefined> {
    const header = await this.#read<SpoolHeader>(this.path('spool.json'));
    return header?.version === spoolVersion ? header : undefined;
  }

  async beat(): Promise<void> {
    await utimes(this.path('spool.json'), new Date(), new Date()).catch(() => {});
  }

  async secondsSinceBeat(): Promise<number> {
    const stats = await stat(this.path('spool.json')).catch(() => undefined);
    return stats ? (Date.now() - stats.mtimeMs) / 1000 : Infinity;
  }

  /** Returns the bundle's name. Names sort in the order of publication. */
  async publish(bundle: Bundle): Promise<string> {
    const name = String(this.#bundles++).padStart(10, '0');
    await this.#write(this.path('queue', name), bundle);
    return name;
  }

  /** The names of the bundles that `holder`, a job or the queue, has. */
  async bundles(holder = 'queue'): Promise<string[]> {
    return (await list(this.path(holder))).filter((name) => /^\d+$/.test(name)).sort();
  }

  /** The jobs that have started. */
  async jobs(): Promise<string[]> {
    return (await list(this.folder)).filter((name) => /^[\d_]+$/.test(name));
  }

  async bundle(holder: string, name: string): Promise<Bundle | undefined> {
    return this.#read<Bundle>(this.path(holder, name));
  }

  /** Undefined if another job was first. */
  async claim(job: string, name: string): Promise<Bundle | undefined> {
    // NFS can report a rename that worked as failed, so only the file's presence counts.
    await rename(this.path('queue', name), this.path(job, name)).catch(unlessAbsent);
    return this.bundle(job, name);
  }

  /** Takes a bundle off the queue. False if a job was first. */
  async withdraw(name: string): Promise<boolean> {
    return (await unlink(this.path('queue', name)).then(() => true, unlessAbsent)) ?? false;
  }

  async close(): Promise<void> {
    await writeFile(this.path('closed'), '').catch(() => {});
  }

  get isClosed(): boolean {
    return existsSync(this.path('closed')) || !existsSync(this.folder);
  }

  /** What cannot be removed yet, because a job still has it open, is left to a later run. */
  async remove(...names: string[]): Promise<void> {
    for (const path of names.length > 0 ? names.map((name) => this.path(name)) : [this.folder]) {
      await rm(path, { recursive: true, force: true, maxRetries: 2 }).catch(() => {});
    }
  }

  async #write(file: string, value: unknown): Promise<void> {
    await writeFile(`${file}.partial`, JSON.stringify(value));
    await rename(`${file}.partial`, file);
  }

  async #read<T>(file: string): Promise<T | undefined> {
    const text = await readFile(file, 'utf8').catch(unlessAbsent);
    return text ? (JSON.parse(text) as T) : undefined;
  }
}

async function list(folder: string): Promise<string[]> {
  return (await readdir(folder).catch(unlessAbsent)) ?? [];
}

export function unlessAbsent(error: NodeJS.ErrnoException): undefined {
  if (!['ENOENT', 'ENOTDIR', 'ESTALE'].includes(error.code ?? '')) throw error;
  return undefined;
}
