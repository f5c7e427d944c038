import { copyFileSync, constants, mkdirSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** What a folder holds at any depth, in order, by the paths from it. Links are followed, and a folder's path ends in `/`. */
export function namesWithin(folder: string, prefix = ''): string[] {
  return readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      if (!isFolder(path)) return prefix + name;
      return [`${prefix}${name}/`, ...namesWithin(path, `${prefix}${name}/`)];
    });
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** Copies a file, or a folder with all that it holds. A link becomes a copy of what it leads to. */
export function copyTree(from: string, to: string): void {
  mkdirSync(isFolder(from) ? to : dirname(to), { recursive: true });
  if (!isFolder(from)) return copyFileSync(from, to, constants.COPYFILE_FICLONE);
  for (const name of readdirSync(from)) copyTree(join(from, name), join(to, name));
}
