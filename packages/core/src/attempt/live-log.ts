import { appendFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { unlessThrown } from '@ccsflow/base';
import { Tail } from '../processes/tail.ts';

const flushMs = 1000;
const mostBytesPerFlush = 256 * 1024;
const largestFileBytes = 8 * 1024 * 1024;

/** What a task prints, in a file that `logs` can read while the task runs. A short task never makes the file. */
export class LiveLog {
  readonly #file: string;
  #unwritten: Tail | undefined;
  #timer: NodeJS.Timeout | undefined;
  #fileBytes: number | undefined;

  constructor(file: string) {
    this.#file = file;
  }

  readonly add = (output: Buffer | string): void => {
    (this.#unwritten ??= new Tail(mostBytesPerFlush)).add(typeof output === 'string' ? Buffer.from(output) : output);
    this.#timer ??= setTimeout(() => this.flush(), flushMs).unref();
  };

  flush(): void {
    const unwritten = this.#unwritten;
    clearTimeout(this.#timer);
    this.#timer = this.#unwritten = undefined;
    if (!unwritten) return;
    const text = (unwritten.truncated ? '[some output is left out]\n' : '') + unwritten.text();
    try {
      if (this.#fileBytes === undefined || this.#fileBytes > largestFileBytes) {
        this.#fileBytes = 0;
        mkdirSync(dirname(this.#file), { recursive: true });
        writeFileSync(this.#file, '');
      }
      appendFileSync(this.#file, text);
      this.#fileBytes += text.length;
    } catch {
      // No result depends on it.
    }
  }

  /** For when the task has ended, and its log goes to the cache. */
  remove(): void {
    clearTimeout(this.#timer);
    if (this.#fileBytes === undefined) return;
    // Whoever follows the file has it open, and can still read this.
    this.flush();
    // If this fails, pruning removes it.
    unlessThrown(() => rmSync(this.#file, { force: true }));
  }
}
