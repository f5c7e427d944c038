import { folds, leaveOut, type Split } from '@ccsflow/model/parts';
import type { Measurement } from './tables.ts';

/**
 * Leaves out each source, with every row that shares a skeleton with it. Sources of different sets hardly share
 * chemistry, so one of each is left out at a time. A set's only source stays, since nothing else covers its ions.
 */
function sourceSplits(rows: readonly Measurement[]): Split<Measurement>[] {
  const bySet = new Map<string, string[]>();
  for (const { set, source } of rows) {
    const sources = bySet.get(set) ?? [];
    if (!sources.includes(source)) bySet.set(set, [...sources, source].sort());
  }
  const shared = new Map([...bySet].filter(([, sources]) => sources.length > 1));
  const count = Math.max(0, ...[...shared.values()].map((sources) => sources.length));
  return Array.from({ length: count }, (_, turn) =>
    leaveOut(rows, ({ set, source }) => shared.get(set)?.[turn] === source),
  );
}

/** Five folds of the small ions, with all that share a key in one. */
function splitsBy(rows: readonly Measurement[], keyOf: (row: Measurement) => string): Split<Measurement>[] {
  const small = rows.filter(({ set }) => set === 'small').map((row) => ({ row, skeleton: keyOf(row) }));
  return folds(small).map(({ test }) => {
    const chosen = new Set(test.map(({ row }) => row));
    return leaveOut(rows, (row) => chosen.has(row));
  });
}

export type Scheme = 'skeleton' | 'source' | 'scaffold' | 'formula';

export interface NamedSplit extends Split<Measurement> {
  scheme: Scheme;
  /** Its number within the scheme. */
  fold: number;
}

export function splitsOf(rows: readonly Measurement[]): NamedSplit[] {
  const schemes = {
    skeleton: folds(rows),
    source: sourceSplits(rows),
    scaffold: splitsBy(rows, ({ ion, skeleton }) => ion.scaffold || skeleton),
    // This keeps isomers together, so that the two of a pair are predicted by one model, as a user's would be.
    formula: splitsBy(rows, ({ ion }) => ion.formula),
  };
  return Object.entries(schemes).flatMap(([scheme, splits]) =>
    splits.map((split, fold) => ({ ...split, scheme: scheme as Scheme, fold })),
  );
}
