import { randomBytes } from 'node:crypto';
import { closeSync, fchmodSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

const processMark = randomBytes(6).toString('hex');
let count = 0;

/** Unique among all the processes, on any machine, that share a cache. */
export function uniqueSuffix(): string {
  return `${processMark}${(count++).toString(36)}`;
}

/** A reader sees the old file or the whole new one. It needs no lock, so it holds on NFS and Lustre too. */
export function writeByRename(path: string, content: string | Iterable<string | Uint8Array>, mode?: number): void {
  const partial = `${path}.${uniqueSuffix()}.partial`;
  try {
    const file = create(partial);
    try {
      if (mode !== undefined) fchmodSync(file, mode);
      for (const part of typeof content === 'string' ? [content] : content) writeFileSync(file, part);
    } finally {
      closeSync(file);
    }
    renameSync(partial, path);
  } catch (error) {
    rmSync(partial, { force: true });
    throw error;
  }
}

function create(path: string): number {
  try {
    return openSync(path, 'w');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    mkdirSync(dirname(path), { recursive: true });
    return openSync(path, 'w');
  }
}
