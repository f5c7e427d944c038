import { inPortions } from '@ccsflow/base';

export type Cell = string | number | boolean | null;

/** A table to write. A row may lack a column, which is then empty. */
export interface Sheet {
  columns: string[];
  rows: Record<string, Cell>[];
}

/** One whose rows need not be in memory. They may be gone through several times. */
export interface LongSheet {
  columns: string[];
  rows: Iterable<Record<string, Cell>>;
}

export function cellText(cell: Cell | undefined): string {
  return String(cell ?? '');
}

/** The cells of each row in the order of the columns. */
export function cellsOf({ columns, rows }: LongSheet): Cell[][] {
  // A user's column may be called "constructor".
  return Array.from(rows, (row) =>
    columns.map((column) => (Object.hasOwn(row, column) ? (row[column] ?? null) : null)),
  );
}

/** One object for each row, all with the same keys. */
export function recordsOf(sheet: LongSheet): Record<string, Cell>[] {
  return cellsOf(sheet).map((cells) => Object.fromEntries(cells.map((cell, at) => [sheet.columns[at]!, cell])));
}

const rowsPerPortion = 1000;

/** A long table is written in portions, so that its text is never in memory whole. */
export function* portionsOf({ columns, rows }: LongSheet): Generator<Sheet> {
  for (const portion of inPortions(rows, rowsPerPortion)) yield { columns, rows: portion };
}

export function hasResults({ rows }: LongSheet): boolean {
  for (const { status } of rows) if (status !== 'failed') return true;
  return false;
}
