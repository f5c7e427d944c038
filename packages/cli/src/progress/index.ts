import type { WriteStream } from 'node:tty';
import type { RunEvent } from '@ccsflow/core';
import { jsonDisplay } from './json.ts';
import { plainDisplay } from './plain.ts';
import { Tally } from './tally.ts';
import { terminalDisplay } from './terminal.ts';

export interface Progress {
  onEvent(event: RunEvent): void;
  /** Leaves the terminal as it should stay. Call it before printing results. */
  close(): void;
}

const refreshSeconds = 0.2;

/** Shows a run's progress on standard error. */
export function createProgress({
  quiet = false,
  stream = process.stderr,
}: {
  quiet?: boolean;
  stream?: WriteStream;
}): Progress {
  const asJson = process.env.CCSFLOW_PROGRESS === 'json';
  if (quiet && !asJson) return { onEvent() {}, close() {} };
  const tally = new Tally();
  const redraws = !asJson && stream.isTTY && process.env.TERM !== 'dumb';
  const inLines = asJson ? jsonDisplay : plainDisplay;
  const display = redraws ? terminalDisplay(tally, stream) : inLines(tally, (text) => stream.write(text));
  const start = performance.now();
  const clock = (): number => (performance.now() - start) / 1000;
  let [updated, closed] = [0, false];
  const update = (): void => {
    updated = clock();
    if (tally.stages.size > 0) display.update(updated);
  };
  const timer = setInterval(update, refreshSeconds * 1000).unref();
  return {
    onEvent(event) {
      if (event.type === 'notice')
        return closed ? void stream.write(`${event.message}\n`) : display.notice(event.message);
      const now = clock();
      tally.record(event, now);
      // A long stretch of cache hits can keep the timer from firing.
      if (!closed && now - updated > 2 * refreshSeconds) update();
    },
    close() {
      if (closed) return;
      closed = true;
      clearInterval(timer);
      if (tally.sum((stage) => stage.queued) > 0) display.finish(clock());
    },
  };
}
