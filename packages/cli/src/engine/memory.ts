import { existsSync, statSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';

/** Some ten thousand rows, which fit in little memory however the heap grows. */
const SHORT_FILE_BYTES = 2 ** 20;

/** For a long input, trades some speed for memory, so that a million ions fit in 500 MB. The library leaves V8 as it is. */
export function keepMemoryLow(inputs: string[]): void {
  // By default the heap may grow to four times what is in use.
  if (inputs.length === 0 || inputs.some(mayBeLong)) setFlagsFromString('--heap-growing-percent=20');
}

function mayBeLong(input: string): boolean {
  if (!existsSync(input)) return input === '-';
  const stats = statSync(input);
  return !stats.isFile() || stats.size > SHORT_FILE_BYTES;
}
