import type { Sheet } from '@ccsflow/tables';
import { alignedTable } from '../output/aligned.ts';
import { rounded } from '../output/cells.ts';
import { firstFew } from '../output/tell.ts';
import { percentError, type Comparison, type Score, type Scores } from './scores.ts';

export const comparisonExtensions = ['.csv', '.tsv', '.xlsx', '.json'];

const width = (): number => process.stdout.columns || 120;

export function scoreTable(title: string, scores: Record<string, Score>): string {
  const header = [title, 'rows', 'failed', 'median %', 'within 3%', 'bias %', 'in interval', 'uncorrected %'];
  const rows = Object.entries(scores).map(([name, score]) => {
    const { rows, failed, medianError, within3, bias, coverage, uncorrectedMedianError } = score;
    return [name, rows, failed, medianError, within3, bias, coverage, uncorrectedMedianError];
  });
  return rows.length > 0 ? alignedTable(header, rows, width()) : '';
}

export function describeScores(scores: Scores): string {
  const worst = scores.worst.map(({ name, smiles, adduct, measured, ccs, error }) => {
    return [name || smiles, adduct, measured, ccs, error];
  });
  const failures = scores.failures.map(({ place, message }) => `${place}: ${message.split('\n')[0]}\n`);
  return [
    scoreTable('Overall', { all: scores.overall, ...scores.bySet }),
    scoreTable('By adduct', scores.byAdduct),
    scoreTable('By source', scores.bySource),
    scoreTable('By flexibility', scores.byFlexibility),
    worst.length > 0 ? alignedTable(['Worst', 'adduct', 'measured', 'predicted', 'error %'], worst, width()) : '',
    failures.length > 0 ? `Failed\n${firstFew(failures).join('').trimEnd()}\n` : '',
  ]
    .filter(Boolean)
    .join('\n');
}

/** A row for each standard. */
export function comparisonSheet(comparisons: Comparison[]): Sheet {
  const area = (value: number | undefined) => (value === undefined ? null : rounded(value, 2));
  return {
    columns: [
      'name',
      'smiles',
      'adduct',
      'measured',
      'ccs',
      'error',
      'low',
      'high',
      'uncorrected',
      'status',
      'message',
    ],
    rows: comparisons.map(({ standard: { name, smiles, adduct, measured }, ccs, low, high, uncorrected, error }) => ({
      ...{ name, smiles, adduct, measured, ccs: area(ccs), error: area(ccs && percentError(ccs, measured)) },
      ...{ low: area(low), high: area(high), uncorrected: area(uncorrected) },
      ...{ status: ccs === undefined ? 'failed' : 'ok', message: error ?? '' },
    })),
  };
}
