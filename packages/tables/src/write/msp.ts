import { fieldOfColumn, isTakenField } from '../text/msp-fields.ts';
import { uniqueNames } from '../text/unique-names.ts';
import { cellText, portionsOf, recordsOf, type Cell, type LongSheet } from './sheet.ts';

/**
 * A library whose one peak for each entry is the precursor, since readers pass over an entry that has none. Rows that
 * have no CCS are left out, because a library has no place for them.
 */
export function* formatMsp(sheet: LongSheet): Generator<string> {
  const fields = fieldNames(sheet.columns);
  for (const portion of portionsOf(sheet)) {
    const entries = recordsOf(portion).filter(({ ccs }) => cellText(ccs) !== '');
    yield entries.map((entry) => entryText(entry, fields)).join('');
  }
}

function entryText({ name, status, ...rest }: Record<string, Cell>, fields: Map<string, string>): string {
  const lines = [`NAME: ${oneLine(cellText(name) || cellText(rest.smiles))}`];
  for (const [column, cell] of Object.entries(rest)) {
    if (cellText(cell) === '') continue;
    lines.push(`${fields.get(column)}: ${oneLine(cellText(cell))}`);
    if (column === 'adduct') lines.push(`IONMODE: ${cellText(cell).endsWith('-') ? 'Negative' : 'Positive'}`);
  }
  return `${lines.join('\n')}\n${rest.mz ? `Num Peaks: 1\n${rest.mz} 100` : 'Num Peaks: 0'}\n\n`;
}

/** By column. A user's column such as "PrecursorMZ" is numbered, or a reader would take it for the predicted value. */
function fieldNames(columns: string[]): Map<string, string> {
  const ours = columns.filter((column) => column !== 'IONMODE' && fieldOfColumn(column));
  const others = columns.filter((column) => !ours.includes(column));
  const wanted = others.map((column) => oneLine(column).replaceAll(':', '_'));
  const names = uniqueNames(wanted, wanted.filter(isTakenField));
  return new Map([
    ...ours.map((column) => [column, fieldOfColumn(column)!] as const),
    ...others.map((column, at) => [column, names[at]!] as const),
  ]);
}

function oneLine(text: string): string {
  return text.replace(/\s*[\r\n]\s*/g, ' ');
}
