import { cellsOf, cellText, formatDelimited, recordsOf, type Cell, type Sheet } from '@ccsflow/tables';
import { printJson } from '../command.ts';

export interface PrintOptions {
  json?: boolean | undefined;
  /** The columns for a terminal, which has no room for all. Empty ones are left out. */
  brief?: string[];
}

/** Prints rows on standard output: JSON on request, an aligned table on a terminal, and otherwise CSV. */
export async function printTable(sheet: Sheet, { json, brief = sheet.columns }: PrintOptions = {}): Promise<void> {
  if (json) return printJson(recordsOf(sheet));
  if (!process.stdout.isTTY) return void process.stdout.write(formatDelimited(sheet));
  const { alignedTable } = await import('./aligned.ts');
  const filled = (column: string): boolean => sheet.rows.some((row) => cellText(row[column]) !== '');
  const columns = sheet.rows.length === 0 ? brief : brief.filter(filled);
  const rows: Cell[][] = cellsOf({ columns, rows: sheet.rows });
  process.stdout.write(alignedTable(columns, rows, process.stdout.columns || 120));
}
