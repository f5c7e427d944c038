import { stat } from 'node:fs/promises';
import { listFolder } from '@ccsflow/compounds/files';
import { checkWritable } from '@ccsflow/tables/files';

/** Makes a check of an output path against everything that `inputs` would read, in folders and on standard input too. */
export async function outputCheck(inputs: string[], extensions?: string[]): Promise<(path: string) => Promise<void>> {
  const files = [inputs, ['/dev/stdin']];
  for (const input of inputs) {
    if (!(await stat(input).catch(() => undefined))?.isDirectory()) continue;
    files.push((await listFolder(input)).structures);
  }
  return (path) => checkWritable(path, files.flat(), extensions);
}
