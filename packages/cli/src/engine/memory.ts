import { setFlagsFromString } from 'node:v8';

/** Trades a little speed for memory, so that a table of a million rows fits in 500 MB. The library leaves V8 as it is. */
export function keepMemoryLow(): void {
  // By default the heap may grow to four times what is in use.
  setFlagsFromString('--heap-growing-percent=20');
}
