import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { unlessThrown } from '@ccsflow/base';
import { guardFolder } from './watchdog.ts';

let root: string | undefined;
let count = 0;
/** Folders that were left empty. Renaming one costs far less than removing it and making another. */
const spares: string[] = [];

/** Makes an empty folder under TMPDIR that does not outlive this process. */
export function makeScratch(): string {
  const spare = spares.pop();
  if (spare !== undefined && existsSync(spare)) return spare;
  const folder = unusedPath();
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

function unusedPath(): string {
  return join((root ??= makeRoot()), String(++count));
}

function makeRoot(): string {
  const folder = mkdtempSync(resolve(tmpdir(), 'ccsflow-'));
  guardFolder(folder);
  // If this fails the watchdog tries again, after it has stopped whatever is writing there.
  process.once('exit', () => unlessThrown(() => rmSync(folder, { recursive: true, force: true })));
  return folder;
}

/** Never fails: a result is worth more than a tidy TMPDIR. */
export async function removeScratch(folder: string): Promise<void> {
  try {
    if (readdirSync(folder).length > 0) return await rm(folder, { recursive: true, force: true, maxRetries: 2 });
    // Under its old name, a node that has outlived its task could still write there.
    const spare = unusedPath();
    renameSync(folder, spare);
    spares.push(spare);
  } catch {
    // The end of the process brings another try.
  }
}
