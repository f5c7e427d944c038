import { statSync } from 'node:fs';
import { resolve } from 'node:path';

/** Whether a path stands for several. A name such as `[M+H]+.xyz` stands for itself, if it is there. */
export function isGlob(path: string, folder: string): boolean {
  return /[*?]|\[.*]|\{.*}/.test(path) && !statSync(resolve(folder, path), { throwIfNoEntry: false });
}

/** The absolute paths that match, with `frame2` before `frame10`. As in a shell, `*` passes over hidden files. */
export async function matchGlob(pattern: string, folder: string, kind: 'file' | 'folder'): Promise<string[]> {
  const { globSync } = await import('tinyglobby');
  const options = { cwd: folder, expandDirectories: false, onlyDirectories: kind === 'folder' };
  const { compare } = new Intl.Collator('en', { numeric: true });
  return globSync(pattern, options)
    .map((path) => resolve(folder, path))
    .sort()
    .sort(compare);
}
