import { InputError } from '@ccsflow/base';

/** The cells of one sheet as text, without spaces around them. Empty rows are kept, so that positions are row numbers. */
export interface Grid {
  rows: string[][];
  /** The sheet's name, in a workbook. */
  sheet?: string;
  /** What separated the cells, in a text file. A stray one there can shift cells into the wrong column. */
  separator?: string;
  /** The number of the first row, if not 1: a list of records has no row for its header. */
  firstRow?: number;
  /** The first row is the header for certain, as it is in a list of records. */
  headerFirst?: boolean;
  notes?: string[];
}

/** Also removes the invisible characters that text copied from a web page brings along. */
export function trimCell(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && isBlank(text[start]!)) start++;
  while (start < end && isBlank(text[end - 1]!)) end--;
  return text.slice(start, end);
}

function isBlank(character: string): boolean {
  return (character <= ' ' || character > '~') && /[\s\u200B\u200E\u200F\u2060]/.test(character);
}

export function linesOf(text: string): string[] {
  return text.split(/\r\n?|\n/).map(trimCell);
}

const maxCells = 50e6;

/** One stray cell far from the others can make a small file into a vast table. */
export function checkExtent(name: string, rows: number, columns: number): void {
  if (rows * columns <= maxCells) return;
  throw new InputError(
    `${name}: its cells reach row ${rows} and column ${columns}, and the limit is ${maxCells / 1e6} million cells. ` +
      'Delete stray cells, or split the table.',
  );
}
