import { readdirSync } from 'node:fs';

/** None for a folder that is absent, or that is someone else's and closed. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
