import { InputError } from '@ccsflow/base';
import { CsvError, parse } from '#csv-parse';
import { unguardFormula } from '../text/formula-guard.ts';
import type { ColumnSpec } from '../headers/find.ts';
import { trimCell, type Grid } from './grid.ts';
import { compareHeaders, findHeader, headerSearchRows } from './header-row.ts';

const separators = [',', '\t', ';', '|'];

/** No text holds it, so a file of one column keeps the commas of its InChIs. */
const noSeparator = '\0\0\0';

/** Splits CSV or TSV text, by the separator under which the wanted columns appear. */
export function parseDelimited(name: string, original: string, specs: ColumnSpec[]): Grid {
  const declared = /^"?sep=(.)"?[ \t]*(?=[\r\n])/i.exec(original);
  const text = original
    .slice(declared?.[0].length)
    .replace(/\r\n?/g, '\n')
    .replace(/^```\w*$/gm, '');
  const separator = declared?.[1] ?? guessSeparator(text, specs);
  const records = split(name, text, separator);
  const notes = text.includes('"') ? checkLineBreaks(name, text, records, separator) : [];
  // In place, since a copy of a large table would double its memory.
  for (const cells of records) cells.forEach((cell, at) => (cells[at] = cleanCell(cell)));
  return { rows: records, separator, notes };
}

/** The parser keeps the marks of a quoted cell that anything follows, be it only a space. */
function cleanCell(cell: string): string {
  const quoted = cell.startsWith('"') ? /^"(.*)"\s+$/s.exec(cell)?.[1] : undefined;
  return unguardFormula(trimCell(quoted ?? cell));
}

function guessSeparator(text: string, specs: ColumnSpec[]): string {
  const lines = text.slice(0, 2 ** 18).split('\n', headerSearchRows);
  const candidates = separators.flatMap((separator) => {
    const rows = lines.map((line) => line.split(separator).map((cell) => trimCell(cell).replace(/^"|"$/g, '')));
    const header = findHeader(rows, specs);
    return header ? [{ separator, header, width: rows[header.at]!.length }] : [];
  });
  const [best] = candidates.sort((a, b) => compareHeaders(a.header, b.header) || b.width - a.width);
  return best && best.width > 1 ? best.separator : noSeparator;
}

function split(name: string, text: string, delimiter: string): string[][] {
  try {
    // Trimming lets spaces stand before a quoted cell, but it would also swallow the tab of an empty one.
    const ltrim = delimiter !== '\t';
    return parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim,
      // The parser's lists have room to spare, which would be a third of a long table's memory.
      on_record: (cells: string[]) => cells.slice(),
    });
  } catch (error) {
    throw error instanceof CsvError ? strayQuote(name, Number(error.records) + 1) : error;
  }
}

function strayQuote(name: string, row: number): InputError {
  return new InputError(
    `${name}, row ${row}: a cell starts with a quotation mark (") that is not closed where the cell ends. ` +
      'Remove the mark, or close it.',
  );
}

/** A cell may hold line breaks, but so does one whose stray quotation mark has swallowed the rows below. */
function checkLineBreaks(name: string, text: string, records: string[][], separator: string): string[] {
  const notes: string[] = [];
  const lines = text.split('\n');
  let next = 0;
  for (const [at, cells] of records.entries()) {
    const breaks = cells.reduce((sum, cell) => sum + (cell.includes('\n') ? cell.split('\n').length - 1 : 0), 0);
    next += breaks + 1;
    if (breaks === 0) continue;
    const own = lines.slice(next - breaks - 1, next);
    const wellQuoted = (cell: string): boolean => own.join('\n').includes(`"${cell.replaceAll('"', '""')}"`);
    if (!cells.filter((cell) => cell.includes('\n')).every(wellQuoted)) throw strayQuote(name, at + 1);
    if (cells.length > 1 && own.every((line) => line.split(separator).length === cells.length)) {
      notes.push(`${name}, row ${at + 1}: quotation marks join ${own.length} lines that look like rows of their own.`);
    }
  }
  return notes;
}
