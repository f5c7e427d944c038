import type { Matches } from '@ccsflow/predict/identify/match';
import { numberIn, textIn, type Cells } from './cells.ts';
import { renderPage } from './html.ts';
import type { Candidate, Feature } from './model.ts';

type MatchResult = Pick<Matches, 'columns' | 'rows' | 'ppm' | 'ccsTolerance'>;

/** The page of `match`, as the text of one HTML file. */
export function renderMatches(title: string, { columns, rows, ppm, ccsTolerance }: MatchResult): string {
  // Ours has a prefix, and comes later, if one of the user's tables has a column of its name.
  const ownHeader = (name: string): string => columns.findLast((column) => column.endsWith(name)) ?? name;
  const headers = { probability: ownHeader('probability'), basis: ownHeader('basis') };
  const features: Feature[] = [];
  for (const cells of rows) {
    // A feature's rows are adjacent, and one without candidates has a single row with no rank.
    const rank = numberIn(cells, 'rank');
    if (rank === undefined || rank === 1) features.push(featureOf(cells));
    if (rank !== undefined) features.at(-1)!.candidates.push(candidateOf(cells, headers));
  }
  return renderPage({ kind: 'matches', title, ppm, ccsTolerance, features });
}

function featureOf(cells: Cells): Feature {
  return {
    name: textIn(cells, 'feature'),
    mz: numberIn(cells, 'feature_mz'),
    ccs: numberIn(cells, 'feature_ccs'),
    message: textIn(cells, 'message'),
    candidates: [],
  };
}

function candidateOf(cells: Cells, headers: Record<'probability' | 'basis', string>): Candidate {
  return {
    name: textIn(cells, 'name') || textIn(cells, 'smiles'),
    smiles: textIn(cells, 'smiles'),
    adduct: textIn(cells, 'adduct'),
    ccs: numberIn(cells, 'ccs'),
    low: numberIn(cells, 'low'),
    high: numberIn(cells, 'high'),
    ppm: numberIn(cells, 'ppm'),
    ccsError: numberIn(cells, 'ccs_error_percent'),
    probability: numberIn(cells, headers.probability),
    basis: textIn(cells, headers.basis),
  };
}
