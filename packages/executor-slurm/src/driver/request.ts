import { counted } from '@ccsflow/base';
import type { Task } from '@ccsflow/core';
import type { JobSettings, SlurmSettings } from '../settings.ts';
import { limitsOf, toMinutes, type Partition } from '../slurm/partitions.ts';
import type { JobRequest } from '../slurm/script.ts';

/** The least that a task's next job must have, after one proved too small. Such a task gets a job of its own. */
export interface Floor {
  memory?: number;
  minutes?: number;
}

export interface Cluster {
  settings: SlurmSettings;
  partitions: Partition[];
  /** The user's `--cores` and `--memory`, which bound each job. */
  cores?: number;
  memory?: number;
}

export const defaultPackCores = 8;
/** Megabytes that the worker process itself needs. */
export const workerMemory = 250;
const longSeconds = 300;
const packMemoryPerCore = 1000;

/** The keys under `slurm.nodes` that apply to a node, the most specific last. */
export function keysFor(id: string, uses: string): string[] {
  return [...new Set([`${uses.split('/')[0]}/*`, uses, id])];
}

/** `seconds` is how long such tasks take, if that is known. */
export function planJob(task: Task, cluster: Cluster, seconds: number | undefined, floor?: Floor): JobRequest {
  const { nodes = {}, ...overall } = cluster.settings;
  const matching = keysFor(task.node, task.uses).map((name) => nodes[name] ?? {});
  const own: JobSettings = Object.assign({}, ...matching);
  const joined = (key: 'options' | 'setup'): string[] => [overall, ...matching].flatMap((layer) => layer[key] ?? []);
  const settings = { ...overall, ...own };
  const limits = limitsOf(cluster.partitions, settings.partition ?? process.env.SBATCH_PARTITION);
  const mostCores = Math.min(limits.cores, cluster.cores ?? Infinity);
  const mostMemory = Math.min(limits.memory, cluster.memory ?? Infinity);
  const named = (['partition', 'account', 'qos'] as const).filter((key) => settings[key] !== undefined);
  const common = {
    options: [...named.map((key) => `--${key}=${settings[key]}`), ...joined('options')],
    setup: joined('setup'),
  };
  const asksForMemory = settings.requestMemory ?? cluster.partitions.some((each) => each.memory !== Infinity);
  const withMemory = (memory: number): Pick<JobRequest, 'memory'> => (asksForMemory ? { memory } : {});

  const { resources } = task;
  const taskCores = Math.min(resources.cores, mostCores);
  const packCores = Math.min(settings.cores ?? Math.min(defaultPackCores, mostCores), cluster.cores ?? Infinity);
  const setMinutes = settings.time === undefined ? undefined : toMinutes(settings.time);
  const packMinutes = setMinutes ?? Math.min(60, limits.minutes);
  const expected = seconds ?? (resources.time ?? 0) / 2;

  // Memory comes in a few sizes, so that different nodes can share jobs; and in proportion, so as not to idle cores.
  const perCore = packMemoryPerCore * powerOfTwoAbove(resources.memory / taskCores / packMemoryPerCore);
  const share = limits.cores === Infinity ? Infinity : limits.memory * (packCores / limits.cores);
  const packMemory = Math.floor(Math.min(perCore * packCores, share, mostMemory));
  const fits = taskCores <= packCores && resources.memory + workerMemory <= packMemory;
  if (!floor && fits && expected < Math.min(longSeconds, (packMinutes * 60) / 4)) {
    return { packed: true, cores: packCores, ...withMemory(packMemory), minutes: packMinutes, ...common };
  }

  // A task's own limit should end it before Slurm does, so that its log is kept.
  const neededMinutes =
    resources.time === undefined
      ? (setMinutes ?? 60 * powerOfTwoAbove((8 * expected) / 3600))
      : Math.ceil(resources.time / 60) + 2;
  const minutes = own.time === undefined ? Math.min(neededMinutes, limits.minutes) : packMinutes;
  const memory = Math.min(Math.max(resources.memory + workerMemory, floor?.memory ?? 0), mostMemory);
  return {
    packed: false,
    cores: taskCores,
    // What the task itself asks for is never cut down: Slurm's refusal tells the user more than a crash would.
    ...withMemory(Math.ceil(Math.max(memory, resources.memory))),
    minutes: Math.max(minutes, Math.min(floor?.minutes ?? 0, limits.minutes)),
    ...common,
  };
}

function powerOfTwoAbove(ratio: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(1, ratio)));
}

export function describeRequest({ cores, memory, minutes, options }: JobRequest): string {
  const parts = [counted(cores, 'core'), memory && `${memory} MB`, `${minutes} min`, ...options];
  return parts.filter(Boolean).join(', ');
}
