import { readdirSync } from 'node:fs';
import { unlessThrown } from '@ccsflow/base';

/** None for a folder that is absent, or that is someone else's and closed. */
export function namesIn(folder: string): string[] {
  return unlessThrown(() => readdirSync(folder)) ?? [];
}
