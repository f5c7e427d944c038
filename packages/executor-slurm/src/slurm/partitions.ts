import { call, rowsOf } from './call.ts';

/** The largest node of a partition, and its time limit. Infinity stands for no known limit. */
export interface PartitionLimits {
  cores: number;
  /** Megabytes. */
  memory: number;
  minutes: number;
}

export type Partition = PartitionLimits & { name: string; isDefault: boolean };

export async function listPartitions(signal: AbortSignal): Promise<Partition[]> {
  return parsePartitions(await call('sinfo', ['--noheader', '--all', '--exact', '--format=%P|%c|%m|%l'], { signal }));
}

export function parsePartitions(text: string): Partition[] {
  return rowsOf(text).map(([name = '', cores = '', memory = '', time = '']) => ({
    name: name.replace(/\*$/, ''),
    isDefault: name.endsWith('*'),
    cores: parseInt(cores) || Infinity,
    // A node whose memory was never configured reports 1.
    memory: parseInt(memory) > 1 ? parseInt(memory) : Infinity,
    minutes: toMinutes(time),
  }));
}

/** The limits of the roomiest node in the named partitions (`a,b`), or in the default one. */
export function limitsOf(partitions: Partition[], names: string | undefined): PartitionLimits {
  const chosen = partitions.filter(({ name, isDefault }) => (names ? names.split(',').includes(name) : isDefault));
  const most = (key: keyof PartitionLimits): number =>
    chosen.length === 0 ? Infinity : Math.max(...chosen.map((partition) => partition[key]));
  return { cores: most('cores'), memory: most('memory'), minutes: most('minutes') };
}

/** Reads `[[D-]HH:]MM:SS`. Slurm rounds a limit up to a whole minute. */
export function toMinutes(time: string): number {
  const parts = /^(?:(?:(\d+)-)?(\d+):)?(\d+):(\d+)$/.exec(time);
  if (!parts) return Infinity;
  const [days = 0, hours = 0, minutes = 0, seconds = 0] = parts.slice(1).map((part) => Number(part ?? 0));
  return (days * 24 + hours) * 60 + minutes + Math.ceil(seconds / 60);
}
