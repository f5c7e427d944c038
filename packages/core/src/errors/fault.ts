import { statfsSync } from 'node:fs';

/** Why an attempt failed. Only `diagnosed` would surely happen again, so only it may be remembered. */
export type FailureCause = 'diagnosed' | 'timeout' | 'killed' | 'disk-full' | 'exit' | 'error';

/** A failure that the engine saw for itself, and that says nothing about the task's inputs. */
export class Fault extends Error {
  override name = 'Fault';
  readonly kind: FailureCause;

  constructor(kind: FailureCause, message: string) {
    super(message);
    this.kind = kind;
  }
}

export function interruption(): DOMException {
  return new DOMException('Interrupted', 'AbortError');
}

export function diskFull(folder: string): Fault {
  return new Fault('disk-full', `no space is left on the disk of ${folder}; free some, or set TMPDIR to a larger one`);
}

const lastUsableBytes = 64 * 1024;

/** Programs often ignore a failed write, and then exit as if all were well. */
export function isDiskFull(folder: string): boolean {
  try {
    const { blocks, bavail, bsize } = statfsSync(folder);
    return blocks > 0 && bavail * bsize < lastUsableBytes;
  } catch {
    return false;
  }
}

/** Recognises a program's complaint about the machine. */
export function faultInOutput(name: string, text: string): Fault | undefined {
  const space = /No space left on device|Disk quota exceeded/i.exec(text);
  if (space) return new Fault('disk-full', `${name} could not write: ${space[0]}`);
  // xtb and CREST catch the signal and exit with a status, which looks like a failure of the calculation.
  const stopped = /\bSIG(TERM|INT)\b|external termination/.exec(text);
  if (stopped) return new Fault('killed', `${name} was stopped from outside: ${stopped[0]}`);
  const memory = /Cannot allocate memory|\bMemoryError\b|std::bad_alloc|Allocation would exceed memory/.exec(text);
  return memory ? new Fault('killed', `${name} ran out of memory: ${memory[0]}`) : undefined;
}
