import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeUnicode } from '../files/text.ts';
import { isFolder, namesWithin } from '../files/tree.ts';

const importStatement = /(?:^|[;:])[ \t]*(?:from[ \t]+(\w+)|import[ \t]+([\w., \t]+))/gm;

/**
 * The modules and packages in `folder` that a script imports, and that those import in turn: their text, by their paths
 * from there. They go with the script, into its key and to wherever it runs.
 */
export function modulesImportedBy(
  text: string,
  folder: string,
  found: Record<string, string> = {},
): Record<string, string> {
  for (const [, source, list = ''] of text.matchAll(importStatement)) {
    const names = source ? [source] : list.split(',').flatMap((part) => /\w+/.exec(part)?.[0] ?? []);
    for (const file of names.flatMap((name) => filesOfModule(name, folder))) {
      if (file in found) continue;
      found[file] = decodeUnicode(readFileSync(join(folder, file)));
      modulesImportedBy(found[file], folder, found);
    }
  }
  return found;
}

function filesOfModule(name: string, folder: string): string[] {
  if (statSync(join(folder, `${name}.py`), { throwIfNoEntry: false })?.isFile()) return [`${name}.py`];
  if (!isFolder(join(folder, name))) return [];
  return namesWithin(join(folder, name), `${name}/`).filter((file) => file.endsWith('.py'));
}
