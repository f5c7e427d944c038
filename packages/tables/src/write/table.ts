import { InputError } from '@ccsflow/base';
import { extensionOf } from '../text/source.ts';
import { delimitedPieces } from './delimited.ts';
import { jsonPieces } from './json.ts';
import { formatMsp } from './msp.ts';
import type { LongSheet } from './sheet.ts';

/** The content of a file, in pieces that follow each other. */
export type Pieces = Iterable<string | Uint8Array>;

const formats: Record<string, (sheet: LongSheet) => Pieces | Promise<Pieces>> = {
  '.csv': (sheet) => delimitedPieces(sheet, ','),
  '.tsv': (sheet) => delimitedPieces(sheet, '\t'),
  '.json': jsonPieces,
  '.xlsx': async (sheet) => [await (await import('./xlsx.ts')).formatXlsx(sheet)],
  '.msp': formatMsp,
};

export const tableExtensions = Object.keys(formats);

/** For a table that is no library. */
export const plainTableExtensions = tableExtensions.filter((extension) => extension !== '.msp');

/** In the format that the extension of the file's name stands for. */
export async function formatTable(name: string, sheet: LongSheet): Promise<Pieces> {
  const format = formats[extensionOf(name)];
  if (!format) throw new InputError(`${name}: expected a name that ends in ${tableExtensions.join(', ')}`);
  return format(sheet);
}
