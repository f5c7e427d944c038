import { InputError } from '@ccsflow/core';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { trimCell, type Grid } from './grid.ts';
import { checkExtent, checkSize, type Source } from './source.ts';

export async function parseXlsx(source: Source): Promise<Grid[]> {
  try {
    const sheets = await readWorkbook(withErrorsAsText(source));
    return sheets.map(({ sheet, data }) => ({ sheet, rows: data.map((cells) => cells.map(textOf)) }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `${source.name}: not a readable xlsx workbook (${(error as Error).message}). Save it again as .xlsx or .csv.`,
    );
  }
}

/** The reader would turn #N/A and its like into empty cells, and would unpack a file of any size. */
function withErrorsAsText({ name, bytes }: Source): Buffer {
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter(part) {
      if (!/\.(?:xml|rels)$/.test(part.name)) return false;
      checkSize(`${name}, unpacked`, (unpacked += part.originalSize));
      return true;
    },
  });
  for (const [path, content] of Object.entries(parts)) {
    if (!path.includes('worksheets/')) continue;
    const xml = strFromU8(content);
    checkExtent(name, ...extentOf(xml));
    parts[path] = strToU8(xml.replace(/(<(?:\w+:)?c\s[^<>]*\bt=)["']e["']/g, '$1"str"'));
  }
  return Buffer.from(zipSync(parts, { level: 0 }));
}

/** Of the cells that have content. */
function extentOf(sheetXml: string): [rows: number, columns: number] {
  let [rows, columns] = [0, 0];
  for (const [, letters, row] of sheetXml.matchAll(/<(?:\w+:)?c\s[^<>]*\br="([A-Z]+)(\d+)"[^<>/]*>(?!<\/)/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters!].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return [rows, columns];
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
