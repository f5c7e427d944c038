import type { Index } from '@ccsflow/core';
import type { Workflow } from '@ccsflow/core/engine';
import type { Cell } from '@ccsflow/tables';
import { cellsOfValue } from './value-cells.ts';

/** The document `axes` of a run's record. */
export interface AxisLabels {
  version: 1;
  /** `index` has the item's own position, and those along the axes that its list lies beneath. */
  items: { axis: string; index: Index; label: string }[];
}

interface Item {
  index: Index;
  cells: [string, Cell][];
}

const longestLabel = 80;

/** Remembers what stood at each position along the axes of a workflow's outputs. */
export class AxisValues {
  /** For each axis, its items by their positions. */
  readonly #items = new Map<string, Map<string, Item>>();
  /** For each axis, those that it lies beneath, and then itself. */
  readonly #paths = new Map<string, string[]>();
  /** The axes with items that look alike, as conformers do. Only their positions tell them apart. */
  readonly #ambiguous = new Set<string>();

  constructor({ outputs }: Workflow) {
    for (const axis of Object.values(outputs).flatMap(({ axes }) => axes)) this.#items.set(axis, new Map());
  }

  /** For a run's option of this name. */
  readonly onAxis = (axis: string, outer: Index, values: unknown[]): void => {
    const items = this.#items.get(axis);
    if (!items) return;
    this.#paths.set(axis, [...Object.keys(outer), axis]);
    const described = values.map((value) => cellsOfValue(axis, value));
    if (new Set(described.map((cells) => cells.join())).size < values.length) this.#ambiguous.add(axis);
    described.forEach((cells, position) => {
      const index = { ...outer, [axis]: position };
      items.set(this.#keyOf(axis, index), { index, cells });
    });
  };

  /** None, if the index does not reach the axis. */
  cellsAt(axis: string, index: Index): [string, Cell][] {
    const cells = this.#items.get(axis)?.get(this.#keyOf(axis, index))?.cells;
    if (!cells) return [];
    return this.#ambiguous.has(axis) ? [[`${axis}.position`, index[axis]!], ...cells] : cells;
  }

  labels(): AxisLabels {
    const items = [...this.#items].flatMap(([axis, found]) =>
      [...found.values()].map(({ index, cells }) => ({
        axis,
        index,
        label: labelOf(axis, cells) + (this.#ambiguous.has(axis) ? ` #${index[axis]}` : ''),
      })),
    );
    return { version: 1, items };
  }

  #keyOf(axis: string, index: Index): string {
    return (this.#paths.get(axis) ?? []).map((name) => index[name]).join();
  }
}

function labelOf(axis: string, cells: [string, Cell][]): string {
  const fields = new Map(cells);
  const name = fields.get(`${axis}.name`) ?? fields.get(`${axis}.site`);
  const parts = name ? [name, fields.get(`${axis}.adduct`)] : [...fields.values()];
  return parts
    .filter((part) => part !== undefined && part !== null)
    .join(' ')
    .slice(0, longestLabel);
}
