/**
 * Failures that come from the machine or its set-up, and so say nothing about a task's inputs. No gather drops one, and
 * no attempt with other settings follows one, because either would make a number depend on chance. The
 * exception is a program's own crash, which other settings may get round, and so may follow.
 */
const accidents = ['killed', 'crashed', 'timeout', 'disk-full', 'not-stored', 'set-up'] as const;

/**
 * Why an attempt failed. `exit` is a program's own non-zero status, and `error` is anything that a node threw. Only
 * `diagnosed` would surely happen again, so only it is remembered.
 */
export type FailureCause = 'diagnosed' | 'exit' | 'error' | (typeof accidents)[number];

export function isAccident(cause: FailureCause): boolean {
  return (accidents as readonly string[]).includes(cause);
}

/** A failure that the engine saw for itself. */
export class Fault extends Error {
  override name = 'Fault';
  readonly kind: FailureCause;

  constructor(kind: FailureCause, message: string) {
    super(message);
    this.kind = kind;
  }
}

/** Thrown by a node that finds that its program lost a process of its own, or ran out of memory or disk. */
export class Accident extends Fault {
  constructor(message: string) {
    super('killed', message);
  }
}

export function interruption(): DOMException {
  return new DOMException('Interrupted', 'AbortError');
}

/** Whether a write failed for a full disk, a full quota, or the limit on a file's size. */
export function isLackOfSpace(error: unknown): boolean {
  return ['ENOSPC', 'EDQUOT', 'EFBIG'].includes((error as NodeJS.ErrnoException | undefined)?.code ?? '');
}

/** Why a write failed, in words that follow the name of the place. */
export function whyNotWritten(error: unknown): string {
  return isLackOfSpace(error)
    ? 'no space is left on its disk. Free some, and run the command again'
    : (error as Error).message;
}
