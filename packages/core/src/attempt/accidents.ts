import { statfsSync } from 'node:fs';
import { constants } from 'node:os';
import { Fault } from '../errors/fault.ts';
import type { ChildEnd } from '../processes/child.ts';
import { lastLines } from '../processes/log.ts';

type Ending = Pick<ChildEnd, 'exitCode' | 'signal' | 'stdout' | 'stderr'>;

/** A wrapper script reports the killing of its child as 128 plus the signal's number. */
const signalsByExitCode = new Map<number | undefined, string>(
  (['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGKILL', 'SIGTERM', 'SIGXCPU', 'SIGXFSZ'] as const).map((name) => [
    128 + constants.signals[name],
    name,
  ]),
);

/** A program brings these on itself. */
const crashSignals = ['SIGSEGV', 'SIGILL', 'SIGABRT', 'SIGBUS', 'SIGFPE'];

const signalHints: Record<string, string> = {
  SIGKILL: ', perhaps for lack of memory',
  SIGXCPU: ' at its limit of CPU time',
  SIGXFSZ: " at the limit on a file's size",
};

/** Recognises an end that came from the machine, and not from the calculation. */
export function accidentIn(name: string, end: Ending): Fault | undefined {
  if (end.exitCode === 0) return undefined;
  const complaint = complaintIn(name, `${end.stdout.slice(-2000)}\n${end.stderr.slice(-8000)}`);
  const signal = end.signal ?? signalsByExitCode.get(end.exitCode);
  if (complaint || !signal) return complaint;
  const cause = crashSignals.includes(signal) ? 'crashed' : 'killed';
  return new Fault(cause, `${name} was killed by ${signal}${signalHints[signal] ?? ''}${lastWords(end)}`);
}

/** Apptainer's own failure says nothing about the command that it was to run. */
export function refuseFailedStart({ exitCode, stderr }: Ending): void {
  const reason = exitCode === 255 ? /^FATAL: +(.*)/m.exec(stderr)?.[1] : undefined;
  if (reason !== undefined) throw new Fault('set-up', `Apptainer could not start the container: ${reason}`);
}

function complaintIn(name: string, text: string): Fault | undefined {
  const space = /No space left on device|Disk quota exceeded/i.exec(text);
  if (space) return new Fault('disk-full', `${name} could not write: ${space[0]}`);
  // xtb and CREST catch the signal and exit with a status, which looks like a failure of the calculation.
  const stopped = /\bSIG(TERM|INT)\b|external termination|^KeyboardInterrupt$/m.exec(text);
  if (stopped) return new Fault('killed', `${name} was stopped from outside: ${stopped[0]}`);
  const memory = /Cannot allocate memory|\bMemoryError\b|std::bad_alloc|Allocation would exceed memory/.exec(text);
  return memory ? new Fault('killed', `${name} ran out of memory: ${memory[0]}`) : undefined;
}

/** The end of what a program printed, to follow a sentence about its failure. */
export function lastWords({ stdout, stderr }: Ending): string {
  const lines = lastLines(stderr) || lastLines(stdout);
  return lines && `: ${lines}`;
}

const lastUsableBytes = 64 * 1024;

/** Programs often ignore a failed write, and then exit as if all were well. */
export function fullScratchDisk(folder: string): Fault | undefined {
  try {
    const { blocks, bavail, bsize, files, ffree } = statfsSync(folder);
    const isFull = (blocks > 0 && bavail * bsize < lastUsableBytes) || (files > 0 && ffree === 0);
    return isFull ? noScratchSpace(folder) : undefined;
  } catch {
    return undefined;
  }
}

export function noScratchSpace(folder: string): Fault {
  return new Fault('disk-full', `no space is left on the disk of ${folder}; free some, or set TMPDIR to a larger one`);
}
