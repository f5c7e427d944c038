import { hostname } from 'node:os';
import { statusFields } from './process-tree.ts';

export const heartbeatMs = 20_000;
/** Generous, because clocks differ and NFS shows a change late. */
const longestSilenceMs = 10 * 60_000;

/** When a process started, on Linux. Undefined elsewhere, and for one that has ended. */
export function processStart(pid: number): string | undefined {
  const [state, ...rest] = statusFields(pid);
  return state === 'Z' ? undefined : rest[18];
}

/** Asks the system where it can; a driver on another machine is known by its heartbeat. */
export function driverIsAlive(
  { host, pid, processStart: start }: { host: string; pid: number; processStart?: string },
  lastBeatMs: number,
): boolean {
  if (host !== hostname()) return Date.now() - lastBeatMs < longestSilenceMs;
  if (start !== undefined) return processStart(pid) === start;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
