import { extname } from 'node:path';
import { InputError } from '@ccsflow/core';
import { delimitedPieces } from './delimited.ts';
import { writeAtomically } from './file.ts';
import { jsonPieces } from './json.ts';
import { formatMsp } from './msp.ts';
import type { Sheet } from './sheet.ts';

const formats: Record<string, (sheet: Sheet) => Iterable<string> | Promise<Buffer>> = {
  '.csv': (sheet) => delimitedPieces(sheet, ','),
  '.tsv': (sheet) => delimitedPieces(sheet, '\t'),
  '.json': jsonPieces,
  '.xlsx': async (sheet) => (await import('./xlsx.ts')).formatXlsx(sheet),
  '.msp': formatMsp,
};

export const tableExtensions = Object.keys(formats);

/** For a table that is no library. */
export const plainTableExtensions = tableExtensions.filter((extension) => extension !== '.msp');

/** Writes the format that the extension names. */
export async function writeTable(path: string, sheet: Sheet): Promise<void> {
  const format = formats[extname(path).toLowerCase()];
  if (!format) throw new InputError(`${path}: expected a name that ends in ${tableExtensions.join(', ')}`);
  await writeAtomically(path, await format(sheet));
}
