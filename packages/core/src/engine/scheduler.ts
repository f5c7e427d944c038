import { setImmediate as nextTurn } from 'node:timers/promises';
import TinyQueue from 'tinyqueue';
import { interruption } from '../execute/fault.ts';
import type { Step } from '../workflow/plan.ts';
import type { Cell } from './cell.ts';
import { crossSize } from './fan-out.ts';
import { Preparer, type Prepared } from './prepare.ts';
import type { Waiting } from './reader.ts';
import { Table } from './table.ts';

/** What the scheduler leaves to others. A position is short where an axis never opened. */
export interface Evaluator {
  /** A promise takes up a place until it settles or calls `giveUpPlace`. */
  evaluate(step: Step, position: number[], prepared: Prepared, giveUpPlace: () => void): Cell | Promise<Cell>;
}

interface Job {
  step: Step;
  /** Decides its turn. A job that fans out moves it along as it goes. */
  position: number[];
  /** Yields a cell's key to wait for it, or nothing to let earlier jobs go first. */
  work: Generator<string | undefined, void, void>;
}

/** Counts the jobs of one step that are still going beneath one item of its outermost axis. */
interface Branch {
  jobs: number;
}

const longestTurnMs = 20;

/** All of an item goes before any of the next: depth first, so that results stream out. */
function inTurn(a: Job, b: Job): number {
  const shared = Math.min(a.position.length, b.position.length);
  for (let depth = 0; depth < shared; depth++) {
    if (a.position[depth] !== b.position[depth]) return a.position[depth]! - b.position[depth]!;
  }
  return a.position.length - b.position.length || a.step.order - b.step.order;
}

/** Evaluates every step at every position. Fan-outs unfold only as places come free, so a large one costs nothing yet. */
export class Scheduler {
  readonly #table: Table<Job>;
  readonly #queue = new TinyQueue<Job>([], inTurn);
  readonly #evaluator: Evaluator;
  #unsettled = 0;
  #placesTaken = 0;
  #fault: { error: unknown } | undefined;
  #wake = (): void => {};

  constructor(steps: Step[], inputs: Record<string, unknown>, evaluator: Evaluator) {
    this.#table = new Table(steps);
    this.#evaluator = evaluator;
    this.#table.set(steps[0]!, [], { state: 'ok', value: inputs });
    for (const step of steps.slice(1)) this.#spawn(new Preparer(this.#table, step), [], { jobs: 0 }, 1);
  }

  /** On a fault or an interruption it aborts `stop`, and rejects once all that was started has ended. */
  async run(places: number, stop: AbortController): Promise<void> {
    let turnEnds = performance.now() + longestTurnMs;
    while (!stop.signal.aborted && !this.#fault && (this.#queue.length > 0 || this.#unsettled > 0)) {
      if (performance.now() > turnEnds) {
        // Cached and trivial tasks never wait, and would keep signals and timers from being heard.
        await nextTurn();
        turnEnds = performance.now() + longestTurnMs;
      } else if (this.#queue.length > 0 && this.#placesTaken < places) this.#advance(this.#queue.pop()!);
      else await this.#change();
    }
    if (this.#fault) stop.abort();
    while (this.#unsettled > 0) await this.#change();
    if (stop.signal.aborted) throw this.#fault?.error ?? interruption();
    if (this.#table.hasWaiters) throw new Error('The engine lost a result that a task waits for. This is a bug.');
  }

  #change(): Promise<void> {
    return new Promise((resolve) => (this.#wake = resolve));
  }

  #advance(job: Job): void {
    try {
      const { done, value: key } = job.work.next();
      if (key) this.#table.wait(key, job);
      else if (!done) this.#queue.push(job);
    } catch (error) {
      this.#fault ??= { error };
    }
  }

  #spawn(preparer: Preparer, position: number[], branch: Branch, crossed: number): void {
    const { step } = preparer;
    branch.jobs++;
    const job = { step, position } as Job;
    job.work =
      position.length < step.axes.length
        ? this.#fanOut(job, preparer, branch, crossed)
        : this.#evaluate(preparer, position, branch);
    this.#queue.push(job);
  }

  *#fanOut(job: Job, preparer: Preparer, branch: Branch, crossed: number): Job['work'] {
    const { step, position } = job;
    const list = yield* preparer.reader.list(position);
    if (list.state === 'ok') {
      const { length } = list.value as unknown[];
      const size = crossSize(step.axes, position.length, crossed, length);
      for (let item = 0; item < length; item++) {
        job.position = [...position, item];
        yield;
        this.#spawn(preparer, job.position, position.length === 0 ? { jobs: 0 } : branch, size);
      }
    } else void this.#evaluator.evaluate(step, position, list, () => {});
    this.#end(step, position, branch);
  }

  *#evaluate(preparer: Preparer, position: number[], branch: Branch): Waiting<void> {
    const { step } = preparer;
    let hasPlace = false;
    const giveUpPlace = (): void => {
      if (hasPlace) this.#placesTaken--;
      hasPlace = false;
      this.#wake();
    };
    const settle = (cell: Cell): void => {
      for (const waiter of this.#table.set(step, position, cell)) this.#queue.push(waiter);
      this.#end(step, position, branch);
    };
    const cell = this.#evaluator.evaluate(step, position, yield* preparer.prepare(position), giveUpPlace);
    if (!(cell instanceof Promise)) return settle(cell);
    hasPlace = true;
    this.#placesTaken++;
    this.#unsettled++;
    void cell
      .then(settle)
      .catch((error: unknown) => (this.#fault ??= { error }))
      .then(() => {
        this.#unsettled--;
        giveUpPlace();
      });
  }

  #end(step: Step, [item]: number[], branch: Branch): void {
    if (--branch.jobs === 0 && item !== undefined) this.#table.finish(step, item);
  }
}
