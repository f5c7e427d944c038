// Where things lie in a checkout. It imports nothing but Node, because it is used before anything is installed.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const dist = join(root, 'dist');
export const tsc = join(root, 'node_modules/typescript-native/bin/tsc');

export class SetUpError extends Error {}

/** @param {string} path */
export function fileStamp(path) {
  const { size, mtimeMs } = statSync(path, { throwIfNoEntry: false }) ?? {};
  return `${path} ${size} ${mtimeMs}\n`;
}
