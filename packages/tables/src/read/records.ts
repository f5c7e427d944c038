import { InputError } from '@ccsflow/core';
import { mspFields } from '../write/msp.ts';
import { trimCell, type Grid } from './grid.ts';

type Fields = [name: string, text: string][];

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
  return gridOf(list.map((item: object) => Object.entries(item).map(([key, value]) => [key, textOf(value ?? '')])));
}

/** Reads the fields of an MSP library, and leaves out its peaks. */
export function parseMsp(text: string): Grid {
  const columnOf = new Map(Object.entries(mspFields).map(([column, field]) => [field, column]));
  const records: Fields[] = [];
  let open = false;
  for (const line of text.split(/\r\n?|\n/)) {
    const [, field, value = ''] = /^([a-z][^:]*):(.*)$/is.exec(line.trim()) ?? [];
    if (line.trim() === '' || /^num ?peaks$/i.test(field ?? '')) open = false;
    else if (field !== undefined) {
      if (!open) records.push([]);
      open = true;
      records.at(-1)!.push([columnOf.get(field.toUpperCase()) ?? field, value]);
    }
  }
  return gridOf(records);
}

function gridOf(records: Fields[]): Grid {
  const columns = [...new Set(records.flatMap((fields) => fields.map(([name]) => name)))];
  const rows = records.map((fields) => {
    const texts = new Map(fields);
    return columns.map((column) => trimCell(texts.get(column) ?? ''));
  });
  return { rows: [columns.map(trimCell), ...rows], firstRow: 0 };
}
