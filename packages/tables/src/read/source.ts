import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { InputError } from '@ccsflow/core';

/** The content of a file or of standard input, and what messages call it. */
export interface Source {
  name: string;
  bytes: Buffer;
}

export const maxBytes = 256 * 2 ** 20;

const maxCells = 50e6;

const causes: Record<string, string> = {
  ENOENT: 'no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'no permission to read it',
};

/** Reads a file, or standard input for `-`. */
export async function readSource(path: string): Promise<Source> {
  const name = path === '-' ? 'standard input' : path;
  try {
    if (path !== '-') checkSize(name, (await stat(path)).size);
    const chunks: Buffer[] = [];
    let size = 0;
    // A pipe has no size until it has been read.
    for await (const chunk of (path === '-' ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
      checkSize(name, (size += chunk.length));
      chunks.push(chunk);
    }
    return { name, bytes: Buffer.concat(chunks) };
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`${name}: ${causes[code] ?? message}`);
  }
}

/** One stray cell far from the others can make a small file into a vast table. */
export function checkExtent(name: string, rows: number, columns: number): void {
  if (rows * columns <= maxCells) return;
  throw new InputError(
    `${name}: its cells reach row ${rows} and column ${columns}, and the limit is ${maxCells / 1e6} million cells. ` +
      'Delete stray cells, or split the table.',
  );
}

export function checkSize(name: string, bytes: number): void {
  if (bytes <= maxBytes) return;
  throw new InputError(`${name}: larger than the limit of ${maxBytes / 2 ** 20} MB. Split it into several files.`);
}
