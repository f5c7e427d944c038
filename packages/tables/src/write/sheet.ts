export type Cell = string | number | boolean | null;

/** A table to write. A row may lack a column, which is then empty. */
export interface Sheet {
  columns: string[];
  rows: Record<string, Cell>[];
}

export function cellText(cell: Cell | undefined): string {
  return String(cell ?? '');
}

/** The cells of each row in the order of the columns. */
export function cellsOf({ columns, rows }: Sheet): Cell[][] {
  // A user's column may be called "constructor".
  return rows.map((row) => columns.map((column) => (Object.hasOwn(row, column) ? (row[column] ?? null) : null)));
}

/** One object for each row, all with the same keys. */
export function recordsOf(sheet: Sheet): Record<string, Cell>[] {
  return cellsOf(sheet).map((cells) => Object.fromEntries(cells.map((cell, at) => [sheet.columns[at]!, cell])));
}

const rowsPerPortion = 1000;

/** A long table is written in portions, so that its text is never in memory whole. */
export function* portionsOf({ columns, rows }: Sheet): Generator<Sheet> {
  for (let start = 0; start < rows.length; start += rowsPerPortion) {
    yield { columns, rows: rows.slice(start, start + rowsPerPortion) };
  }
}

export function hasResults({ rows }: Sheet): boolean {
  return rows.some(({ status }) => status !== 'failed');
}
