import { sortableColumns, type Column } from './columns.ts';
import type { Ion } from './ion.ts';

export interface Order {
  column: Column;
  direction: 1 | -1;
}

/** In the address, an order is a column's key, with a minus sign if it falls. */
export function parseOrder(text: string): Order | undefined {
  const column = sortableColumns.find(({ key }) => key === text.replace(/^-/, ''));
  return column && { column, direction: text.startsWith('-') ? -1 : 1 };
}

/** The order that a click on a heading gives, as text for the address. */
export function orderAfterClick(column: Column, present: Order | undefined): string {
  const falling = present?.column === column ? present.direction === 1 : column.largestFirst;
  return `${falling ? '-' : ''}${column.key}`;
}

const collator = new Intl.Collator('en', { numeric: true });

/** Blanks come last in either direction. */
export function sortIons(ions: Ion[], { column, direction }: Order): Ion[] {
  return ions.toSorted((first, second) => {
    const [a, b] = [column.value(first), column.value(second)];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    return direction * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(`${a}`, `${b}`));
  });
}
