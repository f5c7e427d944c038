import { counted } from '@ccsflow/base';
import type { Config } from '../config/schema.ts';
import { PluginSet } from '../nodes/plugin-set.ts';
import type { PluginLoaders } from '../plugin/plugin.ts';
import { ProgramSet } from '../programs/program-set.ts';
import type { RunEvent } from '../record/events.ts';
import type { Invocation } from '../record/format.ts';
import { Recorder } from '../record/recorder.ts';
import type { RunResult } from '../record/results.ts';
import { RunAccount, type RunWatcher } from '../steps/account.ts';
import { tasksAmong } from '../steps/chain.ts';
import { Evaluation } from '../steps/evaluation.ts';
import { GivenFiles } from '../steps/given-files.ts';
import type { OutputStream } from '../steps/output-stream.ts';
import { Publisher } from '../steps/publisher.ts';
import { ResultsFolder } from '../steps/results-folder.ts';
import { Store } from '../store/store.ts';
import type { Executor, ExecutorFactory, ExecutorSetting } from '../tasks/executor.ts';
import { Launcher } from '../tasks/launcher.ts';
import { createLocalExecutor } from '../tasks/local-executor.ts';
import { CacheRecall } from '../tasks/recall.ts';
import { TaskAccount } from '../tasks/task-account.ts';
import { TaskRunner } from '../tasks/task-runner.ts';
import type { Workflow } from '../workflow/plan.ts';
import { cachesOf } from './caches.ts';
import { chainSendersFor } from './chain-sender.ts';
import { checkInputs, checkBeforeRun, readTextInputs } from './check-before-run.ts';
import { inputFilesOf } from './input-files.ts';
import { Scheduler } from './scheduler.ts';
import { untilStopped } from './until-stopped.ts';

const trivialTasksAtOnce = 64;

export interface RunStream extends OutputStream {
  /** Called once the record exists. `attach` still works after an interruption. */
  onStart?(begun: Pick<FinishedRun, 'run' | 'attach'>): void;
}

export interface RunOptions {
  cacheFolder: string;
  plugins: PluginLoaders;
  config: Config;
  /** The local one when absent. */
  executor?: ExecutorFactory;
  /** Whether a given executor runs tasks on this machine, so that commands can be looked for beforehand. */
  local?: boolean;
  chainCommand?: ExecutorSetting['chainCommand'];
  cores?: number;
  /** Megabytes. */
  memory?: number;
  retryFailed?: boolean;
  signal?: AbortSignal;
  onEvent?(event: RunEvent): void;
  stream?: RunStream;
  onAxis?: RunWatcher['onAxis'];
  /** Where `publish` writes. By default, `results` in the working folder. */
  outDir?: string;
  /** Further files that `publish` must not replace, such as those that the inputs were read from. */
  protectedFiles?: string[];
  /** For the record. */
  invocation?: Invocation;
  script?: Invocation;
  ccsflow?: string;
}

export interface FinishedRun extends RunResult {
  /** Keeps a JSON document with the run's record. Its long lists may be any iterables. */
  attach(name: string, document: object): void;
}

/** Throws an InputError if nothing could be run, and an AbortError if interrupted. Failed tasks are in the result. */
export async function executeWorkflow(
  workflow: Workflow,
  given: Record<string, unknown>,
  options: RunOptions,
): Promise<FinishedRun> {
  const { plugins, config, cores, memory, retryFailed = false, onEvent = () => {} } = options;
  const notice = (message: string): void => onEvent({ type: 'notice', message });
  const caches = cachesOf(options, notice);
  const { cacheFolder } = caches;
  const { outDir = 'results', onAxis } = options;
  const inputs = checkInputs(workflow, await readTextInputs(workflow, given, notice));
  const publishes = workflow.steps.some(({ action }) => action.kind === 'publish');
  const results = publishes
    ? new ResultsFolder(outDir, await inputFilesOf(workflow, given, options.protectedFiles))
    : undefined;
  const publisher = results && new Publisher(workflow.steps, results, await new PluginSet(plugins).facilities());
  return untilStopped(options.signal, async (stop) => {
    const { signal } = stop;
    const programs = new ProgramSet({ config, workflowFile: workflow.file, signal, announce: notice });
    await checkBeforeRun(workflow, inputs, programs, options.local ?? !options.executor);

    const recorder = new Recorder({ ...options, ...caches, workflow, programs: programs.found, notice });
    const run = recorder.id;
    const nodes = workflow.steps.flatMap(({ id, action }) =>
      action.kind === 'task' ? [{ id, uses: action.uses }] : [],
    );
    const executor = await (options.executor ?? createLocalExecutor)({
      run,
      nodes,
      cacheFolder,
      config,
      plugins,
      cores,
      memory,
      chainCommand: options.chainCommand,
      notice,
    });
    const recall = new CacheRecall(new Store(cacheFolder, caches), retryFailed);
    const launcher = new Launcher({ cacheFolder, plugins, executor, signal, notice });
    const runner = new TaskRunner({ programs, recall, launcher, signal });
    const tasks = new TaskAccount(onEvent, recorder);
    const account = new RunAccount(workflow, tasks, {
      onAxis,
      onPublish: publisher?.publish,
      onOutput: (name, item) => recorder.addInterimItem(name, item),
      stream: options.stream && recording(options.stream, recorder),
    });
    try {
      recorder.begin(inputs);
      options.stream?.onStart?.({ run, attach: recorder.attach });
      onEvent({ type: 'run-started', run, workflow: workflow.name, nodes });
      const givenFiles = GivenFiles.of(workflow, inputs);
      const sending = {
        ...caches,
        workflow,
        givenFiles,
        account,
        executor,
        programs,
        launcher,
        runner,
        retryFailed,
        signal,
      };
      const itemRunners = await chainSendersFor(sending, options.stream);
      const known = new Map([[workflow.steps[0]!, inputs]]);
      const evaluation = new Evaluation(runner, account, givenFiles, programs);
      const scheduler = new Scheduler(account.steps, known, evaluation, { itemRunners });
      await scheduler.run(placesFor(workflow, executor), stop);
      publisher?.reportFaults(account.refuse.bind(account));
      const published = results?.fileCount ?? 0;
      if (published > 0) notice(`Published ${counted(published, 'file')} in ${outDir}`);
      const result = { run, ...account.result() };
      recorder.finish(result);
      return Object.defineProperty(result, 'attach', { value: recorder.attach }) as FinishedRun;
    } catch (error) {
      recorder.abandon(tasks.counts, options.signal?.aborted ? undefined : (error as Error).message);
      throw error;
    } finally {
      results?.close();
      await executor.close();
      onEvent({ type: 'run-ended' });
    }
  });
}

/** Trivial tasks take no core. Side by side they go through the same code in step, which the processor's caches reward. */
function placesFor({ steps }: Workflow, { capacity }: Executor): number {
  const areAllTrivial = tasksAmong(steps).every(({ action }) => action.definition.trivial);
  return areAllTrivial ? Math.max(capacity, trivialTasksAtOnce) : capacity;
}

function recording(stream: OutputStream, recorder: Recorder): OutputStream {
  return {
    ...stream,
    onItem(position, outputs) {
      for (const [name, item] of outputs) {
        recorder.addItem(name, item);
        if (stream.onlyRecorded?.includes(name) && !('error' in item)) outputs.delete(name);
      }
      stream.onItem(position, outputs);
    },
  };
}
