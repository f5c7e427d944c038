import { appendFileSync, createReadStream } from 'node:fs';
import type { TaskOutcome } from '@ccsflow/core';
import { unlessAbsent, type Spool } from './spool.ts';

/** A task's success only names its entry in the store, which keeps the events small. A chain's has no entry. */
export type Report = TaskOutcome | { entry: string };

/** One line of a job's events. The batch script writes `exit`, last of all. */
export type JobEvent = { started: number } | { finished: number; report: Report } | { exit: number };

/** Closing the file each time is what makes NFS show the line to other machines. */
export function appendEvent(spool: Spool, job: string, event: JobEvent): void {
  appendFileSync(spool.path(`${job}.events`), `${JSON.stringify(event)}\n`);
}

/** Follows a job's events, which may show late, and a part of a line at a time. */
export class EventReader {
  readonly #file: string;
  #offset = 0;

  constructor(spool: Spool, job: string) {
    this.#file = spool.path(`${job}.events`);
  }

  /** Yields the whole lines that have not been yielded before. */
  async *read(): AsyncGenerator<JobEvent> {
    let parts: Buffer[] = [];
    try {
      for await (let chunk of createReadStream(this.#file, {
        start: this.#offset,
        highWaterMark: 2 ** 20,
      }) as AsyncIterable<Buffer>) {
        for (let end = chunk.indexOf('\n'); end !== -1; end = chunk.indexOf('\n')) {
          const line = Buffer.concat([...parts, chunk.subarray(0, end)]);
          // NFS shows zeros for a part of the file that has not arrived yet.
          if (line.includes(0)) return;
          [parts, chunk] = [[], chunk.subarray(end + 1)];
          this.#offset += line.length + 1;
          yield* parse(line);
        }
        parts.push(chunk);
      }
    } catch (error) {
      unlessAbsent(error as NodeJS.ErrnoException);
    }
  }
}

/** A line that a kill cut short gives nothing; its task then counts as unfinished. */
function parse(line: Buffer): JobEvent[] {
  try {
    return [JSON.parse(line.toString()) as JobEvent];
  } catch {
    return [];
  }
}
