import {
  copyFileSync,
  constants,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/**
 * The files and folders in a folder at any depth, in order, by their paths from it. A folder's ends in `/`. Links are
 * followed. What has no content is left out: a socket, a link to nothing, or one back to a folder that it lies in.
 */
export function namesWithin(folder: string, prefix = '', outerFolders: string[] = []): string[] {
  const passed = [...outerFolders, realpathSync(folder)];
  return readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      const stats = statSync(path, { throwIfNoEntry: false });
      if (stats?.isFile()) return prefix + name;
      if (!stats?.isDirectory() || passed.includes(realpathSync(path))) return [];
      return [`${prefix}${name}/`, ...namesWithin(path, `${prefix}${name}/`, passed)];
    });
}

/** Where the links in a folder point, at any depth. None for a file. */
export function linkTargetsIn(folder: string): string[] {
  return (isFolder(folder) ? namesWithin(folder) : [])
    .map((name) => resolve(folder, name))
    .filter((path) => lstatSync(path).isSymbolicLink())
    .map((link) => resolve(dirname(link), readlinkSync(link)));
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** Copies a file, or a folder with all that it holds. A link becomes a copy of what it leads to. */
export function copyTree(from: string, to: string): void {
  mkdirSync(isFolder(from) ? to : dirname(to), { recursive: true });
  if (!isFolder(from)) return copyFileSync(from, to, constants.COPYFILE_FICLONE);
  for (const name of namesWithin(from)) {
    if (name.endsWith('/')) mkdirSync(join(to, name), { recursive: true });
    else copyFileSync(join(from, name), join(to, name), constants.COPYFILE_FICLONE);
  }
}
