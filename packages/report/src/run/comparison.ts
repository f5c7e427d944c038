import type { RecordedRun } from '@ccsflow/core';
import { numberIn, textIn, type Cells } from '../cells.ts';
import type { Comparison } from '../model.ts';

interface ComparisonDocument {
  resolvingPower: number;
  rows: Cells[];
  positions: [number, number][];
}

/** Undefined unless the run is that of `compare`. */
export function describeComparison(run: RecordedRun): Comparison | undefined {
  const document = run.readDocument('comparison') as ComparisonDocument | undefined;
  if (!document) return undefined;
  const pairs = document.rows.map((cells, at) => {
    const [first, second] = document.positions[at]!;
    return {
      first,
      second,
      difference: numberIn(cells, 'difference_percent'),
      error: numberIn(cells, 'error_percent'),
      powerNeeded: numberIn(cells, 'resolving_power_needed'),
      verdict: textIn(cells, 'verdict'),
      message: textIn(cells, 'message'),
    };
  });
  return { resolvingPower: document.resolvingPower, pairs };
}
