import { stringify } from 'csv-stringify/sync';
import { guardFormula } from '../formula-guard.ts';
import { cellsOf, cellText, type Sheet } from './sheet.ts';

export function formatDelimited(sheet: Sheet, delimiter: ',' | '\t' = ','): string {
  const rows = [sheet.columns, ...cellsOf(sheet)].map((cells) => cells.map((cell) => guardFormula(cellText(cell))));
  // Where the list separator is ";", a spreadsheet would start a new cell there, and run it.
  return stringify(rows, { delimiter, quoted_match: /\r|[;\t]\s*[=+\-@]/ });
}
