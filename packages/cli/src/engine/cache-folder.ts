import { resolve } from 'node:path';
import { InputError, loadConfig } from '@ccsflow/core';

/** From `--cache`, then CCSFLOW_CACHE, then the configuration. */
export async function cacheFolder({ cache }: { cache?: string }): Promise<string> {
  if (cache === '') throw new InputError('--cache: expected a folder, got nothing');
  return resolve(cache ?? (process.env.CCSFLOW_CACHE || (await loadConfig()).cache) ?? '.ccsflow');
}
