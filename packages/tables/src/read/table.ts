import { extname } from 'node:path';
import { decodeText, InputError } from '@ccsflow/core';
import { uniqueNames } from '../unique-names.ts';
import { chooseColumn, missingColumn, MissingColumn, quotedList, type ColumnSpec } from '../headers/find.ts';
import type { Grid } from './grid.ts';
import { compareHeaders, findHeader, type Header } from './header.ts';
import { parseJson, parseMsp } from './records.ts';
import { rowsBelow, type TableRow } from './rows.ts';
import { checkExtent, readSource, type Source } from './source.ts';

export interface Table<Role extends string = string> {
  /** The file, for messages. */
  source: string;
  /** The headers, none empty and no two alike. */
  columns: string[];
  /** The position of each wanted column that is there. */
  found: Partial<Record<Role, number>>;
  rows: TableRow[];
  /** What separated the cells, in a text file. */
  separator?: string | undefined;
  /** What the user should know about how the file was read. */
  notes: string[];
}

export interface TableOptions<Role extends string> {
  columns: Record<Role, ColumnSpec>;
  sheet?: string | undefined;
  /** The option with which the user names the sheet, if not `--sheet`. */
  sheetFlag?: string;
  encoding?: string | undefined;
}

export function hasTableExtension(path: string): boolean {
  return /\.(?:csv|tsv|tab|xlsx|xlsm|xls|ods|json|msp)$/i.test(path);
}

/** Reads CSV, TSV, xlsx, JSON or MSP, and finds its header by the columns that the caller wants. */
export async function readTable<Role extends string>(
  input: string | Source,
  options: TableOptions<Role>,
): Promise<Table<Role>> {
  const source = typeof input === 'string' ? await readSource(input) : input;
  const specs: ColumnSpec[] = Object.values(options.columns);
  const { grid, header } = chooseSheet(source.name, await readGrids(source, specs, options.encoding), specs, options);
  const headers = grid.rows[header.at]!;
  const { rows, notes } = rowsBelow(source.name, grid, header.at);

  // A column with neither header nor cells is only a margin.
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), headers.length);
  checkExtent(source.name, rows.length, width);
  const kept = [...Array(width).keys()].filter((at) => headers[at] || rows.some(({ cells }) => cells[at]));
  for (const row of rows) row.cells = kept.map((at) => row.cells[at] ?? '');
  const names = kept.map((at) => headers[at] || `column_${at + 1}`);

  const table = { source: source.name, columns: uniqueNames(names), rows, separator: grid.separator, notes };
  return { ...table, found: locateColumns(source.name, names, rows, options.columns) };
}

async function readGrids(source: Source, specs: ColumnSpec[], encoding: string | undefined): Promise<Grid[]> {
  const { name, bytes } = source;
  const extension = extname(name).toLowerCase();
  const signature = bytes.toString('hex', 0, 4);
  if (signature === 'd0cf11e0' || extension === '.ods') {
    throw new InputError(`${name}: .xls, .ods and encrypted workbooks cannot be read. Save it as plain .xlsx or .csv.`);
  }
  if (signature === '504b0304') return (await import('./xlsx.ts')).parseXlsx(source);
  const { text, note } = await decodeText(source, encoding);
  const controls = text.slice(0, 1000).match(/(?![\t\r\n])\p{Cc}/gu) ?? [];
  if (controls.length > 20) throw new InputError(`${name}: neither text nor an xlsx workbook`);
  let grid: Grid;
  if (extension === '.json' || /^\s*\[\s*\{/.test(text)) grid = parseJson(name, text);
  else if (extension === '.msp') grid = parseMsp(text);
  else grid = (await import('./delimited.ts')).parseDelimited(name, text, specs);
  return [{ ...grid, notes: [...(note ? [note] : []), ...(grid.notes ?? [])] }];
}

function chooseSheet(
  name: string,
  grids: Grid[],
  specs: ColumnSpec[],
  { sheet, sheetFlag = '--sheet' }: Omit<TableOptions<string>, 'columns'>,
): { grid: Grid; header: Header } {
  const allowed = grids.filter((grid) => !sheet || !grid.sheet || grid.sheet.toLowerCase() === sheet.toLowerCase());
  if (allowed.length === 0) {
    throw new InputError(
      `${name}: no sheet is called "${sheet}". It has ${quotedList(grids.map((grid) => grid.sheet))}.`,
    );
  }
  const candidates = allowed.flatMap((grid) => {
    const header = findHeader(grid.headerFirst ? grid.rows.slice(0, 1) : grid.rows, specs);
    return header ? [{ grid, header }] : [];
  });
  const complete = candidates.filter(({ header }) => header.missing.length === 0);
  if (complete.length > 1) {
    const sheets = quotedList(complete.map(({ grid }) => grid.sheet));
    throw new InputError(`${name}: the sheets ${sheets} each hold such a table. Choose one with ${sheetFlag}.`);
  }
  const [best] = candidates.sort((a, b) => compareHeaders(a.header, b.header));
  if (!best) throw new MissingColumn(`${name}: the file is empty`);
  const [missing] = best.header.missing;
  if (missing) throw missingColumn({ name, headers: best.grid.rows[best.header.at]! }, missing);
  return best;
}

function locateColumns<Role extends string>(
  name: string,
  headers: string[],
  rows: TableRow[],
  specs: Record<Role, ColumnSpec>,
): Partial<Record<Role, number>> {
  const found: Partial<Record<Role, number>> = {};
  for (const [role, spec] of Object.entries(specs) as [Role, ColumnSpec][]) {
    const position = chooseColumn({ name, headers, rows }, spec);
    if (position !== undefined) found[role] = position;
  }
  return found;
}
