import { InputError } from '@ccsflow/base';
import { checkExtent, type Grid } from '../formats/grid.ts';
import { compareHeaders, findHeader, type Header } from '../formats/header-row.ts';
import { parseGrids } from '../formats/parse.ts';
import { chooseColumn, missingColumn, MissingColumn, quotedList, type ColumnSpec } from '../headers/find.ts';
import { unpacked, type Source } from '../text/source.ts';
import { uniqueNames } from '../text/unique-names.ts';
import { rowsBelow, type TableRow } from './rows.ts';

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

/** Reads a table in any format, and finds its header by the columns that the caller wants. */
export async function parseTable<Role extends string>(
  source: Source,
  options: TableOptions<Role>,
): Promise<Table<Role>> {
  const specs: ColumnSpec[] = Object.values(options.columns);
  const grids = await parseGrids(await unpacked(source), specs, options.encoding);
  const { grid, header } = chooseSheet(source.name, grids, specs, options);
  const headers = grid.rows[header.at]!;
  const { rows, notes } = rowsBelow(source.name, grid, header.at);

  // A column with neither header nor cells is only a margin.
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), headers.length);
  checkExtent(source.name, rows.length, width);
  const kept = [...Array(width).keys()].filter((at) => headers[at] || rows.some(({ cells }) => cells[at]));
  const isComplete = ({ cells }: TableRow): boolean => kept.length === width && cells.length === width;
  for (const row of rows) if (!isComplete(row)) row.cells = kept.map((at) => row.cells[at] ?? '');
  const names = kept.map((at) => headers[at] || `column_${at + 1}`);

  const table = { source: source.name, columns: uniqueNames(names), rows, separator: grid.separator, notes };
  return { ...table, found: locateColumns(source.name, names, rows, options.columns) };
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
