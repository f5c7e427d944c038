import { cellText, namesBeside, OWN_PREFIX, type Cell, type Table } from '@ccsflow/tables';
import { labelOf } from '../read/belonging.ts';
import type { Ranking, Tolerances } from './ranking.ts';
import {
  firstCells,
  firstColumns,
  lastCells,
  lastColumns,
  limitsOf,
  unmatchedCells,
  withCells,
  type MatchSheet,
} from './rows.ts';

/** The user's table of candidates that belong to features. */
export interface Candidates {
  table: Table;
  /** For each of its rows, the label of its feature, and why it gave no entry, if it failed. */
  labels: string[];
  problems: Map<number, string>;
}

/** Of our columns, those that a library may have already. They are not added twice. */
const DESCRIPTIONS = ['feature', 'adduct', 'mz', 'ccs', 'low', 'high'];

type Row = Record<string, Cell>;

/** Every row and column of their table as it was, and our columns after them. Synonyms share a rank and a probability. */
export function returnedTable(
  { table, labels, problems }: Candidates,
  ranking: Ranking,
  tolerances: Tolerances,
): MatchSheet {
  const matched = new Map<number, Row>();
  for (const ranked of ranking.features) {
    for (const [at, candidate] of ranked.candidates.entries()) {
      const cells = {
        ...firstCells(ranked, candidate, at + 1, ranking.offsets),
        ...lastCells(candidate, ranking.offsets),
      };
      // A row may fit as several adducts, or, if it names no feature, several features.
      for (const { row } of candidate.entries) {
        if (!((matched.get(row)?.probability as number) >= cells.probability!)) matched.set(row, cells);
      }
    }
  }
  const featureOf = new Map(ranking.features.map((ranked) => [labelOf(ranked.feature.name), ranked]));
  function unmatched(row: number): Row {
    const ranked = featureOf.get(labels[row]!);
    const cells = ranked && unmatchedCells(ranked, tolerances);
    if (problems.has(row)) return { ...cells, status: 'failed', message: problems.get(row)! };
    if (cells?.status === 'failed') return cells;
    const misfit = `it is not within ${limitsOf(tolerances)} of its feature, or has another polarity, charge or adduct`;
    return { ...cells, status: 'unmatched', message: ranked ? misfit : 'its feature is not in the table of features' };
  }
  const ours = table.rows.map((_, row) => matched.get(row) ?? unmatched(row));

  const repeats = (name: string): boolean => {
    const column = table.columns.indexOf(name);
    const agrees = (text: string, cell: Cell = null) =>
      cell === null || text === cellText(cell) || Number(text) === cell;
    return (
      DESCRIPTIONS.includes(name) &&
      column >= 0 &&
      table.rows.every(({ cells }, row) => agrees(cells[column]!, ours[row]![name]))
    );
  };
  const added = [...firstColumns, ...lastColumns].filter(
    (name) => !['name', 'smiles'].includes(name) && !repeats(name),
  );
  const headers = namesBeside(table.columns, added, OWN_PREFIX);
  const rows = table.rows.map(({ cells }, row) =>
    withCells(
      withCells({}, table.columns, cells),
      headers,
      added.map((name) => ours[row]![name] ?? null),
    ),
  );
  const theirs = (role: string): string => table.columns[table.found[role] ?? -1] ?? role;
  const own = withCells({ name: theirs('name'), smiles: theirs('smiles') }, added, headers) as MatchSheet['own'];
  return { columns: [...table.columns, ...headers], rows, own };
}
