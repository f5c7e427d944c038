import type { RunEvent } from '@ccsflow/core';

export interface Progress {
  onEvent(event: RunEvent): void;
  /** Leaves the terminal as it should stay. Call it before printing results. */
  close(): void;
}

/** Shows a run's progress on standard error. */
export function createProgress({ quiet = false }: { quiet?: boolean }): Progress {
  return {
    onEvent(event) {
      if (!quiet && event.type === 'notice') process.stderr.write(`${event.message}\n`);
    },
    close() {},
  };
}
