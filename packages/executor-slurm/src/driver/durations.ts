import type { Task } from '@ccsflow/core';
import { sum } from 'd3-array';
import type { Ticket } from './ticket.ts';

/** A node that says nothing of itself is taken to be quick until its tasks show otherwise. */
const unknownSeconds = 1;

/** How long each node's tasks take, learnt as the run goes. */
export class Durations {
  readonly #means = new Map<string, { seconds: number; count: number }>();

  add({ node }: Task, seconds: number): void {
    const mean = this.#means.get(node) ?? { seconds: 0, count: 0 };
    // Recent tasks count most, because libraries are often sorted by size.
    mean.count = Math.min(mean.count + 1, 50);
    mean.seconds += (seconds - mean.seconds) / mean.count;
    this.#means.set(node, mean);
  }

  known({ node, typicalSeconds }: Task): number | undefined {
    return this.#means.get(node)?.seconds ?? typicalSeconds;
  }

  expected(task: Task): number {
    return this.known(task) ?? unknownSeconds;
  }

  /** Core-seconds. Tasks that have been running for long raise the estimate before any of them has finished. */
  work(tickets: Ticket[], now: number): number {
    const running = new Map<string, { seconds: number; count: number }>();
    for (const { task, startedAt } of tickets) {
      if (startedAt === undefined) continue;
      const { seconds, count } = running.get(task.node) ?? { seconds: 0, count: 0 };
      running.set(task.node, { seconds: seconds + (now - startedAt) / 1000, count: count + 1 });
    }
    return sum(tickets, ({ task }) => {
      const { seconds, count } = running.get(task.node) ?? { seconds: 0, count: 1 };
      return task.resources.cores * Math.max(this.expected(task), seconds / count);
    });
  }
}
