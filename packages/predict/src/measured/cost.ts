import type { RecordedRun } from '@ccsflow/core';
import { quantile } from '../quantile.ts';

/** Seconds that an ion's tasks took, whether in this run or when they were cached. */
export interface Cost {
  ions: number;
  medianSeconds: number | null;
  p95Seconds: number | null;
  totalSeconds: number;
}

export function costOf(run: RecordedRun, axis: string): Cost {
  const seconds = new Map<number, number>();
  for (const { index, attempts } of run.readTasks()) {
    const ion = index[axis];
    if (ion !== undefined)
      seconds.set(
        ion,
        attempts.reduce((sum, one) => sum + one.seconds, seconds.get(ion) ?? 0),
      );
  }
  const each = [...seconds.values()];
  return {
    ions: each.length,
    medianSeconds: quantile(each, 0.5),
    p95Seconds: quantile(each, 0.95),
    totalSeconds: Math.round(each.reduce((sum, one) => sum + one, 0)),
  };
}
