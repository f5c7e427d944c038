import { resolve } from 'node:path';
import { tasksAmong, type Chain } from '../steps/chain.ts';
import type { TaskOutcome } from '../store/outcome.ts';
import { Store } from '../store/store.ts';
import { Launcher } from '../tasks/launcher.ts';
import { createLocalExecutor } from '../tasks/local-executor.ts';
import type { Workplace } from '../tasks/perform.ts';
import { CacheRecall } from '../tasks/recall.ts';
import { TaskRunner } from '../tasks/task-runner.ts';
import type { Task } from '../tasks/task.ts';
import { loadWorkflow } from '../workflow/load.ts';
import type { Step, Workflow } from '../workflow/plan.ts';
import { digestPlan, evaluateItem, type ChainOrder } from './chain-item.ts';

/** By the cache and the digest of the driver's plan. */
const prepared = new Map<string, Promise<{ workflow: Workflow; store: Store }>>();

/**
 * Takes one item through its chain on one core. Each task commits its own result, so a kill loses only the one in
 * flight. The outputs are the chain's report. After an error the driver takes the item task by task.
 */
export async function performChain(task: Task, workplace: Workplace): Promise<TaskOutcome> {
  const start = performance.now();
  const order = task.inputs as unknown as ChainOrder;
  const { signal = new AbortController().signal } = workplace;
  const name = `${workplace.cacheFolder} ${order.digest}`;
  if (!prepared.has(name)) prepared.set(name, prepare(order, workplace));
  try {
    const { workflow, store } = await prepared.get(name)!;
    const chain = chainIn(workflow, order.chain);
    const located = new Map(tasksAmong(chain.steps).map(({ action }, at) => [action.definition, order.programs[at]!]));
    const executor = createLocalExecutor({ ...workplace, ...task.resources });
    const runner = new TaskRunner({
      programs: { of: async (definition) => located.get(definition)! },
      recall: new CacheRecall(store, order.retryFailed),
      launcher: new Launcher({ ...workplace, executor, signal, notice() {} }),
      signal,
    });
    const report = await evaluateItem({ workflow, chain, runner, places: 1 }, order, signal);
    const seconds = (performance.now() - start) / 1000;
    // The executor knows what to do about a task that was killed, or ran out of memory, but not about a chain.
    if (report.failures.some(({ failure }) => failure.accident))
      return { error: 'one of its tasks met with an accident', cause: 'killed', seconds };
    return { outputs: report, seconds };
  } catch (error) {
    if (signal.aborted) throw error;
    return { error: (error as Error).message, cause: 'set-up', seconds: 0 };
  }
}

function chainIn(workflow: Workflow, { steps, needs, gives, onlyRecorded }: ChainOrder['chain']): Chain {
  const at = (orders: number[]): Step[] => orders.map((order) => workflow.steps[order]!);
  const axis = at(steps)[0]!.axes[0]!;
  return { axis, steps: at(steps), needs: at(needs), gives: at(gives), onlyRecorded: at(onlyRecorded) };
}

async function prepare(
  { files: [named, file], digest, sharedCaches }: ChainOrder,
  { plugins, cacheFolder }: Workplace,
): Promise<{ workflow: Workflow; store: Store }> {
  // Messages name the file as the user did.
  const workflow = await loadWorkflow(resolve(named) === file ? named : file, plugins);
  if (digestPlan(workflow) !== digest) throw new Error(`${named} has been edited since the run began`);
  return { workflow, store: new Store(cacheFolder, { sharedCaches }) };
}
