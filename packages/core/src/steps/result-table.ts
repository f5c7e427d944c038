import { allReferences, type Axis, type Step } from '../workflow/plan.ts';
import type { StepResult } from './step-result.ts';

/** All that is worked out for one item of an outermost axis: in a prediction, one ion. */
interface Strand {
  unfinishedSteps: number;
  /** The results that nothing outside the strand reads. */
  keys: string[];
}

export function resultKey(step: Step, position: number[]): string {
  return `${step.order}:${position.join()}`;
}

/** The results of a run, and who waits for each. A strand's results go when it is finished, which bounds the memory. */
export class ResultTable<Waiter> {
  readonly #results = new Map<string, StepResult>();
  readonly #waiters = new Map<string, Waiter[]>();
  readonly #strands = new Map<string, Strand>();
  readonly #stepCounts = new Map<Axis | undefined, number>();
  readonly #readFromOutside = new Set<Step>();

  constructor(steps: Step[]) {
    for (const step of steps) {
      const [outermost] = step.axes;
      this.#stepCounts.set(outermost, (this.#stepCounts.get(outermost) ?? 0) + 1);
      // Each round of a loop is a strand here, and starts from the one before it.
      if (outermost?.gate) this.#readFromOutside.add(outermost.gate);
      const lists = [...step.axes, ...step.gathered].map(({ list }) => list);
      for (const read of [...allReferences(step).map((reference) => reference.step), ...lists]) {
        if (read.axes[0] !== outermost) this.#readFromOutside.add(read);
      }
    }
  }

  get hasWaiters(): boolean {
    return this.#waiters.size > 0;
  }

  get(key: string): StepResult | undefined {
    return this.#results.get(key);
  }

  wait(key: string, waiter: Waiter): void {
    const waiters = this.#waiters.get(key);
    if (waiters) waiters.push(waiter);
    else this.#waiters.set(key, [waiter]);
  }

  /** Returns those who waited for it. */
  set(step: Step, position: number[], result: StepResult): Waiter[] {
    const key = resultKey(step, position);
    this.#results.set(key, result);
    if (position.length > 0 && !this.#readFromOutside.has(step)) this.#strand(step, position[0]!).keys.push(key);
    const waiters = this.#waiters.get(key) ?? [];
    this.#waiters.delete(key);
    return waiters;
  }

  /** Says that a step has nothing more to do for this item of its outermost axis. */
  finish(step: Step, item: number): void {
    const strand = this.#strand(step, item);
    if (--strand.unfinishedSteps > 0) return;
    for (const key of strand.keys) this.#results.delete(key);
    this.#strands.delete(resultKey(step.axes[0]!.list, [item]));
  }

  #strand({ axes: [outermost] }: Step, item: number): Strand {
    const name = resultKey(outermost!.list, [item]);
    if (!this.#strands.has(name))
      this.#strands.set(name, { unfinishedSteps: this.#stepCounts.get(outermost)!, keys: [] });
    return this.#strands.get(name)!;
  }
}
