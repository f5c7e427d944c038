import type { Display } from './display.ts';
import { expectedTasks } from './estimate.ts';
import { ended, type Tally } from './tally.ts';
import { duration, timing } from './text.ts';

/** For a program that draws its own bar, as the Python client does: a line of JSON for each update. */
export function jsonDisplay(tally: Tally, write: (text: string) => void): Display {
  function report(time: string, total = tally.sum((stage) => expectedTasks(tally, stage))): void {
    write(`${JSON.stringify({ progress: { done: tally.sum(ended), total, time } })}\n`);
  }
  return {
    notice: (message) => write(`${message}\n`),
    update: (now) => report(timing(tally, now)),
    finish: (now) => report(duration(now), tally.sum(ended)),
  };
}
