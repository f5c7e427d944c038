import { expectedTasks } from './estimate.ts';
import type { Display } from './display.ts';
import { ended, type Stage, type Tally } from './tally.ts';
import { duration, timing } from './text.ts';

const shortestGapSeconds = 5;
const longestGapSeconds = 600;

/** Lines for a log. They thin out as the run goes on, so that a week's run leaves about a thousand. */
export function plainDisplay(tally: Tally, write: (text: string) => void): Display {
  let due = shortestGapSeconds;
  const total = (): string =>
    counts({
      done: tally.sum((stage) => stage.ran),
      running: tally.sum((stage) => stage.running.size),
      cached: tally.sum((stage) => stage.cached),
      failed: tally.sum((stage) => stage.failed),
    });
  const position = (stage: Stage): string => `${stage.id} ${ended(stage)}/${expectedTasks(tally, stage)}`;
  return {
    notice: (message) => write(`${message}\n`),
    update(now) {
      if (now < due) return;
      due = now + Math.min(Math.max(now / 5, shortestGapSeconds), longestGapSeconds);
      const active = [...tally.stages.values()].filter((stage) => stage.running.size > 0).map(position);
      write(`[${timing(tally, now)}] ${total()}${active.length > 0 ? ` (${active.join(', ')})` : ''}\n`);
    },
    finish: (now) => write(`[${duration(now)}] ${total()}\n`),
  };
}

function counts(byName: Record<string, number>): string {
  return Object.entries(byName)
    .filter(([name, count]) => count > 0 || name === 'done')
    .map(([name, count]) => `${count} ${name}`)
    .join(', ');
}
