import { basename, extname } from 'node:path';
import { formatTable, plainTableExtensions, type Cell } from '@ccsflow/tables';
import { cellsOfValue, isMolecule } from './value-cells.ts';

/** Rows as the bytes of a spreadsheet of this name. Undefined if the name is that of no spreadsheet. */
export async function encodeTable(name: string, items: unknown[], declared: string[]): Promise<Uint8Array | undefined> {
  const extension = extname(name).toLowerCase();
  if (extension === '.json' || !plainTableExtensions.includes(extension)) return undefined;
  const cells = items.map((item) => cellsOfItem(item, basename(name, extname(name))));
  const found = [...new Set(cells.flat().map(([column]) => column))];
  // A map in a column has spread over several, so the declared ones only head a table without rows.
  const columns = found.length > 0 ? found : declared;
  const pieces = await formatTable(name, { columns, rows: cells.map((row) => Object.fromEntries(row)) });
  return Buffer.concat([...pieces].map((piece) => Buffer.from(piece)));
}

/** A map's fields are columns, and a list's items are numbered ones. Anything else has one, called like the file. */
function cellsOfItem(item: unknown, column: string): [string, Cell][] {
  if (Array.isArray(item)) return item.flatMap((part, at) => cellsOfValue(`${column}.${at}`, part));
  if (typeof item !== 'object' || item === null || isMolecule(item)) return cellsOfValue(column, item);
  return cellsOfValue('', item).map(([field, cell]) => [field.slice('.'.length), cell]);
}
