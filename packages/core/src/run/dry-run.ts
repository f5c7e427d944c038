import { ProgramSet } from '../programs/program-set.ts';
import { RunAccount } from '../steps/account.ts';
import { Evaluation } from '../steps/evaluation.ts';
import { GivenFiles } from '../steps/given-files.ts';
import { Store } from '../store/store.ts';
import { CacheRecall } from '../tasks/recall.ts';
import { TaskAccount } from '../tasks/task-account.ts';
import { TaskRunner } from '../tasks/task-runner.ts';
import { allReferences, type Step, type Workflow } from '../workflow/plan.ts';
import { cachesOf } from './caches.ts';
import { checkInputs, checkBeforeRun, readTextInputs } from './check-before-run.ts';
import type { RunOptions } from './run.ts';
import { Scheduler } from './scheduler.ts';
import { untilStopped } from './until-stopped.ts';

export interface NodeForecast {
  node: string;
  uses: string;
  cached: number;
  wouldRun: number;
  /** Tasks whose inputs come from one that would run. A fan-out of unknown size counts as one. */
  unknown: number;
  /** Remembered failures. */
  failed: number;
  skipped: number;
}

interface ForecastOptions extends RunOptions {
  /** The items along this axis are a sample, and each stands for `weight` of them. */
  sample?: { axis: string; weight: number };
}

const kinds = ['cached', 'wouldRun', 'unknown', 'failed', 'skipped'] as const;

/** Follows the workflow as far as the cache can take it. It runs, fetches and writes nothing. */
export async function forecastWorkflow(
  workflow: Workflow,
  given: Record<string, unknown>,
  options: ForecastOptions,
): Promise<NodeForecast[]> {
  const inputs = checkInputs(workflow, await readTextInputs(workflow, given));
  const forecasts = new Map<string, NodeForecast>();
  for (const { id, action } of workflow.steps) {
    if (action.kind === 'task')
      forecasts.set(id, { node: id, uses: action.uses, cached: 0, wouldRun: 0, unknown: 0, failed: 0, skipped: 0 });
  }
  function count(node: string, what: (typeof kinds)[number]): void {
    const forecast = forecasts.get(node);
    if (forecast) forecast[what]++;
  }
  return untilStopped(options.signal, async (stop) => {
    const { signal } = stop;
    const { config, retryFailed = false } = options;
    const { cacheFolder, sharedCaches } = cachesOf(options, () => {});
    const programs = new ProgramSet({ config, workflowFile: workflow.file, signal, fetch: false });
    await checkBeforeRun(workflow, inputs, programs, !options.executor);
    const recall = new CacheRecall(new Store(cacheFolder, { sharedCaches, isReadOnly: true }), retryFailed);
    const runner = new TaskRunner({ programs, recall, signal });
    const tasks = new TaskAccount((event) => {
      if (event.type === 'task-ended' && event.outcome !== 'ran') count(event.node, event.outcome);
    });
    const account = new RunAccount(workflow, tasks, { onUndone: count });
    const known = new Map([[workflow.steps[0]!, inputs]]);
    const evaluation = new Evaluation(runner, account, GivenFiles.of(workflow, inputs), programs);
    await new Scheduler(stepsBehindTasks(workflow), known, evaluation).run(1, stop);
    const { axis, weight = 1 } = options.sample ?? {};
    for (const { id, axes } of workflow.steps) {
      const forecast = axes.some(({ name }) => name === axis) && forecasts.get(id);
      if (forecast) for (const kind of kinds) forecast[kind] = Math.round(forecast[kind] * weight);
    }
    return [...forecasts.values()];
  });
}

/** The tasks and all that they need, without the steps that only lead to outputs. */
export function stepsBehindTasks({ steps }: Workflow): Step[] {
  const needed = new Set(steps.filter((step) => step.action.kind === 'task' || step === steps[0]));
  for (const step of needed) {
    for (const reference of allReferences(step)) needed.add(reference.step);
    for (const { list, gate = list } of [...step.axes, ...step.gathered]) needed.add(list).add(gate);
  }
  return steps.filter((step) => needed.has(step));
}
