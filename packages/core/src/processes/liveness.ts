import { readFileSync } from 'node:fs';
import { hostname } from 'node:os';

export const heartbeatMs = 20_000;
/** Generous, because clocks differ and NFS shows a change late. */
const longestSilenceMs = 10 * 60_000;

/** When a process started, on Linux. Undefined elsewhere, and for one that has ended. */
export function processStart(pid: number): string | undefined {
  try {
    const [state, ...rest] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)!.split(' ');
    return state === 'Z' ? undefined : rest[18];
  } catch {
    return undefined;
  }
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
