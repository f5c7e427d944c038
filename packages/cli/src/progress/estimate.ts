import { ended, type Stage, type Tally } from './tally.ts';

export interface Estimate {
  seconds: number;
  /** Some stage has work ahead of it whose cost is still unknown. */
  atLeast: boolean;
}

/** A stage's final number of tasks, if the items that have yet to reach it fan out like those that have. */
export function expectedTasks(tally: Tally, stage: Stage): number {
  const items = stage.axis === undefined ? undefined : tally.axisSizes.get(stage.axis);
  return items ? Math.max(stage.queued, Math.round((stage.queued * items) / stage.reached.size)) : stage.queued;
}

/** The work left, at the pace so far. Cache hits are left out of the pace, or a resume would seem nearly done. */
export function estimateTimeLeft(tally: Tally, now: number): Estimate | undefined {
  let [spent, left, atLeast] = [0, 0, false];
  for (const stage of tally.stages.values()) {
    const ages = [...stage.running.values()].map((start) => now - start);
    spent += ages.reduce((total, age) => total + age, stage.seconds);
    const waiting = Math.max(0, expectedTasks(tally, stage) - ended(stage) - ages.length);
    if (stage.ran > 0) {
      const mean = stage.seconds / stage.ran;
      const share = stage.ran / (stage.ran + stage.skipped);
      left += ages.reduce((total, age) => total + Math.max(mean - age, 0), waiting * share * mean);
    } else if (stage.queued === 0 || ages.length > 0 || (waiting > 0 && stage.skipped === 0)) {
      atLeast = true;
    }
  }
  if (tally.firstStart === undefined || spent === 0 || left === 0) return undefined;
  return { seconds: (left * (now - tally.firstStart)) / spent, atLeast };
}
