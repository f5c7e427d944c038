import { isAccident } from '../errors/fault.ts';
import type { PluginLoaders } from '../plugin/plugin.ts';
import { defaultResources, type Resources } from '../plugin/resources.ts';
import type { LocatedProgram } from '../plugin/program.ts';
import { MissingProgram } from '../programs/missing.ts';
import type { ProgramSet } from '../programs/program-set.ts';
import type { AttemptRecord } from '../record/format.ts';
import { checkPorts } from '../schema/validate.ts';
import { keyOf } from '../store/key.ts';
import type { TaskOutcome } from '../store/outcome.ts';
import { Store } from '../store/store.ts';
import type { TaskAction } from '../workflow/plan.ts';
import type { Executor } from './executor.ts';
import { keyedAttempt, type Keyed } from './keyed.ts';
import { performTask } from './perform.ts';
import type { Task } from './task.ts';

export interface RunnerSetting {
  cacheFolder: string;
  plugins: PluginLoaders;
  programs: ProgramSet;
  /** Absent in a dry run. */
  executor?: Executor;
  retryFailed: boolean;
  /** To go through a recorded run again: the entry that each key gave then. Nothing else is looked up. */
  replay?: Map<string, string | undefined>;
  signal: AbortSignal;
  notice(message: string): void;
}

export interface TaskWatcher {
  started(attempt: number, keyed: Keyed): void;
  /** The task only waits for an identical one. */
  waitsForTwin(): void;
}

/** `outcome` is the last attempt's, and is absent if a dry run found that it would have to run. */
export interface TaskReport {
  outcome?: TaskOutcome;
  attempts: AttemptRecord[];
  /** The attempt that gave the outcome. */
  last?: Keyed & { isRetry: boolean };
  /** The outcome is an earlier run's failure. */
  remembered?: true;
}

/** Takes a node through its attempts, running only what the cache cannot answer. */
export class TaskRunner {
  readonly #setting: RunnerSetting;
  readonly #store: Store;
  readonly #inFlight = new Map<string, Promise<unknown>>();
  readonly #failedAfresh = new Set<string>();
  readonly #shortOfMemory = new Set<string>();
  /** Once a result could not be stored for lack of space, more work would only be lost. */
  #fullDisk: TaskOutcome | undefined;

  constructor(setting: RunnerSetting) {
    this.#setting = setting;
    this.#store = new Store(setting.cacheFolder);
  }

  async run(
    node: string,
    action: TaskAction,
    attemptInputs: Record<string, unknown>[],
    watcher: TaskWatcher,
  ): Promise<TaskReport> {
    let programs: Record<string, LocatedProgram>;
    const keyed: Keyed[] = [];
    let isUnknown = true;
    try {
      programs = await this.#setting.programs.of(action.definition);
      // All attempts are looked up before any is run: an early one may have spent hours failing.
      for (const [at, given] of attemptInputs.entries()) {
        const attempt = keyedAttempt(action, given, at, programs);
        const outcome = this.#lookup(action, attempt);
        if (outcome && 'outputs' in outcome) {
          return {
            outcome,
            attempts: [attemptRecord(attempt.key, outcome, true)],
            last: { isRetry: at > 0, ...attempt },
          };
        }
        if (outcome) isUnknown = false;
        keyed.push(attempt);
      }
    } catch (error) {
      if (this.#setting.signal.aborted) throw error;
      if (error instanceof MissingProgram && error.reason === 'fetchable') return { attempts: [] };
      const cause = error instanceof MissingProgram ? 'set-up' : 'error';
      return { outcome: { error: (error as Error).message, cause, seconds: 0 }, attempts: [] };
    }

    const report: TaskReport = { attempts: [] };
    for (const [at, attempt] of keyed.entries()) {
      const { key } = attempt;
      while (this.#inFlight.has(key)) {
        watcher.waitsForTwin();
        await this.#inFlight.get(key);
        isUnknown = false;
      }
      // A look-up that has just missed is not made again.
      const known = at === 0 && isUnknown ? undefined : this.#lookup(action, attempt);
      if (!known && !this.#setting.executor) return { attempts: report.attempts };
      const outcome =
        known ?? (await this.#perform({ node, programs, ...attempt }, action, () => watcher.started(at + 1, attempt)));
      report.outcome = outcome;
      report.last = { isRetry: key !== keyed[0]!.key, ...attempt };
      report.remembered = (known && 'error' in known && !this.#failedAfresh.has(key)) || undefined;
      report.attempts.push(attemptRecord(key, outcome, known !== undefined));
      if ('outputs' in outcome) break;
      // Only the same calculation may follow an accident, unless the program crashed by itself.
      if (isAccident(outcome.cause) && outcome.cause !== 'crashed' && keyed[at + 1]?.key !== key) break;
    }
    return report;
  }

  #lookup({ cache, source }: TaskAction, { key, ingredients }: Keyed): TaskOutcome | undefined {
    if (this.#setting.replay) return this.#store.read(this.#setting.replay.get(key));
    if (!cache) return undefined;
    const find = (id: string): TaskOutcome | undefined =>
      this.#setting.executor ? this.#store.lookup(id) : this.#store.read(id);
    // Version 0.1 made the key from a plugin's whole source, and such an entry holds as long as all of that is the same.
    const entry = find(key) ?? (source?.nodes && find(keyOf({ ...ingredients, source: source.digest })));
    return entry && 'error' in entry && this.#setting.retryFailed && !this.#failedAfresh.has(key) ? undefined : entry;
  }

  async #perform(
    attempt: Keyed & Pick<Task, 'node' | 'programs'>,
    action: TaskAction,
    started: () => void,
  ): Promise<TaskOutcome> {
    if (this.#fullDisk) return this.#fullDisk;
    const { uses, source, definition, cache } = action;
    const { executor, signal } = this.#setting;
    // A copy, because other tasks share these values and a node may change what it is given.
    const inputs = JSON.parse(JSON.stringify(attempt.inputs)) as Task['inputs'];
    const faults = checkPorts(definition.inputs, inputs).slice(0, 5);
    if (faults.length > 0)
      return { error: `the inputs do not fit ${uses}: ${faults.join('; ')}`, cause: 'error', seconds: 0 };

    const { key, ingredients, node, programs } = attempt;
    const { typicalSeconds, trivial } = definition;
    const task = {
      key,
      ingredients,
      node,
      programs,
      uses,
      source,
      inputs,
      cache,
      typicalSeconds,
      resources: this.#grant(node, action),
    };
    if (trivial) started();
    const running = trivial ? performTask(task, this.#setting) : executor!.run(task, { signal, started });
    if (cache) this.#inFlight.set(task.key, running);
    try {
      const outcome = await running;
      if ('error' in outcome) this.#failedAfresh.add(task.key);
      if ('error' in outcome && outcome.cause === 'disk-full' && !outcome.entry)
        this.#fullDisk = { ...outcome, seconds: 0 };
      return outcome;
    } finally {
      if (cache) this.#inFlight.delete(task.key);
    }
  }

  #grant(node: string, { definition, resources }: TaskAction): Resources {
    const { limits } = this.#setting.executor!;
    const asked = { ...defaultResources, ...definition.resources, ...resources };
    if (asked.memory > limits.memory && !definition.trivial && !this.#shortOfMemory.has(node)) {
      this.#shortOfMemory.add(node);
      this.#setting.notice(`"${node}" asks for ${asked.memory} MB, and gets the ${limits.memory} MB that the run has.`);
    }
    return { ...asked, cores: Math.min(asked.cores, limits.cores), memory: Math.min(asked.memory, limits.memory) };
  }
}

export function endedByAccident(outcome: TaskOutcome): boolean {
  return 'error' in outcome && isAccident(outcome.cause);
}

function attemptRecord(key: string, outcome: TaskOutcome, cached: boolean): AttemptRecord {
  const seconds = Math.round(outcome.seconds * 1e4) / 1e4;
  return {
    key,
    entry: outcome.entry,
    seconds,
    ...(cached && { cached }),
    ...('error' in outcome && { error: outcome.error }),
  };
}
