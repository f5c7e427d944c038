import { parseAdduct, type Adduct } from '@ccsflow/chem';
import { cellText } from '@ccsflow/tables';
import { remembered } from '@ccsflow/base';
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
  comment: string;
}

const adductOf = remembered(parseAdduct);

/** Rows that failed are left out, because a library has no place for them. */
export function libraryEntries({ rows, own }: PredictionSheet): LibraryEntry[] {
  return rows.flatMap((row): LibraryEntry[] => {
    if (typeof row.ccs !== 'number') return [];
    const text = (column = ''): string => cellText(row[column]).replace(/[\s\p{Cc}]+/gu, ' ');
    const isOtherPeak = typeof row.peak === 'number' && row.peak > 1 && 'reason' in row;
    const measured = row[own.measured ?? ''];
    const interval = typeof row.low === 'number' ? `, 90% interval ${row.low} to ${row.high}` : '';
    const origin =
      typeof measured === 'number' ? 'CCS measured' : `CCS predicted by ccsflow (${text('workflow')})${interval}`;
    const entry = {
      name: (text('name') || text('smiles')) + (isOtherPeak ? ` (peak ${row.peak})` : ''),
      smiles: text('smiles'),
      adduct: adductOf(text('adduct')),
      mz: Number(row.mz),
      ccs: typeof measured === 'number' ? measured : row.ccs,
      formula: /^[A-Za-z\d]+$/.test(text(own.formula)) ? text(own.formula) : '',
      inchikey: text(own.inchikey),
      comment: [origin, text('message')].filter(Boolean).join('; '),
    };
    return [entry];
  });
}
