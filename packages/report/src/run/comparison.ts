import type { RecordedRun } from '@ccsflow/core';
import type { ComparisonDocument } from '@ccsflow/predict/identify/compare';
import type { Comparison } from '../model.ts';

/** Undefined unless the run is that of `compare`. */
export function describeComparison(run: RecordedRun): Comparison | undefined {
  const document = run.readDocument('comparison') as ComparisonDocument | undefined;
  if (!document) return undefined;
  const pairs = document.rows.map((row, at) => {
    const [first, second] = document.positions[at]!;
    return {
      first,
      second,
      difference: row.difference_percent ?? undefined,
      error: row.error_percent ?? undefined,
      powerNeeded: row.resolving_power_needed ?? undefined,
      verdict: row.status === 'failed' ? '' : row.verdict,
      message: row.message,
    };
  });
  return { resolvingPower: document.resolvingPower, pairs };
}
