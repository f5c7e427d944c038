import { access, constants, realpath, stat } from 'node:fs/promises';
import { dirname, extname, resolve } from 'node:path';
import { InputError, NodeFailure, writeByRename } from '@ccsflow/core';
import { hasResults, type LongSheet } from '../write/sheet.ts';
import { formatTable, type Pieces } from '../write/table.ts';

/** Writes the format that the extension names. `hasAnyResult` is for a table that has no `status` to say so. */
export async function writeTable(path: string, sheet: LongSheet, hasAnyResult?: boolean): Promise<void> {
  await keepEarlierResults(path, sheet, hasAnyResult);
  await writeAtomically(path, await formatTable(path, sheet));
}

/** A reader sees the old file or the new one, never a part. A link to the old one, and its permissions, stay. */
export async function writeAtomically(path: string, content: string | Uint8Array | Pieces): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  try {
    writeByRename(target, content instanceof Uint8Array ? [content] : content, existing?.mode);
  } catch (error) {
    throw (error as NodeJS.ErrnoException).syscall ? cannotWrite(path, error as Error) : error;
  }
}

/** Refuses to replace a file by a table in which every row failed, or which has none. */
export async function keepEarlierResults(
  path: string,
  sheet: LongSheet,
  hasAnyResult = hasResults(sheet),
): Promise<void> {
  if (hasAnyResult || !(await stat(path).catch(() => undefined))?.size) return;
  const [first] = sheet.rows;
  const cause = first?.message ? ` The first row failed with: ${first.message}` : '';
  throw new NodeFailure(`No row has a result, so ${path} stays as it was.${cause}`);
}

const causes: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full (your quota is used up)',
  EFBIG: 'the file is too large for this disk, or for the limit on your files',
};

/** The system's error, in words that name the place and the cause. */
export function cannotWrite(place: string, error: NodeJS.ErrnoException): NodeJS.ErrnoException {
  const { code = '', syscall, message } = error;
  const cause = code in causes ? `${causes[code]} (${code}). Make room, and run the command again.` : message;
  return Object.assign(new Error(`Cannot write to ${place}: ${cause}`), { code, syscall });
}

/** Refuses, before any work is done, a path that could not be written or that is one of the `inputs`. */
export async function checkWritable(path: string, inputs: string[] = [], extensions?: string[]): Promise<void> {
  const refuse = (cause: string): never => {
    throw new InputError(`Cannot write ${path}: ${cause}`);
  };
  if (extensions && !extensions.includes(extname(path).toLowerCase())) {
    refuse(`its extension chooses the format, and must be one of ${extensions.join(', ')}`);
  }
  const inspect = (file: string) => stat(file, { bigint: true }).catch(() => undefined);
  const existing = await inspect(path);
  if (existing) {
    if (!existing.isFile()) refuse(existing.isDirectory() ? 'it is a folder' : 'it is not a plain file');
    for (const input of inputs) {
      const read = await inspect(input);
      if (read?.ino === existing.ino && read.dev === existing.dev) refuse('it is also an input. Choose another name.');
    }
    await access(path, constants.W_OK).catch(() => refuse('it is read-only'));
  }
  let folder = dirname(resolve(path));
  while (!(await inspect(folder))) folder = dirname(folder);
  if (!(await stat(folder)).isDirectory()) refuse(`${folder} is not a folder`);
  await access(folder, constants.W_OK).catch(() => refuse(`no permission to write in ${folder}`));
}
