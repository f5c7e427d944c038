import { availableParallelism, totalmem } from 'node:os';
import { interruption } from '../errors/fault.ts';
import type { Resources } from '../plugin/resources.ts';
import { closeIdleSpawners } from '../processes/spawner.ts';
import { closeIdleProcesses } from '../processes/warm-process.ts';
import { performInWorker } from './chain-process.ts';
import type { Executor, ExecutorSetting } from './executor.ts';
import { performTask } from './perform.ts';

type LocalSetting = Pick<ExecutorSetting, 'cacheFolder' | 'plugins' | 'cores' | 'memory' | 'chainCommand'>;
type Amount = Pick<Resources, 'cores' | 'memory'>;

/** With fewer, the driver keeps them busy by itself, and a process for each would only take memory. */
const fewestCoresForChains = 16;

/**
 * Runs tasks on this machine, within its cores and memory. Tasks start strictly in the order given: one that does not
 * fit yet holds back those behind it, so small tasks can never starve a large one.
 */
export function createLocalExecutor(
  { cacheFolder, plugins, cores, memory, chainCommand }: LocalSetting,
  perform = performTask,
): Executor {
  const limits = { cores: cores ?? availableParallelism(), memory: memory ?? machineMegabytes() };
  const free = { ...limits };
  const waiting = new Set<Amount & { start(): void }>();

  function startWhatFits(): void {
    for (const next of waiting) {
      if (next.cores > free.cores || next.memory > free.memory) return;
      waiting.delete(next);
      free.cores -= next.cores;
      free.memory -= next.memory;
      next.start();
    }
  }

  return {
    // No more than can start at once, so that the scheduler chooses what comes next as late as it can.
    capacity: limits.cores,
    limits,
    ...(chainCommand &&
      limits.cores >= fewestCoresForChains && {
        // A chain has one core, so there must be several for each.
        chains: { fewestItems: Math.max(100, 4 * limits.cores), takes: () => true },
      }),
    async run(task, { signal, started }) {
      const taken = {
        cores: Math.min(task.resources.cores, limits.cores),
        memory: Math.min(Math.ceil(task.resources.memory), limits.memory),
      };
      await new Promise<void>((start) => {
        waiting.add({ ...taken, start });
        startWhatFits();
      });
      try {
        if (signal.aborted) throw interruption();
        started();
        if (task.isChain && chainCommand)
          return await performInWorker(task, [...chainCommand, cacheFolder, process.cwd()], signal);
        return await perform(task, { plugins, cacheFolder, signal });
      } finally {
        free.cores += taken.cores;
        free.memory += taken.memory;
        startWhatFits();
      }
    },
    close: async () => void (await Promise.all([closeIdleProcesses(), closeIdleSpawners()])),
  };
}

function machineMegabytes(): number {
  return Math.floor(Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 20);
}
