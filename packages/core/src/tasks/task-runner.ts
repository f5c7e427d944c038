import type { LocatedProgram } from '../plugin/program.ts';
import { MissingProgram } from '../programs/missing.ts';
import type { ProgramSet } from '../programs/program-set.ts';
import type { AttemptRecord } from '../record/format.ts';
import type { TaskOutcome } from '../store/outcome.ts';
import type { TaskAction } from '../workflow/plan.ts';
import { keyedAttempt, type Keyed } from './keyed.ts';
import type { Launcher } from './launcher.ts';
import { withOwnPaths } from './named-files.ts';
import type { Recall } from './recall.ts';
import { failureGotRound, mayFollow } from './retry.ts';
import { Twins } from './twins.ts';

export interface RunnerSetting {
  programs: Pick<ProgramSet, 'of'>;
  recall: Recall;
  /** Absent in a dry run. */
  launcher?: Pick<Launcher, 'launch'>;
  signal: AbortSignal;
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

/** Takes a node through its attempts in order, running only what the cache cannot answer. */
export class TaskRunner {
  readonly #setting: RunnerSetting;
  readonly #twins = new Twins();

  constructor(setting: RunnerSetting) {
    this.#setting = setting;
  }

  async run(
    node: string,
    action: TaskAction,
    attemptInputs: Record<string, unknown>[],
    watcher: TaskWatcher,
  ): Promise<TaskReport> {
    const { recall, launcher, signal } = this.#setting;
    let programs: Record<string, LocatedProgram>;
    let keyed: Keyed[];
    try {
      programs = await this.#setting.programs.of(action.definition);
      keyed = attemptInputs.map((given, at) => keyedAttempt(action, given, at, programs));
    } catch (error) {
      if (signal.aborted) throw error;
      if (error instanceof MissingProgram && error.reason === 'fetchable') return { attempts: [] };
      const cause = error instanceof MissingProgram ? 'set-up' : 'error';
      return { outcome: { error: (error as Error).message, cause, seconds: 0 }, attempts: [] };
    }

    const attempts: AttemptRecord[] = [];
    for (let at = 0; ; at++) {
      const attempt = keyed[at]!;
      const { key } = attempt;
      const later = keyed.slice(at + 1);
      while (this.#twins.endOf(key)) {
        watcher.waitsForTwin();
        await this.#twins.endOf(key);
      }
      const known = recall.outcome(action, attempt) ?? failureGotRound(recall, action, attempt, later);
      let outcome = known;
      if (!outcome) {
        if (!launcher) return { attempts };
        const resources = { ...action.resources, ...action.attemptResources?.[at] };
        const running = launcher
          .launch({ node, programs, ...attempt }, { ...action, resources }, () => watcher.started(at + 1, attempt))
          .then((ended) => {
            if ('error' in ended) recall.failedAfresh.add(key);
            return ended;
          });
        outcome = await (action.cache ? this.#twins.lead(key, running) : running);
      }
      attempts.push(attemptRecord(key, outcome, known !== undefined));
      if (later[0] && mayFollow(outcome, attempt, later[0])) continue;
      const remembered = ('error' in outcome && !recall.failedAfresh.has(key)) || undefined;
      const last = { isRetry: key !== keyed[0]!.key, ...attempt };
      return { outcome: withOwnPaths(outcome, action.definition.inputs, attempt.inputs), attempts, last, remembered };
    }
  }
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
