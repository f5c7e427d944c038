import type { Score, Scores } from '@ccsflow/compounds/measured';
import { alignedTable } from './aligned.ts';
import { firstFew } from './tell.ts';

const width = (): number => process.stdout.columns || 120;

export function scoreTable(title: string, scores: Record<string, Score>): string {
  const header = [
    title,
    'rows',
    'failed',
    'median %',
    'within 3%',
    'over 5%',
    'bias %',
    'in interval',
    'uncorrected %',
  ];
  const rows = Object.entries(scores).map(([name, score]) => {
    const { rows, failed, medianError, within3, over5, bias, coverage, uncorrectedMedianError } = score;
    return [name, rows, failed, medianError, within3, over5, bias, coverage, uncorrectedMedianError];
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
