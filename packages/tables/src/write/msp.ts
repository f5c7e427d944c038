import { cellText, recordsOf, type Sheet } from './sheet.ts';

/** The field names that MS-DIAL and similar programs look for, by column. */
export const mspFields: Record<string, string> = {
  name: 'NAME',
  mz: 'PRECURSORMZ',
  adduct: 'PRECURSORTYPE',
  smiles: 'SMILES',
  ccs: 'CCS',
  low: 'CCS_LOW',
  high: 'CCS_HIGH',
  message: 'COMMENT',
};

/** A library without spectra. Rows that have no CCS are left out, because a library has no place for them. */
export function formatMsp(sheet: Sheet): string {
  const fields = new Map(Object.entries(mspFields));
  const oneLine = (text: string): string => text.replace(/\s*[\r\n]\s*/g, ' ');
  const entries = recordsOf(sheet).filter(({ ccs }) => cellText(ccs) !== '');
  const texts = entries.map(({ name, status, ...rest }) => {
    const lines = [`NAME: ${oneLine(cellText(name) || cellText(rest.smiles))}`];
    for (const [column, cell] of Object.entries(rest)) {
      if (cellText(cell) === '') continue;
      lines.push(`${fields.get(column) ?? oneLine(column).replaceAll(':', '_')}: ${oneLine(cellText(cell))}`);
      if (column === 'adduct') lines.push(`IONMODE: ${cellText(cell).endsWith('-') ? 'Negative' : 'Positive'}`);
    }
    return `${lines.join('\n')}\nNum Peaks: 0\n\n`;
  });
  return texts.join('');
}
