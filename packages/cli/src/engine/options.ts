import { InputError, parseMegabytes } from '@ccsflow/core';
import type { HostOptions } from '@ccsflow/host/host';
import { positiveNumber, sharedOptions } from '../command.ts';

export { cacheFolder, commandOnRun } from '@ccsflow/host/cache-folder';

export type CacheFlags = {
  cache?: string;
};

export type EngineFlags = HostOptions & {
  dryRun?: true;
  json?: true;
  quiet?: true;
};

export const withCacheOption = sharedOptions<CacheFlags>((command) =>
  command.option('--cache <dir>', 'where results and runs are kept (default: .ccsflow)'),
);

/** Adds the options that say where tasks run, and with how much. */
export const withResourceOptions = sharedOptions<HostOptions>((command) =>
  withCacheOption(command)
    .option('--cores <n>', 'the most cores to use at once (default: all)', positiveNumber('--cores', { integer: true }))
    .option('--memory <size>', 'the most memory to grant at once, such as 8GB (default: all)', size('--memory'))
    .option('--executor <name>', 'where tasks run: local (the default), slurm, or one from the configuration'),
);

/** Adds the options of every command that runs tasks. */
export const withEngineOptions = sharedOptions<EngineFlags>((command) =>
  withResourceOptions(command)
    .option('--dry-run', 'say what is cached and what would run, and run nothing')
    .option('--retry-failed', 'try again the tasks whose failure is remembered')
    .hook('postAction', async (ended) => {
      const flags = ended.opts() as EngineFlags;
      if (flags.dryRun) (await import('./forecast.ts')).printForecast(flags);
    }),
);

/** Makes a parser for an option whose value is a size. It gives megabytes. */
export function size(flag: string, { allowZero = false } = {}): (text: string) => number {
  return (text) => {
    const megabytes = parseMegabytes(text);
    if (megabytes !== undefined && (allowZero || megabytes >= 1)) return megabytes;
    throw new InputError(`${flag}: expected megabytes, or a size such as 8GB, got "${text}"`);
  };
}
