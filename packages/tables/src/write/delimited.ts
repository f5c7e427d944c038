import { stringify } from '#csv-stringify';
import { guardFormula } from '../text/formula-guard.ts';
import { cellsOf, cellText, portionsOf, type Cell, type LongSheet } from './sheet.ts';

type Delimiter = ',' | '\t';

export function formatDelimited(sheet: LongSheet, delimiter: Delimiter = ','): string {
  return [...delimitedPieces(sheet, delimiter)].join('');
}

export function* delimitedPieces(
  sheet: LongSheet,
  delimiter: Delimiter = ',',
  { header = true, guard = guardFormula } = {},
): Generator<string> {
  if (header) yield lines([sheet.columns], delimiter, guard);
  for (const portion of portionsOf(sheet)) yield lines(cellsOf(portion), delimiter, guard);
}

function lines(rows: Cell[][], delimiter: Delimiter, guard: (text: string) => string): string {
  const texts = rows.map((cells) => cells.map((cell) => guard(cellText(cell))));
  // Where the list separator is ";", a spreadsheet would start a new cell there, and run it.
  return stringify(texts, { delimiter, quoted_match: /\r|[;\t]\s*[=+\-@]/ });
}
