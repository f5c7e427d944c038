import { resolve } from 'node:path';
import { InputError } from '@ccsflow/base';
import { isGlob, matchGlob } from '../files/glob.ts';
import { hasFiles, kindOfPath, mapFiles } from '../schema/file-ports.ts';
import { readTexts, textsWithin, type TextSetting } from '../schema/text-values.ts';
import { itemOf, propertyType, type Schema } from '../schema/types.ts';
import type { WorkflowInput } from './plan.ts';

/**
 * An input's value as it stands in a file: text is read where it stands for another type, and paths start at `folder`.
 * `files` is given the paths that it may name.
 */
export async function readInputValue(
  { schema, readText }: Pick<WorkflowInput, 'schema' | 'readText'>,
  written: unknown,
  setting: Omit<TextSetting, 'read'> & { files?: string[] },
): Promise<unknown> {
  const { folder, files } = setting;
  const expanded = await expandGlobs(schema, written, folder);
  if (files) for (const path of pathsNamedIn(schema, expanded, folder)) files.push(path);
  const value = readText ? await readTexts(schema, expanded, { ...setting, read: readText }) : expanded;
  return mapFiles(schema, value, (path) => resolve(folder, path));
}

/** The file from which text has an input read, if it names one. The `@` may be left out where it could mean nothing else. */
export function fileNamedBy(
  { type, schema }: Pick<WorkflowInput, 'type' | 'schema'>,
  text: unknown,
): string | undefined {
  if (typeof text !== 'string') return undefined;
  if (text.startsWith('@')) return schema.type === 'array' || schema.type === 'object' ? text.slice(1) : undefined;
  return (type === 'table' || type === 'Ion[]') && /\.\w+$/.test(text) ? text : undefined;
}

/** A value's files, and each text in the place of another type, which may be a path too. */
export function pathsNamedIn(schema: Schema, value: unknown, folder: string): string[] {
  const paths = textsWithin(schema, value);
  mapFiles(schema, value, (path) => paths.push(path));
  return paths.filter((path) => path !== '').map((path) => resolve(folder, path));
}

/** In a list of files or folders, and in its place, a pattern stands for all that match it. */
export async function expandGlobs<T>(schema: Schema, value: T, folder: string): Promise<T> {
  if (!hasFiles(schema) || value === null) return value;
  const item = itemOf(schema);
  if (item.format === 'file' && (typeof value === 'string' || Array.isArray(value))) {
    const paths = [value].flat().map((path: unknown) => pathsFor(path, folder, kindOfPath(item)));
    return (await Promise.all(paths)).flat() as T;
  }
  if (typeof value !== 'object') return value;
  if (Array.isArray(value))
    return (await Promise.all(value.map((each: unknown) => expandGlobs(item, each, folder)))) as T;
  const fields = Object.entries(value).map(async ([name, field]) => [
    name,
    await expandGlobs(propertyType(schema, name), field, folder),
  ]);
  return Object.fromEntries(await Promise.all(fields)) as T;
}

async function pathsFor(path: unknown, folder: string, kind: 'file' | 'folder'): Promise<unknown[]> {
  if (typeof path !== 'string' || !isGlob(path, folder)) return [path];
  const matches = await matchGlob(path, folder, kind);
  if (matches.length === 0) throw new InputError(`No ${kind} matches ${resolve(folder, path)}`);
  return matches;
}
