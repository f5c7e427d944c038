import type { Comparisons } from '@ccsflow/identify';
import type { Comparison } from '../model.ts';

/** What the page shows of `compare`. The record of an older run has no probabilities. */
export function comparisonOf({ resolvingPower, rows, positions }: Omit<Comparisons, 'predictions'>): Comparison {
  const pairs = rows.map((row, at) => {
    const [first, second] = positions[at]!;
    return {
      first,
      second,
      difference: row.difference_percent ?? undefined,
      error: row.error_percent ?? undefined,
      powerNeeded: row.resolving_power_needed ?? undefined,
      separable: row.probability_separable ?? undefined,
      order: row.probability_order ?? undefined,
      verdict: row.status === 'failed' ? '' : row.verdict,
      message: row.message,
    };
  });
  return { resolvingPower, pairs };
}
