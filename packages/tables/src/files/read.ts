import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { InputError } from '@ccsflow/base';
import { parseTable, type Table, type TableOptions } from '../read/table.ts';
import { checkSize, unpacked, type Source } from '../text/source.ts';

const causes: Record<string, string> = {
  ENOENT: 'no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'no permission to read it',
};

/** Reads a file, or standard input for `-`, and unpacks it if it is gzipped. */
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
    return await unpacked({ name, bytes: Buffer.concat(chunks) });
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`${name}: ${causes[code] ?? message}`);
  }
}

/** `parseTable`, which may also be given a path. */
export async function readTable<Role extends string>(
  input: string | Source,
  options: TableOptions<Role>,
): Promise<Table<Role>> {
  return parseTable(typeof input === 'string' ? await readSource(input) : input, options);
}
