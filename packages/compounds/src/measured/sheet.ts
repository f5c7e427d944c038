import { rounded, type Sheet } from '@ccsflow/tables';
import { percentError, type Comparison } from './scores.ts';

export const comparisonExtensions = ['.csv', '.tsv', '.xlsx', '.json'];

/** A row for each standard. */
export function comparisonSheet(comparisons: Comparison[]): Sheet {
  const area = (value: number | undefined) => (value === undefined ? null : rounded(value, 2));
  const rows = comparisons.map(({ name, smiles, adduct, measured, ccs, low, high, uncorrected, error }) => ({
    name,
    smiles,
    adduct,
    measured,
    ccs: area(ccs),
    error: area(ccs && percentError(ccs, measured)),
    low: area(low),
    high: area(high),
    uncorrected: area(uncorrected),
    status: ccs === undefined ? 'failed' : 'ok',
    message: error ?? '',
  }));
  return { columns: Object.keys(rows[0]!), rows };
}
