// What the application may ask of the engine. The server runs the very command line that the application shows.
import type { Flags, Input } from './input.ts';

export const serverMethods = ['fast', 'crest', 'dft'] as const;
export type Method = 'instant' | (typeof serverMethods)[number];

export const jobCommands = ['predict', 'compare', 'locate', 'fit'] as const;
export type JobCommand = (typeof jobCommands)[number];

export interface JobRequest {
  command: JobCommand;
  flags: Flags;
  /** The structure that `locate` takes in place of a table. */
  parent?: string | undefined;
}

/** A request with its files. The worker takes the same, for `instant`. */
export interface Order extends JobRequest {
  table?: Input | undefined;
  calibration?: Input | undefined;
}

export interface JobStatus {
  state: 'queued' | 'running' | 'stopped' | 'failed' | 'done';
  /** The id of its latest run. */
  run?: string | undefined;
  error?: string | undefined;
}

export const limits = { uploadMegabytes: 20, jobsAtOnce: 4, jobsWaiting: 16 };

/** As pairs of a flag and its value. A list repeats its flag. */
export function flagPairs(flags: Flags): [flag: string, value: string][] {
  return Object.entries(flags).flatMap(([name, values = []]) => {
    const flag = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    return [values].flat().map((value): [string, string] => [flag, String(value)]);
  });
}
