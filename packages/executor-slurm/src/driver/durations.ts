import type { Task } from '@ccsflow/core';
import { mean, rollup, sum } from 'd3-array';
import type { Ticket } from './ticket.ts';

/** A node that says nothing of itself is taken to be quick until its tasks show otherwise. */
const unknownSeconds = 1;

/** How long each node's tasks take, learnt as the run goes. */
export class Durations {
  readonly #means = new Map<string, { seconds: number; count: number }>();

  add({ node }: Task, seconds: number): void {
    const known = this.#means.get(node) ?? { seconds: 0, count: 0 };
    // Recent tasks count most, because libraries are often sorted by size.
    known.count = Math.min(known.count + 1, 50);
    known.seconds += (seconds - known.seconds) / known.count;
    this.#means.set(node, known);
  }

  known({ node, typicalSeconds }: Task): number | undefined {
    return this.#means.get(node)?.seconds ?? typicalSeconds;
  }

  expected(task: Task): number {
    return this.known(task) ?? unknownSeconds;
  }

  /** Core-seconds. Tasks that have been running for long raise the estimate before any of them has finished. */
  work(tickets: Ticket[], now: number): number {
    const running = tickets.filter(({ startedAt }) => startedAt !== undefined);
    const meanAge = (some: Ticket[]): number => mean(some, ({ startedAt }) => (now - startedAt!) / 1000)!;
    const ages = rollup(running, meanAge, ({ task }) => task.node);
    return sum(tickets, ({ task }) => task.resources.cores * Math.max(this.expected(task), ages.get(task.node) ?? 0));
  }
}
