import { existsSync, statSync } from 'node:fs';
import {
  executeWorkflow,
  forecastWorkflow,
  type RunOptions,
  type FinishedRun,
  type Workflow,
} from '@ccsflow/core/engine';
import { openHost } from '@ccsflow/host/host';
import type { Runner } from '@ccsflow/host/runner';
import { exitStatus } from '../command.ts';
import { createProgress } from '../progress/index.ts';
import { currentArguments } from './invocation.ts';
import type { EngineFlags } from './options.ts';

/** Runs the application's workflows as the flags say. */
export function runnerFor(flags: EngineFlags): Runner {
  return {
    dryRun: flags.dryRun ?? false,
    run: (workflow, inputs, options) => runWorkflow(workflow, inputs, flags, options),
  };
}

/** Runs a workflow for a command, with progress and Ctrl-C. With `--dry-run`, it only adds to the forecast. */
export async function runWorkflow(
  workflow: Workflow,
  inputs: Record<string, unknown>,
  flags: EngineFlags,
  {
    onEvent,
    weight = 1,
    ...more
  }: Pick<RunOptions, 'onEvent' | 'stream' | 'onAxis' | 'outDir' | 'protectedFiles'> & { weight?: number } = {},
): Promise<FinishedRun | undefined> {
  const { setting, outlivesDriver } = await openHost({ ...flags, memory: flags.memory && Math.floor(flags.memory) });
  if (flags.dryRun) {
    const sample = more.stream && weight !== 1 ? { axis: more.stream.axis, weight } : undefined;
    const { addForecast } = await import('./forecast.ts');
    return addForecast(await forecastWorkflow(workflow, inputs, { ...setting, sample }), sample !== undefined);
  }

  // A lost connection, or a login node that ends long processes, must leave the jobs running for `resume`.
  const stopSignals = outlivesDriver ? ['SIGINT'] : ['SIGINT', 'SIGTERM', 'SIGHUP'];
  const controller = new AbortController();
  function interrupt(): void {
    // A second Ctrl-C does not wait. The watchdog still stops the children.
    if (controller.signal.aborted && performance.now() - interruptedAt > 1000) process.exit(exitStatus.interrupted);
    if (!controller.signal.aborted) interruptedAt = performance.now();
    controller.abort();
  }
  let interruptedAt = 0;
  let remembered = 0;
  const progress = createProgress(flags);
  for (const name of stopSignals) process.on(name, interrupt);
  try {
    return await executeWorkflow(workflow, inputs, {
      ...setting,
      ...more,
      // A table of compounds, say, is no input of the workflow itself.
      protectedFiles: [...(more.protectedFiles ?? []), ...currentArguments().filter(isFile)],
      signal: controller.signal,
      invocation: { args: currentArguments(), cwd: process.cwd() },
      onEvent(event) {
        progress.onEvent(event);
        if ('remembered' in event) remembered++;
        onEvent?.(event);
      },
    });
  } catch (error) {
    if (!controller.signal.aborted) throw error;
    throw new DOMException('Interrupted. What had finished is kept: run the same command to go on.', 'AbortError');
  } finally {
    progress.close();
    if (remembered > 0) {
      const failures = remembered === 1 ? '1 failure is' : `${remembered} failures are`;
      process.stderr.write(
        `${failures} remembered from an earlier run, in the cache. Give --retry-failed to try again.\n`,
      );
    }
    for (const name of stopSignals) process.off(name, interrupt);
  }
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}
