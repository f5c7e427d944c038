import { stat } from 'node:fs/promises';
import { checkWritable } from '@ccsflow/tables/files';

/** Makes a check of an output path against everything that `inputs` would read, in folders and on standard input too. */
export async function outputCheck(inputs: string[], extensions?: string[]): Promise<(path: string) => Promise<void>> {
  const files = [inputs, ['/dev/stdin']];
  for (const input of inputs) {
    if (!(await stat(input).catch(() => undefined))?.isDirectory()) continue;
    files.push((await (await import('./compounds/folders.ts')).listFolder(input)).structures);
  }
  return (path) => checkWritable(path, files.flat(), extensions);
}
