import type { Grid } from '../formats/grid.ts';
import { isUnit } from './units.ts';

export interface TableRow {
  /** The number that a spreadsheet shows beside it. */
  row: number;
  /** One for each column. */
  cells: string[];
  /** Why its cells cannot be trusted to be in the right columns. */
  problem?: string;
}

/** The rows of data. Any other row that is left out gets a note. */
export function rowsBelow(name: string, grid: Grid, headerAt: number): { rows: TableRow[]; notes: string[] } {
  const { separator, firstRow = 1 } = grid;
  const headers = grid.rows[headerAt]!;
  const notes = [...(grid.notes ?? [])];
  if (grid.rows.slice(0, headerAt).some((cells) => cells.some(Boolean))) {
    notes.push(`${name}: row ${headerAt + firstRow} is the header; the rows above it are left out.`);
  }
  const last = grid.rows.findLastIndex((cells) => cells.some(Boolean));
  const rows: TableRow[] = [];
  for (const [at, cells] of grid.rows.entries()) {
    if (at <= headerAt || !cells.some(Boolean)) continue;
    const row = at + firstRow;
    if (at === headerAt + 1 && cells.every((cell) => !cell || isUnit(cell)) && cells.length > 1) {
      notes.push(`${name}: row ${row} holds only units and is left out.`);
      // The unit may matter to whoever reads the numbers.
      for (const [i, cell] of cells.entries()) if (/nm|cm/i.test(cell)) headers[i] += ` (${cell})`;
    } else if (headers.every((header, i) => header === (cells[i] ?? ''))) {
      notes.push(`${name}: row ${row} repeats the header and is left out.`);
    } else if (at === last && isTotal(cells)) {
      notes.push(`${name}: row ${row} holds only totals and is left out.`);
    } else if (separator !== undefined && cells.slice(headers.length).some(Boolean)) {
      const problem =
        `it has ${cells.length} cells but the header has ${headers.length}. ` +
        `Put quotation marks around any cell that holds ${separator === '\t' ? 'a tab' : `"${separator}"`}`;
      rows.push({ row, cells, problem });
    } else rows.push({ row, cells });
  }
  return { rows, notes };
}

function isTotal(cells: string[]): boolean {
  const [label = '', ...sums] = cells.filter(Boolean);
  return /^(?:(?:grand )?totals?|sum|mean|average):?$/i.test(label) && sums.every((sum) => /^[\d\s.,+-]+$/.test(sum));
}
