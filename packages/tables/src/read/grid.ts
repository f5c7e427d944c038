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
  const blank = (at: number): boolean => /[\s\u200B\u200E\u200F\u2060]/.test(text[at]!);
  let [start, end] = [0, text.length];
  while (start < end && blank(start)) start++;
  while (start < end && blank(end - 1)) end--;
  return text.slice(start, end);
}
