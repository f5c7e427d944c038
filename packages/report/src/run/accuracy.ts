import { scoreOf, type Score, type Scores } from '@ccsflow/compounds/measured';
import type { Accuracy, IonRow } from '../model.ts';

const percent = (value: number | null | undefined, digits: number): string =>
  typeof value === 'number' ? `${value.toFixed(digits).replace('-', '−')}%` : '–';

const figures: Record<string, (score: Score) => string> = {
  Rows: ({ rows }) => String(rows),
  Failed: ({ failed }) => String(failed),
  'Median error': ({ medianError }) => percent(medianError, 2),
  'Within 3%': ({ within3 }) => percent(within3, 1),
  'Over 5%': ({ over5 }) => percent(over5, 1),
  Bias: ({ bias }) => (bias !== null && bias > 0 ? '+' : '') + percent(bias, 2),
  'In the interval': ({ coverage }) => percent(coverage, 1),
};

const breakdownTitles = {
  bySet: 'By set',
  byAdduct: 'By adduct',
  bySource: 'By source',
  byFlexibility: 'By flexibility',
} as const;

/** The scores that `evaluate` recorded, or else its scoring of the rows that have a measured value. */
export function describeAccuracy(rows: IonRow[], scores?: Scores): Accuracy | undefined {
  const compared = rows.flatMap(({ measured, status, ccs, low, high }) =>
    measured === undefined || status === 'waiting' ? [] : { measured, ccs, low, high },
  );
  if (compared.length === 0) return undefined;
  const breakdowns = Object.entries(breakdownTitles).map(([key, title]) => {
    const groups = Object.entries(scores?.[key as keyof typeof breakdownTitles] ?? {});
    return { title, groups: groups.map(([name, score]) => ({ name, figures: figuresOf(score) })) };
  });
  return {
    titles: Object.keys(figures),
    overall: figuresOf(scores?.overall ?? scoreOf(compared)),
    breakdowns: breakdowns.filter(({ groups }) => groups.length > 1),
  };
}

function figuresOf(score: Score): string[] {
  return Object.values(figures).map((figure) => figure(score));
}
