import type { Table } from './table.ts';

/** A cell's number, or why it has none. */
export type Reading = number | { problem: string };

const plainOrEmpty = /^(?:\d{1,15}(?:\.\d+)?)?$/;
const withPoint = /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const withComma = /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i;

/** The numbers of one column, in the order of the rows. */
export function numbersOf(table: Table, column: number): Reading[] {
  const texts = table.rows.map(({ cells }) => cells[column]!);
  return parseNumbers(texts, table.columns[column]!, table.separator);
}

/** Reads a column as a whole, because only its other cells can tell what the comma of 1,234 means. */
export function parseNumbers(texts: string[], header: string, separator?: string): Reading[] {
  // Most columns have nothing to decide, and a large library has several of them.
  if (texts.every((text) => plainOrEmpty.test(text))) {
    const empty = emptyCell(header);
    return texts.map((text) => (text === '' ? empty : Number(text)));
  }
  const bare = texts.map(bareNumber);
  const pointSeen = bare.some((text) => withPoint.test(text) && !withComma.test(text));
  const commaSeen = bare.some((text) => withComma.test(text) && !withPoint.test(text));
  return bare.map((text, at) => {
    const byPoint = withPoint.test(text) ? Number(text.replaceAll(',', '')) : undefined;
    const byComma = withComma.test(text) ? Number(text.replaceAll('.', '').replace(',', '.')) : undefined;
    const fault = (cause: string): Reading => ({ problem: `"${texts[at]}" in column "${header}" ${cause}` });
    if (texts[at] === '') return emptyCell(header);
    const value = byPoint ?? byComma;
    if (value === undefined || !Number.isFinite(value)) return fault('is not a number');
    if (byComma === undefined || byComma === value) return value;
    if (text.includes('.') && !commaSeen) return value;
    if (text.includes(',') && !pointSeen && (commaSeen || separator === ';')) return byComma;
    if (text.includes(',') && pointSeen && !commaSeen && value < 10_000) return value;
    return fault(`could be ${byPoint} or ${byComma}. Write it with a decimal point and no thousands separator`);
  });
}

function emptyCell(header: string): Reading {
  return { problem: `the cell in column "${header}" is empty` };
}

function bareNumber(text: string): string {
  if (/^[\d.]{0,100}$/.test(text)) return text;
  return text
    .slice(0, 100)
    .normalize('NFKC')
    .replace(/^[−–]/, '-')
    .replace(/ ?(?:[aå]\^?2|da|th|m\/z)$/i, '')
    .replace(/(?<=^[+-]?\d{1,3}(?:[ '’]\d{3})*)[ '’](?=\d{3}(?!\d))/g, '');
}
