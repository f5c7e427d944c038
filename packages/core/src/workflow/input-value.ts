import { resolve } from 'node:path';
import { mapFiles } from '../schema/file-ports.ts';
import { readTexts, type TextSetting } from '../schema/text-values.ts';
import type { WorkflowInput } from './plan.ts';

/** An input's value as it stands in a file: text is read where it stands for another type, and paths start at `folder`. */
export async function readInputValue(
  { schema, readText }: Pick<WorkflowInput, 'schema' | 'readText'>,
  written: unknown,
  setting: Omit<TextSetting, 'read'>,
): Promise<unknown> {
  const value = readText ? await readTexts(schema, written, { ...setting, read: readText }) : written;
  return mapFiles(schema, value, (path) => resolve(setting.folder, path));
}
