import { access, constants, mkdir, stat } from 'node:fs/promises';
import { dirname, extname, resolve } from 'node:path';
import { InputError } from '@ccsflow/core';

/** A reader sees the old file or the new one, never a part. Missing folders are made. */
export async function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  const { default: writeFileAtomic } = await import('write-file-atomic');
  await mkdir(dirname(path), { recursive: true });
  await writeFileAtomic(path, Buffer.from(content));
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
