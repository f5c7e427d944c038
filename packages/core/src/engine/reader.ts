import type { Axis, Reference, Step } from '../workflow/plan.ts';
import { cellOfItem, type Cell } from './cell.ts';
import type { Index } from './results.ts';
import { cellKey, type Table } from './table.ts';
import { fieldOf } from './values.ts';

/** Work that pauses by yielding the key of a cell that is not there yet. */
export type Waiting<Result> = Generator<string, Result, void>;

export function indexOf(axes: Axis[], position: number[]): Index {
  return Object.fromEntries(position.map((item, depth) => [axes[depth]!.name, item]));
}

/** Reads cells on behalf of one step. A position runs along its open axes, and then along those that it gathers. */
export class Reader {
  readonly axes: Axis[];
  readonly #table: Pick<Table<never>, 'get'>;

  constructor(table: Pick<Table<never>, 'get'>, { axes, gathered }: Step) {
    this.#table = table;
    this.axes = [...axes, ...gathered];
  }

  *cell(step: Step, position: number[]): Waiting<Cell> {
    const key = cellKey(
      step,
      step.axes.map((axis) => position[this.axes.indexOf(axis)]!),
    );
    if (!this.#table.get(key)) yield key;
    return this.#table.get(key)!;
  }

  /** The list of the next axis beneath a position. */
  list(position: number[]): Waiting<Cell> {
    return this.cell(this.axes[position.length]!.list, position);
  }

  *reference({ step, axis, fields }: Reference, position: number[]): Waiting<Cell> {
    const cell = yield* this.cell(step, position);
    if (cell.state !== 'ok' || (!axis && fields.length === 0)) return cell;
    let { value, dropped } = cell;
    if (axis) {
      value = (value as unknown[])[position[this.axes.indexOf(axis)]!];
      const origin = cellOfItem.get(value as object);
      if (origin && origin.state !== 'ok') return origin;
      if (origin) dropped = origin.dropped;
    }
    return { state: 'ok', value: fields.reduce(fieldOf, value), dropped };
  }

  *references(references: Reference[], position: number[]): Waiting<Cell[]> {
    const cells = [];
    for (const reference of references) cells.push(yield* this.reference(reference, position));
    return cells;
  }
}
