import { join } from 'node:path';
import { InputError, loadConfig, type Config, type ExecutorFactory, type ExecutorKind } from '@ccsflow/core';
import { installFolder } from './installation.ts';

/** Every executor but the local one, each loaded on first use. The name is also that of its configuration section. */
const executors = {
  async slurm() {
    const { slurmExecutor } = await import('@ccsflow/executor-slurm');
    return slurmExecutor([process.execPath, join(installFolder, 'dist/slurm-worker.js')]);
  },
} satisfies Record<string, () => Promise<ExecutorKind>>;

export type ExecutorName = 'local' | keyof typeof executors;

export const executorNames = ['local', ...Object.keys(executors)] as ExecutorName[];

/** The user's configuration, with every executor's section checked. */
export function readConfig(): Promise<Config> {
  return loadConfig(executors);
}

/** The local executor has no factory here, because the engine makes it by default. */
export async function chooseExecutor(
  name: ExecutorName = 'local',
  config: Config,
): Promise<{ factory?: ExecutorFactory; outlivesDriver: boolean }> {
  if (!executorNames.includes(name)) {
    throw new InputError(`executor: expected one of ${executorNames.join(', ')}, got "${name}"`);
  }
  if (name === 'local') return { outlivesDriver: false };
  const kind = await executors[name]();
  return { factory: kind.open(config.executors[name] ?? {}), outlivesDriver: kind.outlivesDriver };
}
