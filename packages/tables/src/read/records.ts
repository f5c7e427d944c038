import { InputError } from '@ccsflow/core';
import { columnOfField } from '../msp-fields.ts';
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
  const records: Fields[] = [];
  let open = false;
  for (const line of text.split(/\r\n?|\n/)) {
    const [, field, value = ''] = /^([a-z][^:]*):(.*)$/is.exec(line.trim()) ?? [];
    if (line.trim() === '' || /^num[ _]?peaks$/i.test(field ?? '')) open = false;
    else if (field !== undefined) {
      if (!open) records.push([]);
      open = true;
      records.at(-1)!.push([field, value]);
    }
  }
  return gridOf(records.map((fields) => asColumns([...fields, ...structuresInComments(fields)])));
}

/** Of two fields that mean the same, the first gives the column, and the other keeps a name of its own. */
function asColumns(fields: Fields): Fields {
  const columns = fields.map(([field]) => columnOfField(field) ?? field);
  return fields.map(([field, text], at) => {
    const isFirst = columns.indexOf(columns[at]!) === at;
    return [isFirst || columns[at] === field ? columns[at]! : `other ${field}`, text];
  });
}

/** MoNA keeps the structure among its comments, as in "SMILES=CCO" "author=...". */
function structuresInComments(fields: Fields): Fields {
  const comments = fields.find(([field]) => /^comments?$/i.test(field))?.[1] ?? '';
  return ['SMILES', 'InChI'].flatMap((notation): Fields => {
    if (fields.some(([field]) => field.toLowerCase() === notation.toLowerCase())) return [];
    const quotedValue = (key: string) => new RegExp(`"${key}=([^"]+)"`, 'i').exec(comments)?.[1];
    const value = quotedValue(notation) ?? quotedValue(`computed ${notation}`);
    if (value === undefined) return [];
    return [[notation, notation === 'InChI' ? value.replace(/^(?:InChI=)?/, 'InChI=') : value]];
  });
}

function gridOf(records: Fields[]): Grid {
  const columns = [...new Set(records.flatMap((fields) => fields.map(([name]) => name)))];
  const rows = records.map((fields) => {
    const texts = new Map(fields);
    return columns.map((column) => trimCell(texts.get(column) ?? ''));
  });
  return { rows: [columns.map(trimCell), ...rows], firstRow: 0, headerFirst: true };
}
