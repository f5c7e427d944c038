import { createHash, hash as hashAtOnce } from 'node:crypto';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@ccsflow/base';
import { namesWithin } from './tree.ts';

export function digestText(text: string | Uint8Array): string {
  return hashAtOnce('sha256', text);
}

const known = new Map<string, { stamp: string; digest: string }>();
/** A folder with more files than this would be read anew for each task that takes it. */
const mostKnown = 500_000;
const settlingMs = 2000;

/** A file system's clock may be coarse, so a file changed this lately could change again with the same times. */
export function hasSettled(changedMs: number): boolean {
  return Date.now() - changedMs > settlingMs;
}

/** The hash of a file's content, or of a folder's names and contents. A file that many tasks take is read once. */
export function digestFile(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return digestFolder(path);
  if (!stats?.isFile()) throw new InputError(`${path}: ${stats ? 'this is not a file' : 'there is no such file'}`);
  const stamp = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  if (known.get(path)?.stamp === stamp) return known.get(path)!.digest;
  const settled = hasSettled(stats.ctimeMs);

  const hash = createHash('sha256');
  for (const chunk of chunksOf(path, stats.size)) hash.update(chunk);
  const digest = hash.digest('hex');
  if (known.size >= mostKnown) known.clear();
  if (settled) known.set(path, { stamp, digest });
  return digest;
}

function digestFolder(folder: string): string {
  const entries = namesWithin(folder).map((name) => [name, name.endsWith('/') ? '' : digestFile(join(folder, name))]);
  return digestText(JSON.stringify(entries));
}

/** Each chunk is valid only until the next is asked for. */
export function* chunksOf(path: string, expectedBytes = Infinity): Generator<Uint8Array> {
  const chunk = Buffer.allocUnsafe(Math.min(expectedBytes + 1, 1 << 20));
  const file = openSync(path, 'r');
  try {
    for (let size; (size = readSync(file, chunk)) > 0;) yield chunk.subarray(0, size);
  } finally {
    closeSync(file);
  }
}
