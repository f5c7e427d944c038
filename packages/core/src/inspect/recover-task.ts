import { InputError } from '@ccsflow/base';
import { PluginSet } from '../nodes/plugin-set.ts';
import { ProgramSet } from '../programs/program-set.ts';
import type { RecordedRun, TaskRecord } from '../record/format.ts';
import { taskName } from '../record/task-lines.ts';
import { checkInputs } from '../run/check-before-run.ts';
import { stepsBehindTasks } from '../run/dry-run.ts';
import type { RunOptions } from '../run/run.ts';
import { Scheduler } from '../run/scheduler.ts';
import { untilStopped } from '../run/until-stopped.ts';
import { RunAccount } from '../steps/account.ts';
import { Evaluation } from '../steps/evaluation.ts';
import { GivenFiles } from '../steps/given-files.ts';
import { Store } from '../store/store.ts';
import { recordedRecall } from '../tasks/recall.ts';
import { TaskAccount } from '../tasks/task-account.ts';
import { TaskRunner } from '../tasks/task-runner.ts';
import { loadWorkflow } from '../workflow/load.ts';
import type { TaskAction } from '../workflow/plan.ts';
import { relocate } from './relocate.ts';

type Setting = Pick<RunOptions, 'cacheFolder' | 'plugins' | 'config'>;

interface RecoveredTask {
  action: TaskAction;
  /** The inputs of each attempt. */
  attempts: Record<string, unknown>[];
}

/** What a recorded task was given. The cache has only hashes of that, so the run is gone through again from its results. */
export async function recoverTask(run: RecordedRun, task: TaskRecord, setting: Setting): Promise<RecoveredTask> {
  const name = taskName(task);
  const call = run.readCalls().find((each) => taskName(each) === name);
  if (call) {
    const plugins = new PluginSet(setting.plugins);
    if (call.plugin !== undefined) await plugins.add(whereNow(call.plugin, run, setting), '/');
    const node = await plugins.node(call.node);
    return {
      action: { ...node, kind: 'task', resources: call.resources, cache: true, folder: '/' },
      attempts: call.attempts,
    };
  }
  const found = await replay(run, name, setting);
  if (found) return found;
  throw new InputError(
    `The inputs of ${name} cannot be had: the workflow has changed before it, or results that it took have been pruned. ` +
      `Run "ccsflow resume ${run.id}", and reproduce the task from that run.`,
  );
}

async function replay(run: RecordedRun, wanted: string, setting: Setting): Promise<RecoveredTask | undefined> {
  const workflow = await loadWorkflow(whereNow(run.workflow.file, run, setting), setting.plugins);
  const inputs = checkInputs(workflow, run.readInputs());
  const entries = run.readTasks().flatMap(({ attempts }) => attempts.map(({ key, entry }) => [key, entry] as const));
  let found: RecoveredTask | undefined;
  await untilStopped(undefined, async (stop) => {
    const { signal } = stop;
    const programs = new ProgramSet({ config: setting.config, workflowFile: workflow.file, signal, fetch: false });
    const recall = recordedRecall(new Store(setting.cacheFolder, run), new Map(entries));
    const runner = new TaskRunner({ programs, recall, signal });
    const account = new RunAccount(workflow, new TaskAccount(() => {}), {
      onTask(place, action, attempts) {
        if (taskName(place) !== wanted) return;
        found = { action, attempts };
        stop.abort();
      },
    });
    const known = new Map([[workflow.steps[0]!, inputs]]);
    const evaluation = new Evaluation(runner, account, GivenFiles.of(workflow, inputs), programs);
    await new Scheduler(stepsBehindTasks(workflow), known, evaluation).run(1, stop);
  }).catch((error: unknown) => {
    if (!found) throw error;
  });
  return found;
}

function whereNow(file: string, run: RecordedRun, { cacheFolder }: Setting): string {
  const { cwd } = run.invocation ?? run.script ?? {};
  return cwd === undefined ? file : relocate({ cwd, args: [file] }, run, cacheFolder).args[0]!;
}
