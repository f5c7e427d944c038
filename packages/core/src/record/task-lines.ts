import { existsSync } from 'node:fs';
import { unlessThrown } from '@ccsflow/base';
import { linesOf } from '../files/lines.ts';
import type { TaskRecord } from './format.ts';

/** Such as `ccs[ion=0,conformer=2]`. */
export function taskName({ node, index }: Pick<TaskRecord, 'node' | 'index'>): string {
  const position = Object.entries(index).map(([axis, item]) => `${axis}=${item}`);
  return position.length > 0 ? `${node}[${position.join()}]` : node;
}

/** Reads a run's `tasks.jsonl`, which may have millions of lines and still be growing. */
export class TaskLines {
  readonly #file: string;
  readonly #running = new Map<string, TaskRecord>();
  #nextByte = 0;

  constructor(file: string) {
    this.#file = file;
  }

  /** The tasks that have ended since the last call, and then all that have not. */
  *read(isRunGoing: boolean): Generator<TaskRecord> {
    for (const { text, start, size } of existsSync(this.#file) ? linesOf(this.#file, this.#nextByte) : []) {
      this.#nextByte = start + size + 1;
      const task = parseLine(text) as TaskRecord | undefined;
      if (task?.outcome === 'running') this.#running.set(taskName(task), task);
      else if (task) {
        if (this.#running.size > 0) this.#running.delete(taskName(task));
        if (!task.isChain) yield task;
      }
    }
    for (const task of this.#running.values()) {
      if (!task.isChain) yield isRunGoing ? task : { ...task, outcome: 'interrupted' };
    }
  }

  /** As far as `read` has come. */
  get unfinishedChains(): TaskRecord[] {
    return [...this.#running.values()].filter(({ isChain }) => isChain);
  }

  skipEnded(): void {
    const tasks = this.read(true);
    while (!tasks.next().done);
  }
}

/** Undefined for text that a kill or a full disk has cut. */
export function parseLine(text: string): unknown {
  return unlessThrown(() => JSON.parse(text));
}
