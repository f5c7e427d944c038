import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { InputError } from '@ccsflow/base';
import { userConfigFile } from './folders.ts';
import type { Config, SectionLoaders } from './schema.ts';

/**
 * Reads the file that CCSFLOW_CONFIG names, or else the working folder's, or else the user's. A caller that wants only
 * the programs may leave out `executors`, whose sections then go unchecked.
 */
export async function loadConfig(executors?: SectionLoaders): Promise<Config> {
  const named = process.env.CCSFLOW_CONFIG;
  const file = named ? resolve(named) : [resolve('ccsflow.config.yaml'), userConfigFile()].find(existsSync);
  if (file === undefined) return { programs: {}, executors: {} };
  const bytes = await readFile(file).catch(({ code }: NodeJS.ErrnoException) => {
    throw new InputError(`${file}: cannot read this configuration file (${code})`);
  });
  const { parseConfig } = await import('./parse.ts');
  return parseConfig(bytes, file, executors);
}
