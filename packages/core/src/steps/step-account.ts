import { isAccident } from '../errors/fault.ts';
import type { Dropped } from '../record/results.ts';
import type { OpenTask, TaskAccount, TaskPlace } from '../tasks/task-account.ts';
import type { TaskReport } from '../tasks/task-runner.ts';
import type { Step, TaskAction } from '../workflow/plan.ts';
import type { Publication } from './publisher.ts';
import { indexOf } from './reader.ts';
import { unknown, type StepResult } from './step-result.ts';

export interface TaskObserver {
  /** Given each task with the inputs of its attempts. */
  onTask?(place: TaskPlace, action: TaskAction, attempts: Record<string, unknown>[]): void;
  /** In a dry run: a task would have to run, or depends on one that would. */
  onUndone?(node: string, why: 'wouldRun' | 'unknown'): void;
}

export interface FailureNote {
  failure: Dropped;
  /** Of the task's first attempt. */
  inputs?: Record<string, unknown>;
  /** It is an earlier run's, from the cache. */
  remembered?: true;
}

/** Is told all that happens as steps are evaluated, and passes their tasks on to their own account. */
export abstract class StepAccount {
  readonly tasks: TaskAccount;
  readonly #observer: TaskObserver;

  constructor(tasks: TaskAccount, observer: TaskObserver = {}) {
    this.tasks = tasks;
    this.#observer = observer;
  }

  /** Takes note of what a step came to, and returns it. */
  abstract settle(step: Step, position: number[], result: StepResult): StepResult;
  abstract axisOpened(step: Step, position: number[], items: unknown[]): void;
  abstract publish(publication: Publication): Promise<void>;
  /** Tells the user, once however many tasks have the same to say. */
  abstract notice(message: string): void;
  /** A workflow is tried again, so what failed in this attempt is no failure of the run. */
  abstract supersede(gate: Step, position: number[]): void;
  /** A gather went on without the members that these failures cost it. */
  abstract drop(causes?: Dropped[]): void;
  abstract addFailure(note: FailureNote): void;

  /** Fails a step for a mistake that only its values could show. */
  refuse(step: Step, position: number[], error: string): StepResult {
    const place = placeOf(step, position);
    const failure = { ...place, error };
    this.addFailure({ failure });
    this.tasks.addUnrun(place, { outcome: 'failed', error });
    return { state: 'failed', causes: [failure] };
  }

  /** A task is not run, because what it needs was skipped, has failed, or is unknown in a dry run. */
  passOver(step: Step, position: number[], { state }: StepResult): void {
    if (state === 'unknown') this.#observer.onUndone?.(step.id, 'unknown');
    else this.tasks.addUnrun(placeOf(step, position), { outcome: 'skipped' });
  }

  /** `attempts` has the inputs of each. */
  openTask(
    step: Step,
    position: number[],
    action: TaskAction,
    attempts: Record<string, unknown>[],
  ): Pick<OpenTask, 'started'> & { ended(report: TaskReport): StepResult } {
    const place = placeOf(step, position);
    this.#observer.onTask?.(place, action, attempts);
    const task = this.tasks.open(place, action, attempts[0]!);
    return { started: task.started, ended: (report) => this.#closeTask(place, task, report, attempts[0]!) };
  }

  #closeTask(place: TaskPlace, task: OpenTask, report: TaskReport, inputs: Record<string, unknown>): StepResult {
    const { outcome, remembered } = report;
    if (!outcome) {
      this.#observer.onUndone?.(place.node, 'wouldRun');
      return unknown;
    }
    task.ended({ ...report, outcome });
    if ('outputs' in outcome) return { state: 'ok', value: outcome.outputs };
    const failure: Dropped = { ...place, error: outcome.error, ...(isAccident(outcome.cause) && { accident: true }) };
    this.addFailure({ failure, inputs, remembered });
    return { state: 'failed', causes: [failure] };
  }
}

function placeOf(step: Step, position: number[]): TaskPlace {
  return { node: step.id, index: indexOf(step.axes, position) };
}
