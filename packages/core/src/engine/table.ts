import { allReferences, type Axis, type Step } from '../workflow/plan.ts';
import type { Cell } from './cell.ts';

/** All that is worked out for one item of an outermost axis: in a prediction, one ion. */
interface Strand {
  unfinishedSteps: number;
  /** The cells that nothing outside the strand reads. */
  keys: string[];
}

export function cellKey(step: Step, position: number[]): string {
  return `${step.order}:${position.join()}`;
}

/** The cells of a run, and who waits for each. A strand's cells go when it is finished, which bounds the memory. */
export class Table<Waiter> {
  readonly #cells = new Map<string, Cell>();
  readonly #waiters = new Map<string, Waiter[]>();
  readonly #strands = new Map<string, Strand>();
  readonly #stepCounts = new Map<Axis | undefined, number>();
  readonly #readFromOutside = new Set<Step>();

  constructor(steps: Step[]) {
    for (const step of steps) {
      const [outermost] = step.axes;
      this.#stepCounts.set(outermost, (this.#stepCounts.get(outermost) ?? 0) + 1);
      const lists = [...step.axes, ...step.gathered].map(({ list }) => list);
      for (const read of [...allReferences(step).map((reference) => reference.step), ...lists]) {
        if (read.axes[0] !== outermost) this.#readFromOutside.add(read);
      }
    }
  }

  get hasWaiters(): boolean {
    return this.#waiters.size > 0;
  }

  get(key: string): Cell | undefined {
    return this.#cells.get(key);
  }

  wait(key: string, waiter: Waiter): void {
    const waiters = this.#waiters.get(key);
    if (waiters) waiters.push(waiter);
    else this.#waiters.set(key, [waiter]);
  }

  /** Returns those who waited for it. */
  set(step: Step, position: number[], cell: Cell): Waiter[] {
    const key = cellKey(step, position);
    this.#cells.set(key, cell);
    if (position.length > 0 && !this.#readFromOutside.has(step)) this.#strand(step, position[0]!).keys.push(key);
    const waiters = this.#waiters.get(key) ?? [];
    this.#waiters.delete(key);
    return waiters;
  }

  /** Says that a step has nothing more to do for this item of its outermost axis. */
  finish(step: Step, item: number): void {
    const strand = this.#strand(step, item);
    if (--strand.unfinishedSteps > 0) return;
    for (const key of strand.keys) this.#cells.delete(key);
    this.#strands.delete(cellKey(step.axes[0]!.list, [item]));
  }

  #strand({ axes: [outermost] }: Step, item: number): Strand {
    const name = cellKey(outermost!.list, [item]);
    if (!this.#strands.has(name))
      this.#strands.set(name, { unfinishedSteps: this.#stepCounts.get(outermost)!, keys: [] });
    return this.#strands.get(name)!;
  }
}
