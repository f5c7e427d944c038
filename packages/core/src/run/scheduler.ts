import { setImmediate as nextTurn } from 'node:timers/promises';
import TinyQueue from 'tinyqueue';
import { interruption } from '../errors/fault.ts';
import type { Settled } from '../steps/chain-account.ts';
import type { Chain } from '../steps/chain.ts';
import type { Evaluation } from '../steps/evaluation.ts';
import { crossSize } from '../steps/fan-out.ts';
import { Reader, type Waiting } from '../steps/reader.ts';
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

/** Takes whole items through a chain, in the place of its steps. */
export interface ItemRunner {
  chain: Chain;
  wants(items: unknown[]): boolean;
  /** Given the values of the chain's needs. Undefined if its steps are to be evaluated one by one after all. */
  open(items: unknown[], values: unknown[]): ((item: number) => Promise<Settled[]>) | undefined;
}

interface SchedulerOptions {
  /** The steps are a chain's, and are evaluated for this item alone. */
  item?: number;
  itemRunners?: ItemRunner[];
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

  /** `known` has the values of steps that need no evaluation, such as the workflow's inputs. */
  constructor(steps: Step[], known: Map<Step, unknown>, evaluation: Evaluation, options: SchedulerOptions = {}) {
    const { item, itemRunners = [] } = options;
    this.#table = new ResultTable(steps);
    this.#evaluation = evaluation;
    for (const [step, value] of known) this.#table.set(step, [], { state: 'ok', value });
    const chained = new Set(itemRunners.flatMap(({ chain }) => chain.steps));
    this.#begin(
      steps.filter((step) => !known.has(step) && !chained.has(step)),
      item === undefined ? [] : [item],
    );
    for (const runner of itemRunners) {
      const queued = { step: runner.chain.steps[0]!, position: [] as number[] } as QueuedStep;
      queued.work = this.#fanOutChain(queued, runner);
      this.#queue.push(queued);
    }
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

  #begin(steps: Step[], position: number[]): void {
    for (const step of steps) this.#spawn(new InputCollector(this.#table, step), position, { unfinished: 0 }, 1);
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

  *#fanOutChain(queued: QueuedStep, runner: ItemRunner): QueuedStep['work'] {
    const { axis, steps, needs } = runner.chain;
    const reader = new Reader(this.#table, queued.step);
    const values: unknown[] = [];
    for (const step of [axis.list, ...needs]) {
      const result = yield* reader.result(step, []);
      // A failure is known by its identity, which would not survive the way to a worker.
      if (result.state !== 'ok' || result.dropped) return this.#begin(steps, []);
      values.push(result.value);
      if (!runner.wants(values[0] as unknown[])) return this.#begin(steps, []);
    }
    const [items, ...needed] = values as [unknown[], ...unknown[]];
    const runItem = runner.open(items, needed);
    if (!runItem) return this.#begin(steps, []);
    crossSize([axis], 0, 1, items.length);
    for (let item = 0; item < items.length; item++) {
      queued.position = [item];
      yield;
      this.#inPlace(async () => {
        for (const settled of await runItem(item)) this.#set(settled);
        for (const step of steps) this.#table.finish(step, item);
      });
    }
  }

  *#evaluate(collector: InputCollector, position: number[], branch: Branch): Waiting<void> {
    const { step } = collector;
    const settle = (result: StepResult): void => {
      this.#set({ step, position, result });
      this.#end(step, position, branch);
    };
    let giveUpPlace = (): void => {};
    const result = this.#evaluation.evaluate(step, position, yield* collector.collect(position), () => giveUpPlace());
    if (result instanceof Promise) giveUpPlace = this.#inPlace(() => result.then(settle));
    else settle(result);
  }

  /** Holds a place until the work ends, or until the function returned is called. */
  #inPlace(work: () => Promise<void>): () => void {
    let hasPlace = true;
    const giveUpPlace = (): void => {
      if (hasPlace) this.#placesTaken--;
      hasPlace = false;
      this.#wake();
    };
    this.#placesTaken++;
    this.#unsettled++;
    void work()
      .catch((error: unknown) => (this.#fault ??= { error }))
      .then(() => {
        this.#unsettled--;
        giveUpPlace();
      });
    return giveUpPlace;
  }

  #set({ step, position, result }: Settled): void {
    for (const waiter of this.#table.set(step, position, result)) this.#queue.push(waiter);
  }

  #end(step: Step, [item]: number[], branch: Branch): void {
    if (--branch.unfinished === 0 && item !== undefined) this.#table.finish(step, item);
  }
}
