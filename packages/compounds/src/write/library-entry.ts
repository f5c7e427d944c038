import { remembered } from '@ccsflow/base';
import { parseAdduct, type Adduct } from '@ccsflow/chem';
import { cellText, findColumn, minutesPerUnit, parseNumbers, rounded, usualColumns } from '@ccsflow/tables';
import type { PredictionSheet } from '../results/table.ts';

/** What other programs want to know of an ion. No text has a tab or a line break. */
export interface LibraryEntry {
  name: string;
  smiles: string;
  adduct: Adduct;
  mz: number;
  /** The measured value, if there is one. */
  ccs: number;
  /** Empty unless it is a neutral, unlabelled formula, from which a program gets the same m/z as ours. */
  formula: string;
  inchikey: string;
  /** The retention time, from the user's own column. */
  minutes: number | undefined;
  /** What to know about the row. */
  message: string;
  /** The same, after where the value comes from. */
  comment: string;
}

const adductOf = remembered(parseAdduct);

/** Rows that failed are left out, because a library has no place for them. */
export function* libraryEntries(sheet: PredictionSheet): Generator<LibraryEntry> {
  const { rows, own } = sheet;
  const times = retentionTimes(sheet);
  let at = 0;
  for (const row of rows) {
    const minutes = times[at++];
    if (typeof row.ccs !== 'number') continue;
    const text = (column = ''): string => cellText(row[column]).replace(/[\s\p{Cc}]+/gu, ' ');
    const isOtherPeak = typeof row.peak === 'number' && row.peak > 1 && 'ion_smiles' in row;
    const measured = row[own.measured ?? ''];
    const interval = typeof row.low === 'number' ? `, 90% interval ${row.low} to ${row.high}` : '';
    const origin =
      typeof measured === 'number' ? 'CCS measured' : `CCS predicted by ccsflow (${text('workflow')})${interval}`;
    yield {
      name: (text('name') || text('smiles')) + (isOtherPeak ? ` (peak ${row.peak})` : ''),
      smiles: text('smiles'),
      adduct: adductOf(text('adduct')),
      mz: Number(row.mz),
      ccs: typeof measured === 'number' ? measured : row.ccs,
      formula: /^[A-Za-z\d]+$/.test(text(own.formula)) ? text(own.formula) : '',
      inchikey: text(own.inchikey),
      minutes,
      message: text('message'),
      comment: [origin, text('message')].filter(Boolean).join('; '),
    };
  }
}

/** In minutes, by row. */
function retentionTimes({ columns, rows }: PredictionSheet): (number | undefined)[] {
  const header = columns[findColumn(columns, usualColumns.retentionTime)[0] ?? -1];
  if (header === undefined) return [];
  const texts = Array.from(rows, (row) => cellText(row[header]).replace(/ ?min$/i, ''));
  return parseNumbers(texts, header).map((time) =>
    typeof time === 'number' && time > 0 ? rounded(time * minutesPerUnit(header), 4) : undefined,
  );
}
