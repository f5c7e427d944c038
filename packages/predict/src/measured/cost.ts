import type { RecordedRun } from '@ccsflow/core';
import { quantile } from '@ccsflow/compounds/measured';
import { groups, sum } from 'd3-array';

/** Seconds that an ion's tasks took, whether in this run or when they were cached. */
export interface Cost {
  ions: number;
  medianSeconds: number | null;
  p95Seconds: number | null;
  totalSeconds: number;
}

export function costOf(run: RecordedRun, axis: string): Cost {
  const tasks = [...run.readTasks()].filter(({ index }) => index[axis] !== undefined);
  const each = groups(tasks, ({ index }) => index[axis]).map(([, own]) =>
    sum(own.flatMap(({ attempts }) => attempts.map(({ seconds }) => seconds))),
  );
  return {
    ions: each.length,
    medianSeconds: quantile(each, 0.5),
    p95Seconds: quantile(each, 0.95),
    totalSeconds: Math.round(sum(each)),
  };
}
