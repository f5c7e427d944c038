import { join } from 'node:path';
import { InputError } from '@ccsflow/core';
import type { RunOptions } from '@ccsflow/core/engine';
import { cacheFolder } from './cache-folder.ts';
import { chooseExecutor, readConfig, type ExecutorName } from './executors.ts';
import { ccsflowVersion, installFolder } from './installation.ts';
import { builtInPlugins } from './plugins.ts';

/** What a command's flags, a script and the server may all say about where tasks run. */
export type HostOptions = {
  /** As `--cache`. */
  cache?: string;
  /** As `--executor`, with its settings from the configuration file. */
  executor?: ExecutorName;
  cores?: number;
  /** Megabytes. */
  memory?: number;
  retryFailed?: boolean;
};

export interface Host {
  /** For `executeWorkflow`. The caller adds its own signal and listeners. */
  setting: RunOptions;
  /** Whether tasks go on when this process is ended, as a cluster's jobs do. */
  outlivesDriver: boolean;
}

/** Puts the configuration, the cache, the built-in plugins and the executor together. */
export async function openHost(options: HostOptions): Promise<Host> {
  const { cores, memory, retryFailed } = options;
  for (const [name, amount] of Object.entries({ cores, memory })) {
    if (amount !== undefined && !(Number.isInteger(amount) && amount > 0)) {
      throw new InputError(`${name}: expected a whole number above 0, got ${amount}`);
    }
  }
  const config = await readConfig();
  const { factory, outlivesDriver } = await chooseExecutor(options.executor, config);
  const setting = {
    cacheFolder: await cacheFolder(options),
    config,
    plugins: builtInPlugins,
    executor: factory,
    chainCommand: factory ? undefined : [process.execPath, join(installFolder, 'dist/chain-worker.js')],
    cores,
    memory,
    retryFailed,
    ccsflow: ccsflowVersion(),
  };
  return { setting, outlivesDriver };
}
