import { folds, leaveOut, type Split } from '@ccsflow/model/parts';
import type { Measurement } from './tables.ts';

/**
 * Leaves out each source, with every row that shares a skeleton with it. Sources of different sets hardly share
 * chemistry, so one of each is left out at a time. A set's only source stays, since nothing else covers its ions.
 */
export function sourceSplits(rows: readonly Measurement[]): Split<Measurement>[] {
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

/** Keeps isomers together, so that the two of a pair are predicted by one model, as a user's would be. */
function formulaSplits(rows: readonly Measurement[]): Split<Measurement>[] {
  const small = rows.filter(({ set }) => set === 'small').map((row) => ({ row, skeleton: row.ion.formula }));
  return folds(small).map(({ test }) => {
    const chosen = new Set(test.map(({ row }) => row));
    return leaveOut(rows, (row) => chosen.has(row));
  });
}

export type Scheme = 'skeleton' | 'source' | 'formula';

export function splitsOf(rows: readonly Measurement[]): (Split<Measurement> & { scheme: Scheme })[] {
  return [
    ...folds(rows).map((split) => ({ ...split, scheme: 'skeleton' as const })),
    ...sourceSplits(rows).map((split) => ({ ...split, scheme: 'source' as const })),
    ...formulaSplits(rows).map((split) => ({ ...split, scheme: 'formula' as const })),
  ];
}
