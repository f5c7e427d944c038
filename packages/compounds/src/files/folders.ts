import { readdir, stat } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { counted, InputError } from '@ccsflow/base';
import { formatOfFile } from '@ccsflow/chem';
import { hasTableExtension, unpackedName } from '@ccsflow/tables';
import { readSource } from '@ccsflow/tables/files';
import type { Compounds, ReadOptions } from '../read/compound.ts';
import { compoundsOfSource } from '../read/source.ts';

/** Reads the structure files in and below a folder. One that cannot be read becomes a failed row. */
export async function compoundsOfFolder(folder: string, options: ReadOptions): Promise<Compounds[]> {
  const { structures: wanted, ignored } = await listFolder(folder);
  if (wanted.length === 0) {
    throw new InputError(`${folder}: the folder has no structure files. To read a table in it, name that file.`);
  }
  const notes = ignored > 0 ? [`${folder}: left out ${counted(ignored, 'file')} in no structure format.`] : [];
  const parts: Compounds[] = [{ compounds: [], columns: [], notes }];
  for (const file of wanted) {
    try {
      parts.push(await compoundsOfSource(await readSource(file), options));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const cause = error.message.replace(`${file}: `, '');
      const failed = { place: file, name: parse(file).name, error: cause, others: new Map() };
      parts.push({ compounds: [failed], columns: [], notes: [] });
    }
  }
  return parts;
}

/** Tables are ignored, because earlier results often lie in the same folder. */
export async function listFolder(folder: string): Promise<{ structures: string[]; ignored: number }> {
  const files = await filesBelow(folder);
  const structures = files.filter((file) => formatOfFile(unpackedName(file)) && !hasTableExtension(file));
  return { structures, ignored: files.length - structures.length };
}

async function filesBelow(folder: string): Promise<string[]> {
  const inOrder = new Intl.Collator('en', { numeric: true }).compare;
  const entries = (await readdir(folder, { withFileTypes: true })).sort((a, b) => inOrder(a.name, b.name));
  const files: string[][] = [];
  for (const entry of entries.filter(({ name }) => !name.startsWith('.'))) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) files.push(await filesBelow(path));
    // A link to a folder is not followed, since it may lead in a circle.
    else if (!(await stat(path).catch(() => undefined))?.isDirectory()) files.push([path]);
  }
  return files.flat();
}
