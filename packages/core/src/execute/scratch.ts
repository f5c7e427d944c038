import { mkdirSync, mkdtempSync, rmdirSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { guardFolder } from './watchdog.ts';

let root: string | undefined;
let count = 0;

/** Makes an empty folder under TMPDIR that does not outlive this process. */
export function makeScratch(): string {
  const folder = join((root ??= makeRoot()), String(++count));
  try {
    mkdirSync(folder);
    return folder;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    // Something has tidied TMPDIR during a long run.
    root = undefined;
    return makeScratch();
  }
}

function makeRoot(): string {
  const folder = mkdtempSync(resolve(tmpdir(), 'ccsflow-'));
  guardFolder(folder);
  process.once('exit', () => {
    try {
      rmSync(folder, { recursive: true, force: true });
    } catch {
      // The watchdog tries again, after it has stopped whatever is writing there.
    }
  });
  return folder;
}

/** Never fails: a result is worth more than a tidy TMPDIR, and the end of the process brings another try. */
export async function removeScratch(folder: string): Promise<void> {
  try {
    // One system call, for the many tasks that leave nothing.
    rmdirSync(folder);
  } catch {
    await rm(folder, { recursive: true, force: true, maxRetries: 2 }).catch(() => {});
  }
}
