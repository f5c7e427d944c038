import { statSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { alternatives, itemOf, propertyType, schemasWith, type Schema } from './types.ts';

type Change = (path: string, at: (string | number)[], schema: Schema) => unknown;

/** Among a task's raw files, each file that it gives has a numbered folder in this one. */
export const outputFilesFolder = '.outputs';

export const hasFiles = schemasWith('"format":"file"');

/** The value with each `file` in it changed. Parts that do not fit the schema are left for the validator. */
export function mapFiles<T>(schema: Schema, value: T, change: Change, at: (string | number)[] = []): T {
  if (!hasFiles(schema)) return value;
  for (const option of alternatives(schema).filter(hasFiles)) {
    if (typeof value === 'string' && option.format === 'file' && !isOtherChoice(schema, value))
      return change(value, at, option) as T;
    if (Array.isArray(value) && option.type === 'array') {
      const schemaAt = (index: number): Schema =>
        Array.isArray(option.items) ? (option.items[index] ?? {}) : itemOf(option);
      return value.map((item, index) => mapFiles(schemaAt(index), item, change, [...at, index])) as T;
    }
    if (value && typeof value === 'object' && !Array.isArray(value) && option.type === 'object') {
      const fields = Object.entries(value).map(([name, field]) => [
        name,
        mapFiles(propertyType(option, name), field, change, [...at, name]),
      ]);
      return Object.fromEntries(fields) as T;
    }
  }
  return value;
}

export function kindOfPath({ title }: Schema): 'file' | 'folder' {
  return title === 'folder' ? 'folder' : 'file';
}

/** What is wrong with each of a value's files and folders: it is not there, or is of the other kind. */
export function faultsInPaths(schema: Schema, value: unknown, folder: string): string[] {
  const faults: string[] = [];
  mapFiles(schema, value, (path, _, type) => {
    const stats = statSync(resolve(folder, path), { throwIfNoEntry: false });
    const found = stats?.isDirectory() ? 'folder' : 'file';
    if (!stats) faults.push(`${path}: there is no such ${kindOfPath(type)}`);
    else if (!stats.isFile() && !stats.isDirectory()) faults.push(`${path}: this is not a plain file`);
    // A script's inputs have no title, and may be either.
    else if (type.title && found !== kindOfPath(type))
      faults.push(`${path}: this is a ${found}, but its type is ${type.title}, not ${found}`);
  });
  return faults;
}

/** Only absolute ones: a list that mixes text and files has the type of both. */
export function pathsIn(schema: Schema | undefined, value: unknown): string[] {
  const paths: string[] = [];
  if (schema) mapFiles(schema, value, (path) => isAbsolute(path) && paths.push(path));
  return paths;
}

/** A port may take either one of a few names or a file. */
function isOtherChoice(schema: Schema, value: string): boolean {
  return alternatives(schema).some((option) => option.const === value || option.enum?.includes(value));
}
