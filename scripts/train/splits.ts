import { folds, leaveOut, type Split } from '../../packages/plugin-calibration/src/fit/folds.ts';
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

export type Scheme = 'skeleton' | 'source';

export function splitsOf(rows: readonly Measurement[]): (Split<Measurement> & { scheme: Scheme })[] {
  return [
    ...folds(rows).map((split) => ({ ...split, scheme: 'skeleton' as const })),
    ...sourceSplits(rows).map((split) => ({ ...split, scheme: 'source' as const })),
  ];
}
