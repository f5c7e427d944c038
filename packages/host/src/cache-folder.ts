import { resolve } from 'node:path';
import { InputError, shellQuote } from '@ccsflow/core';
import { readConfig } from './executors.ts';

/** From `--cache`, then CCSFLOW_CACHE, then the configuration. */
export async function cacheFolder({ cache }: { cache?: string }): Promise<string> {
  if (cache === '') throw new InputError('--cache: expected a folder, got nothing');
  return resolve(cache ?? (process.env.CCSFLOW_CACHE || (await readConfig()).cache) ?? '.ccsflow');
}

/** A command on a run, for the user to copy. */
export function commandOnRun(command: string, run: string, { cache }: { cache?: string }): string {
  return `ccsflow ${command} ${run}${cache === undefined ? '' : ` --cache ${shellQuote(cache)}`}`;
}
