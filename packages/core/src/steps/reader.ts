import type { Index } from '../record/results.ts';
import type { Axis, Reference, Step } from '../workflow/plan.ts';
import { resultKey, type ResultTable } from './result-table.ts';
import { originOf, type StepResult } from './step-result.ts';
import { fieldOf } from './values.ts';

/** Work that pauses by yielding the key of a result that is not there yet. */
export type Waiting<Result> = Generator<string, Result, void>;

export function indexOf(axes: Axis[], position: number[]): Index {
  return Object.fromEntries(position.map((item, depth) => [axes[depth]!.name, item]));
}

/** Reads results on behalf of one step. A position runs along its open axes, and then along those that it gathers. */
export class Reader {
  readonly axes: Axis[];
  readonly #table: Pick<ResultTable<never>, 'get'>;

  constructor(table: Pick<ResultTable<never>, 'get'>, { axes, gathered }: Step) {
    this.#table = table;
    this.axes = [...axes, ...gathered];
  }

  *result(step: Step, position: number[]): Waiting<StepResult> {
    const key = resultKey(
      step,
      step.axes.map((axis) => position[this.axes.indexOf(axis)]!),
    );
    if (!this.#table.get(key)) yield key;
    return this.#table.get(key)!;
  }

  /** The list of the next axis beneath a position. */
  list(position: number[]): Waiting<StepResult> {
    return this.result(this.axes[position.length]!.list, position);
  }

  /** Whether a loop gets as far as the round that ends this position. */
  *reaches(position: number[]): Waiting<boolean> {
    const axis = this.axes[position.length - 1]!;
    if (position.at(-1) === 0) return true;
    const opening = yield* this.#gateBefore(axis, position);
    return opening.state === 'ok' && opening.value !== undefined;
  }

  *reference({ step, axis, fields, isPosition }: Reference, position: number[]): Waiting<StepResult> {
    const result = yield* this.result(step, position);
    if (result.state !== 'ok' || (!axis && fields.length === 0)) return result;
    let { value, dropped } = result;
    if (axis) {
      const item = position[this.axes.indexOf(axis)]!;
      if (isPosition) return { state: 'ok', value: item, dropped };
      if (axis.gate && item > 0) ({ value, dropped } = (yield* this.#gateBefore(axis, position)) as typeof result);
      else value = (value as unknown[])[item];
      const origin = originOf(value);
      if (origin && origin.state !== 'ok') return origin;
      if (origin) dropped = origin.dropped;
    }
    return { state: 'ok', value: fields.reduce(fieldOf, value), dropped };
  }

  #gateBefore(axis: Axis, position: number[]): Waiting<StepResult> {
    const depth = this.axes.indexOf(axis);
    return this.result(axis.gate!, position.with(depth, position[depth]! - 1));
  }

  *references(references: Reference[], position: number[]): Waiting<StepResult[]> {
    const results = [];
    for (const reference of references) results.push(yield* this.reference(reference, position));
    return results;
  }
}
