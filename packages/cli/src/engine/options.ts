import { InputError, parseMegabytes } from '@ccsflow/core';
import type { HostOptions } from '@ccsflow/host/host';
import type { Command, OptionValues } from '@commander-js/extra-typings';
import { positiveNumber } from '../command.ts';

export { cacheFolder, commandOnRun } from '@ccsflow/host/cache-folder';

export type CacheFlags = {
  cache?: string;
};

export type EngineFlags = HostOptions & {
  dryRun?: true;
  json?: true;
  quiet?: true;
};

export function withCacheOption<Args extends unknown[], Flags extends OptionValues>(
  command: Command<Args, Flags>,
): Command<Args, Flags & CacheFlags> {
  command.option('--cache <dir>', 'where results and runs are kept (default: .ccsflow)');
  return command as Command<Args, Flags & CacheFlags>;
}

/** Adds the options that say where tasks run, and with how much. */
export function withResourceOptions<Args extends unknown[], Flags extends OptionValues>(
  command: Command<Args, Flags>,
): Command<Args, Flags & HostOptions> {
  withCacheOption(command)
    .option('--cores <n>', 'the most cores to use at once (default: all)', positiveNumber('--cores', { integer: true }))
    .option('--memory <size>', 'the most memory to grant at once, such as 8GB (default: all)', size('--memory'))
    .option('--executor <name>', 'where tasks run: local (the default), slurm, or one from the configuration');
  return command as Command<Args, Flags & HostOptions>;
}

/** Adds the options of every command that runs tasks. */
export function withEngineOptions<Args extends unknown[], Flags extends OptionValues>(
  command: Command<Args, Flags>,
): Command<Args, Flags & EngineFlags> {
  withResourceOptions(command)
    .option('--dry-run', 'say what is cached and what would run, and run nothing')
    .option('--retry-failed', 'try again the tasks whose failure is remembered');
  return command as Command<Args, Flags & EngineFlags>;
}

/** Makes a parser for an option whose value is a size. It gives megabytes. */
export function size(flag: string, { allowZero = false } = {}): (text: string) => number {
  return (text) => {
    const megabytes = parseMegabytes(text);
    if (megabytes !== undefined && (allowZero || megabytes >= 1)) return megabytes;
    throw new InputError(`${flag}: expected megabytes, or a size such as 8GB, got "${text}"`);
  };
}
