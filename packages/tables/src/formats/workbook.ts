import { InputError } from '@ccsflow/base';
import { unzipSync } from 'fflate';
import { readOds } from 'hucre/ods';
import { readXlsx } from 'hucre/xlsx';
import { checkSize, extensionOf, type Source } from '../text/source.ts';
import { trimCell, type Grid } from './grid.ts';

export async function parseWorkbook({ name, bytes }: Source): Promise<Grid[]> {
  try {
    checkSize(`${name}, unpacked`, unpackedSize(bytes));
    const { sheets } = await (extensionOf(name) === '.ods' ? readOds(bytes) : readXlsx(bytes));
    return sheets.map((sheet) => ({ sheet: sheet.name, rows: sheet.rows.map((cells) => cells.map(textOf)) }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `${name}: not a readable workbook (${(error as Error).message}). Save it again as .xlsx or .csv.`,
    );
  }
}

/** By the archive's own list of its parts, none of which is unpacked for this. */
function unpackedSize(zip: Uint8Array): number {
  let size = 0;
  unzipSync(zip, {
    filter({ originalSize }) {
      size += originalSize;
      return false;
    },
  });
  return size;
}

function textOf(value: unknown): string {
  if (value === null) return '';
  // A spreadsheet shows 15 digits; the rest is the noise of binary fractions.
  if (typeof value === 'number') return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (value instanceof Date) return dateText(value);
  return trimCell(String(value).replace(/\r\n?/g, '\n'));
}

function dateText(date: Date): string {
  const toSeconds = new Date(Math.round(date.getTime() / 1000) * 1000).toISOString().slice(0, 19);
  // A time of day alone is stored as a moment of the calendar's day zero.
  return toSeconds.replace(/^1899-12-3\dT|T00:00:00$/, '').replace('T', ' ');
}
