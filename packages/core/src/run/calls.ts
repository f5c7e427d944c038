import { existsSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { InputError, NodeFailure, suggest } from '@ccsflow/base';
import type { ResolvedNode } from '../plugin/plugin.ts';
import type { Resources } from '../plugin/resources.ts';
import { formatLog } from '../processes/log.ts';
import { ProgramSet } from '../programs/program-set.ts';
import { Recorder } from '../record/recorder.ts';
import type { Dropped } from '../record/results.ts';
import { completeInputs } from '../schema/defaults.ts';
import { findFaults } from '../schema/validate.ts';
import type { TaskOutcome } from '../store/outcome.ts';
import { Store } from '../store/store.ts';
import { createLocalExecutor } from '../tasks/local-executor.ts';
import { CacheRecall } from '../tasks/recall.ts';
import { TaskAccount, type TaskPlace } from '../tasks/task-account.ts';
import type { TaskAction } from '../workflow/plan.ts';
import { cachesOf, type Caches } from './caches.ts';
import { OnDemandRunner } from './on-demand.ts';
import type { RunOptions } from './run.ts';

export interface CallOptions<Inputs = Record<string, unknown>> {
  /** Each entry overrides the inputs for one more attempt. */
  retry?: Partial<Inputs>[];
  resources?: Partial<Resources>;
  /** False to run the node even if its result is cached. */
  cache?: boolean;
  /** A folder into which to copy the raw files that the node keeps. */
  keepIn?: string;
}

interface CallSetting extends RunOptions {
  signal: AbortSignal;
  /** The script's own file, by which `why` finds its earlier runs. */
  file: string;
}

/** A script's record, from its first call until it ends. */
interface Session {
  recorder: Recorder;
  tasks: TaskAccount;
  runner: OnDemandRunner;
  /** How often each node has been called. */
  counts: Map<string, number>;
  failures: Dropped[];
}

const unfinished = new Set<ScriptCalls>();

function finishAll(exitCode: number): void {
  for (const calls of unfinished) calls.finish(exitCode);
}

/** Runs single nodes under the same keys as a workflow does, and records them all as one run. */
export class ScriptCalls {
  readonly #setting: CallSetting & Caches;
  readonly #programs: ProgramSet;
  readonly #store: Store;
  #session: Session | undefined;
  #pending = 0;

  constructor(setting: CallSetting) {
    const caches = cachesOf(setting, (message) => setting.onEvent?.({ type: 'notice', message }));
    this.#setting = { ...setting, ...caches };
    this.#programs = new ProgramSet({ config: setting.config, signal: setting.signal, announce: this.#notice });
    this.#store = new Store(caches.cacheFolder, caches);
  }

  async call(node: ResolvedNode, inputs: object, options: CallOptions = {}): Promise<Record<string, unknown>> {
    const { retry = [], resources = {}, cache = true, keepIn } = options;
    const attempts = [{}, ...retry].map((override) => ({ ...inputs, ...override }));
    for (const attempt of attempts) checkArguments(node, attempt);
    await this.#programs.of(node.definition);
    const action = {
      ...node,
      kind: 'task' as const,
      resources,
      cache: cache && node.definition.cache !== false,
      folder: process.cwd(),
    };
    const outcome = await this.#run(action, attempts);

    const entry = keepIn !== undefined || 'error' in outcome ? this.#store.read(outcome.entry) : undefined;
    if (keepIn !== undefined) {
      for (const path of entry?.kept ?? []) await cp(path, join(keepIn, basename(path)), { recursive: true });
    }
    if ('outputs' in outcome) return outcome.outputs;
    const origin = outcome.remembered ? ' (remembered from an earlier run; retryFailed tries it again)' : '';
    throw new (outcome.cause === 'diagnosed' ? NodeFailure : Error)(`${node.uses}: ${outcome.error}${origin}`, {
      cause: formatLog(entry?.log ?? []),
    });
  }

  /** Ends the record, as the end of the process otherwise does. A later call begins another. */
  finish(exitCode = 0): void {
    if (!this.#session) return;
    const { recorder, tasks, failures } = this.#session;
    this.#session = undefined;
    unfinished.delete(this);
    if (unfinished.size === 0) process.off('exit', finishAll);
    // A script may have removed its cache, which must then not come back.
    if (!existsSync(this.#setting.cacheFolder)) return;
    if (this.#setting.signal.aborted || this.#pending > 0) recorder.abandon(tasks.counts);
    else if (exitCode !== 0) recorder.abandon(tasks.counts, `The script exited with status ${exitCode}.`);
    else recorder.finish({ run: recorder.id, outputs: {}, tasks: tasks.counts, dropped: [], failures });
    tasks.onEvent({ type: 'run-ended' });
  }

  async #run(action: TaskAction, attempts: Record<string, unknown>[]): Promise<TaskOutcome & { remembered?: true }> {
    const session = (this.#session ??= this.#begin());
    const { recorder, tasks, runner, failures } = session;
    const place = nextPlace(session, action);
    const complete = attempts.map((given) => completeInputs(action.definition.inputs, given, action.folder));
    recorder.addCall({ ...place, plugin: action.source?.file, attempts: complete, resources: action.resources });
    const task = tasks.open(place, action, attempts[0]!);
    this.#pending++;
    try {
      const report = await runner.run(action, attempts, task.started);
      const outcome = report.outcome!;
      task.ended({ ...report, outcome });
      if ('error' in outcome) failures.push({ ...place, error: outcome.error });
      return { ...outcome, remembered: report.remembered };
    } finally {
      // The script may now keep the recorder's timer from firing for any length of time.
      if (--this.#pending === 0) recorder.flush();
    }
  }

  #begin(): Session {
    const { file, retryFailed = false, executor = createLocalExecutor, onEvent = () => {} } = this.#setting;
    const workflow = { name: basename(file), file, sources: {}, graph: { nodes: [], outputs: {} } };
    const shared = { ...this.#setting, notice: this.#notice };
    const recorder = new Recorder({ ...shared, workflow, programs: this.#programs.found });
    recorder.begin({});
    if (unfinished.size === 0) process.on('exit', finishAll);
    unfinished.add(this);
    onEvent({ type: 'run-started', run: recorder.id, workflow: workflow.name, nodes: [] });
    const recall = new CacheRecall(this.#store, retryFailed);
    const runner = new OnDemandRunner({ ...shared, run: recorder.id, programs: this.#programs, recall }, executor);
    return { recorder, runner, tasks: new TaskAccount(onEvent, recorder), counts: new Map(), failures: [] };
  }

  readonly #notice = (message: string): void => this.#setting.onEvent?.({ type: 'notice', message });
}

/** A call is known by its node and its number among that node's calls, as in `xtb/optimize[call=3]`. */
function nextPlace({ counts, recorder }: Session, { uses, definition }: TaskAction): TaskPlace {
  const call = counts.get(uses) ?? 0;
  counts.set(uses, call + 1);
  if (call === 0) {
    const programs = (definition.programs ?? []).map(({ name }) => name);
    recorder.addNode({
      id: uses,
      uses,
      axes: ['call'],
      opens: ['call'],
      gathers: [],
      conditional: false,
      needs: [],
      programs,
    });
  }
  return { node: uses, index: { call } };
}

function checkArguments({ uses, definition: { inputs: ports } }: ResolvedNode, given: Record<string, unknown>): void {
  const known = Object.keys(ports.properties ?? {});
  const stray = Object.keys(given).find((name) => !known.includes(name));
  if (stray !== undefined) throw new InputError(`${uses} has no input "${stray}". ${suggest(stray, known)}`);
  const faults = findFaults(ports, completeInputs(ports, given, process.cwd()));
  if (faults.length > 0) throw new InputError(`The inputs do not fit ${uses}: ${faults.join('; ')}`);
}
