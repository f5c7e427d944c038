import { InputError } from '@ccsflow/base';
import type { ColumnSpec } from '../headers/find.ts';
import { decodeText } from '../text/decode.ts';
import { extensionOf, startsWith, unpackedName, type Source } from '../text/source.ts';
import { parseDelimited } from './delimited.ts';
import type { Grid } from './grid.ts';
import { parseMzTab } from './mztab.ts';
import { parseJson } from './records.ts';
import { parseMassBank, parseMgf, parseMsp } from './spectra.ts';

/** Text that is no CSV or TSV is known by its extension, or by its start. */
const textFormats = [
  { extension: '.json', start: /^\s*\[\s*\{/, parse: parseJson },
  { extension: '.mgf', start: /^[ \t]*BEGIN IONS[ \t]*$/im, parse: parseMgf },
  { extension: '.mztab', start: /^MTD\tmzTab-version\t/m, parse: parseMzTab },
  { start: /^\s*ACCESSION: .*\s+(?:DEPRECATED|RECORD_TITLE): /, parse: parseMassBank },
  { extension: '.msp', start: /^\s*NAME: [^]*^Num[ _]?Peaks:/im, parse: parseMsp },
];

export function hasTableExtension(path: string): boolean {
  return /\.(?:csv|tsv|tab|xlsx|xlsm|xls|ods|json|msp|mgf|mztab)$/i.test(unpackedName(path));
}

/** One grid for a text file, and one for each sheet of a workbook. */
export async function parseGrids(source: Source, specs: ColumnSpec[], encoding: string | undefined): Promise<Grid[]> {
  const { name } = source;
  if (startsWith(source, [0xd0, 0xcf, 0x11, 0xe0])) {
    throw new InputError(`${name}: .xls and encrypted workbooks cannot be read. Save it as plain .xlsx or .csv.`);
  }
  if (startsWith(source, [0x50, 0x4b, 3, 4])) return (await import('./workbook.ts')).parseWorkbook(source);
  const { text, note } = await decodeText(source, encoding);
  const controls = text.slice(0, 1000).match(/(?![\t\r\n])\p{Cc}/gu) ?? [];
  if (controls.length > 20) throw new InputError(`${name}: neither text nor a workbook. Save it as UTF-8 or .xlsx.`);
  const format =
    textFormats.find(({ extension }) => extension === extensionOf(unpackedName(name))) ??
    textFormats.find(({ start }) => start.test(text.slice(0, 5000)));
  const grid = format ? format.parse(name, text) : parseDelimited(name, text, specs);
  return [{ ...grid, notes: [...(note ? [note] : []), ...(grid.notes ?? [])] }];
}
