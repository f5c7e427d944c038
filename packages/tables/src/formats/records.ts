import { InputError } from '@ccsflow/base';
import { checkExtent, trimCell, type Grid } from './grid.ts';

/** One record of a list in which each names its own fields. */
export type Fields = [name: string, text: string][];

const maxFieldNames = 1000;

/** Each name becomes a column of every row, so the table would grow with the square of the file. */
export function checkFieldNames(name: string, count: number): void {
  if (count <= maxFieldNames) return;
  throw new InputError(`${name}: its entries have ${count} different field names, and the limit is ${maxFieldNames}.`);
}

export function gridOf(name: string, records: Fields[]): Grid {
  const columns = [...new Set(records.flatMap((fields) => fields.map(([field]) => field)))];
  checkFieldNames(name, columns.length);
  checkExtent(name, records.length, columns.length);
  const rows = records.map((fields) => {
    const texts = new Map(fields);
    return columns.map((column) => trimCell(texts.get(column) ?? ''));
  });
  return { rows: [columns.map(trimCell), ...rows], firstRow: 0, headerFirst: true };
}

/** Reads a list of objects, as `--json` prints it. */
export function parseJson(name: string, text: string): Grid {
  let list: unknown;
  try {
    list = JSON.parse(text);
  } catch (error) {
    throw new InputError(`${name}: not valid JSON (${(error as Error).message})`);
  }
  if (!Array.isArray(list) || list.some((item) => typeof item !== 'object' || item === null || Array.isArray(item))) {
    throw new InputError(`${name}: expected a JSON list with one object for each row`);
  }
  const textOf = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));
  const fieldsOf = (item: object): Fields => Object.entries(item).map(([key, value]) => [key, textOf(value ?? '')]);
  return gridOf(name, list.map(fieldsOf));
}
