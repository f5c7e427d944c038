import { setImmediate as nextTurn } from 'node:timers/promises';
import TinyQueue from 'tinyqueue';
import { interruption } from '../errors/fault.ts';
import type { Evaluation } from '../steps/evaluation.ts';
import { crossSize } from '../steps/fan-out.ts';
import type { Waiting } from '../steps/reader.ts';
import { ResultTable } from '../steps/result-table.ts';
import { InputCollector } from '../steps/step-inputs.ts';
import type { StepResult } from '../steps/step-result.ts';
import type { Step } from '../workflow/plan.ts';

interface QueuedStep {
  step: Step;
  /** Decides its turn. A fan-out moves it along from item to item. */
  position: number[];
  /** Yields a result's key to wait for it, or nothing to let earlier steps go first. */
  work: Generator<string | undefined, void, void>;
}

/** Counts the positions of one step that are still to be evaluated beneath one item of its outermost axis. */
interface Branch {
  unfinished: number;
}

const longestTurnMs = 20;

/** All of an item goes before any of the next: depth first, so that results stream out. */
function inTurn(a: QueuedStep, b: QueuedStep): number {
  const shared = Math.min(a.position.length, b.position.length);
  for (let depth = 0; depth < shared; depth++) {
    if (a.position[depth] !== b.position[depth]) return a.position[depth]! - b.position[depth]!;
  }
  return a.position.length - b.position.length || a.step.order - b.step.order;
}

/** Evaluates every step at every position. Fan-outs unfold only as places come free, so a large one costs nothing yet. */
export class Scheduler {
  readonly #table: ResultTable<QueuedStep>;
  readonly #queue = new TinyQueue<QueuedStep>([], inTurn);
  readonly #evaluation: Evaluation;
  #unsettled = 0;
  #placesTaken = 0;
  #fault: { error: unknown } | undefined;
  #wake = (): void => {};

  constructor(steps: Step[], inputs: Record<string, unknown>, evaluation: Evaluation) {
    this.#table = new ResultTable(steps);
    this.#evaluation = evaluation;
    this.#table.set(steps[0]!, [], { state: 'ok', value: inputs });
    for (const step of steps.slice(1)) this.#spawn(new InputCollector(this.#table, step), [], { unfinished: 0 }, 1);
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

  #advance(queued: QueuedStep): void {
    try {
      const { done, value: key } = queued.work.next();
      if (key) this.#table.wait(key, queued);
      else if (!done) this.#queue.push(queued);
    } catch (error) {
      this.#fault ??= { error };
    }
  }

  #spawn(collector: InputCollector, position: number[], branch: Branch, crossed: number): void {
    const { step } = collector;
    branch.unfinished++;
    const queued = { step, position } as QueuedStep;
    queued.work =
      position.length < step.axes.length
        ? this.#fanOut(queued, collector, branch, crossed)
        : this.#evaluate(collector, position, branch);
    this.#queue.push(queued);
  }

  *#fanOut(queued: QueuedStep, collector: InputCollector, branch: Branch, crossed: number): QueuedStep['work'] {
    const { step, position } = queued;
    const list = yield* collector.reader.list(position);
    if (list.state === 'ok') {
      const { length } = list.value as unknown[];
      const size = crossSize(step.axes, position.length, crossed, length);
      for (let item = 0; item < length; item++) {
        queued.position = [...position, item];
        if (step.axes[position.length]!.gate && !(yield* collector.reader.reaches(queued.position))) break;
        yield;
        this.#spawn(collector, queued.position, position.length === 0 ? { unfinished: 0 } : branch, size);
      }
    } else void this.#evaluation.evaluate(step, position, list, () => {});
    this.#end(step, position, branch);
  }

  *#evaluate(collector: InputCollector, position: number[], branch: Branch): Waiting<void> {
    const { step } = collector;
    let hasPlace = false;
    const giveUpPlace = (): void => {
      if (hasPlace) this.#placesTaken--;
      hasPlace = false;
      this.#wake();
    };
    const settle = (result: StepResult): void => {
      for (const waiter of this.#table.set(step, position, result)) this.#queue.push(waiter);
      this.#end(step, position, branch);
    };
    const result = this.#evaluation.evaluate(step, position, yield* collector.collect(position), giveUpPlace);
    if (!(result instanceof Promise)) return settle(result);
    hasPlace = true;
    this.#placesTaken++;
    this.#unsettled++;
    void result
      .then(settle)
      .catch((error: unknown) => (this.#fault ??= { error }))
      .then(() => {
        this.#unsettled--;
        giveUpPlace();
      });
  }

  #end(step: Step, [item]: number[], branch: Branch): void {
    if (--branch.unfinished === 0 && item !== undefined) this.#table.finish(step, item);
  }
}
