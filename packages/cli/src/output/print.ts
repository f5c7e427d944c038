import { cellsOf, cellText, delimitedPieces, jsonPieces, type Cell, type LongSheet } from '@ccsflow/tables';

export interface PrintOptions {
  json?: boolean | undefined;
  /** The columns for a terminal, which has no room for all. Empty ones are left out. */
  brief?: string[];
}

/** Prints rows on standard output: JSON on request, an aligned table on a terminal, and otherwise CSV. */
export async function printTable(sheet: LongSheet, { json, brief = sheet.columns }: PrintOptions = {}): Promise<void> {
  if (json || !process.stdout.isTTY) return printPieces(json ? jsonPieces(sheet) : delimitedPieces(sheet));
  const { alignedTable } = await import('./aligned.ts');
  const all = [...sheet.rows];
  const filled = (column: string): boolean => all.some((row) => cellText(row[column]) !== '');
  const columns = all.length === 0 ? brief : brief.filter(filled);
  const rows: Cell[][] = cellsOf({ columns, rows: all });
  process.stdout.write(alignedTable(columns, rows, process.stdout.columns || 120));
}

/** Makes a printer of CSV for a table that comes a few rows at a time. */
export function rowPrinter(): (rows: LongSheet) => void {
  let header = true;
  return (rows) => {
    for (const piece of delimitedPieces(rows, ',', { header })) process.stdout.write(piece);
    header = false;
  };
}

/** Waits for a slow reader, or the whole text would pile up in memory. */
async function printPieces(pieces: Iterable<string>): Promise<void> {
  for (const piece of pieces) {
    const written = await new Promise((resolve) => process.stdout.write(piece, (error) => resolve(!error)));
    // The stream's own listener tells of the error.
    if (!written) return;
  }
}
