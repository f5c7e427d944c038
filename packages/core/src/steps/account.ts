import type { RunEvent } from '../record/events.ts';
import type { TaskRecord } from '../record/format.ts';
import type { Dropped, RunResult, TaskCounts } from '../record/results.ts';
import { completeInputs } from '../schema/defaults.ts';
import { endedByAccident, type TaskReport } from '../tasks/task-runner.ts';
import { allReferences, type Step, type TaskAction, type Workflow } from '../workflow/plan.ts';
import { pack } from './packed.ts';
import { indexOf } from './reader.ts';
import { undroppable, unknown, type StepResult } from './step-result.ts';

export interface Observer {
  onEvent(event: RunEvent): void;
  onTask(record: TaskRecord): void;
  /** The inputs of each task's first attempt. */
  onSettings?(node: string, inputs: Record<string, unknown>): void;
  /** In a dry run: a task would have to run, or depends on one that would. */
  onUndone?(node: string, why: 'wouldRun' | 'unknown'): void;
}

/** A task between its queueing and its end. */
interface OpenTask {
  started(attempt: number, key: string): void;
  ended(report: TaskReport): StepResult;
}

type TaskPlace = Pick<TaskRecord, 'node' | 'index'>;
type EndedTask = TaskRecord & { outcome: keyof TaskCounts };

/** Keeps count of a run's tasks, failures and outputs, and tells the observer of each. */
export class RunAccount {
  readonly counts: TaskCounts = { ran: 0, cached: 0, failed: 0, skipped: 0 };
  readonly #workflow: Workflow;
  readonly #observer: Observer;
  readonly #outputNames: Map<Step, string>;
  /** The steps whose failure nothing is left to absorb. */
  readonly #ends: Set<Step>;
  readonly #endResults = new Map<Step, StepResult>();
  readonly #failures: Dropped[] = [];
  readonly #dropped = new Set<Dropped>();
  readonly #unabsorbed = new Set<Dropped>();

  constructor(workflow: Workflow, observer: Observer) {
    this.#workflow = workflow;
    this.#observer = observer;
    this.#outputNames = new Map(Object.entries(workflow.outputs).map(([name, { item }]) => [item, name]));
    const read = new Set(workflow.steps.flatMap(allReferences).map(({ step }) => step));
    this.#ends = new Set(workflow.steps.filter((step) => !read.has(step) || this.#outputNames.has(step)));
  }

  result(): Omit<RunResult, 'run'> {
    const outputs = Object.entries(this.#workflow.outputs).map(([name, { whole }]) => {
      const result = this.#endResults.get(whole);
      return [name, result?.state === 'ok' ? (result.value ?? null) : null];
    });
    const failures = this.#failures.toSorted(inItemOrder);
    return {
      outputs: Object.fromEntries(outputs),
      tasks: this.counts,
      dropped: failures.filter((failure) => this.#dropped.has(failure)),
      failures: failures.filter((failure) => this.#unabsorbed.has(failure) || !this.#dropped.has(failure)),
    };
  }

  /** Takes note of what a step came to, and returns it in the form in which it is to be kept. */
  settle(step: Step, position: number[], result: StepResult): StepResult {
    if (!this.#ends.has(step)) return result;
    if (step.axes.length === 0) this.#endResults.set(step, result);
    if (result.state === 'failed') for (const cause of result.causes) this.#unabsorbed.add(cause);
    const name = this.#outputNames.get(step);
    if (name === undefined) return result;
    this.#observer.onEvent({ type: 'output', name, index: indexOf(step.axes, position) });
    return result.state === 'ok' && step.axes.length > 0 ? { ...result, value: pack(result.value) } : result;
  }

  axisOpened(step: Step, position: number[], size: number): void {
    const axis = step.id.split('/').at(-1)!;
    this.#observer.onEvent({ type: 'axis-opened', axis, index: indexOf(step.axes, position), size });
  }

  /** A gather went on without the members that these failures cost it. */
  drop(causes: Dropped[] = []): void {
    for (const cause of causes) this.#dropped.add(cause);
  }

  /** Fails a step for a mistake that only its values could show. */
  refuse(step: Step, position: number[], error: string): StepResult {
    const place = placeOf(step, position);
    const failure = { ...place, error };
    this.#failures.push(failure);
    this.#recordUnrun(place, { outcome: 'failed', error });
    return { state: 'failed', causes: [failure] };
  }

  /** A task is not run, because what it needs was skipped, has failed, or is unknown in a dry run. */
  passOver(step: Step, position: number[], { state }: StepResult): void {
    if (state === 'unknown') this.#observer.onUndone?.(step.id, 'unknown');
    else this.#recordUnrun(placeOf(step, position), { outcome: 'skipped' });
  }

  openTask(step: Step, position: number[], action: TaskAction, inputs: Record<string, unknown>): OpenTask {
    const place = placeOf(step, position);
    const observer = this.#observer;
    observer.onSettings?.(step.id, completeInputs(action.definition.inputs, inputs, action.folder));
    observer.onEvent({ type: 'task-queued', ...place });
    let started: number | undefined;
    return {
      started(attempt, key) {
        started ??= Date.now();
        observer.onEvent({ type: 'task-started', attempt, ...place });
        observer.onTask({ ...place, outcome: 'running', started, seconds: 0, attempts: [{ key, seconds: 0 }] });
      },
      ended: (report) => this.#closeTask(place, started ?? Date.now(), report),
    };
  }

  #closeTask(place: TaskPlace, started: number, { outcome, attempts }: TaskReport): StepResult {
    if (!outcome) {
      this.#observer.onUndone?.(place.node, 'wouldRun');
      return unknown;
    }
    const seconds = attempts.reduce((sum, attempt) => sum + (attempt.cached ? 0 : attempt.seconds), 0);
    const record = { ...place, started, seconds, attempts };
    if ('outputs' in outcome) {
      this.#record({ ...record, outcome: attempts.every(({ cached }) => cached) ? 'cached' : 'ran' });
      return { state: 'ok', value: outcome.outputs };
    }
    const failure = { ...place, error: outcome.error };
    if (endedByAccident(outcome)) undroppable.add(failure);
    this.#failures.push(failure);
    this.#record({ ...record, outcome: 'failed', error: outcome.error });
    return { state: 'failed', causes: [failure] };
  }

  #recordUnrun(place: TaskPlace, end: Pick<EndedTask, 'outcome' | 'error'>): void {
    this.#observer.onEvent({ type: 'task-queued', ...place });
    this.#record({ ...place, ...end, started: Date.now(), seconds: 0, attempts: [] });
  }

  #record(record: EndedTask): void {
    const { node, index, outcome, seconds, error = '' } = record;
    this.counts[outcome]++;
    this.#observer.onTask(record);
    const event = { type: 'task-ended', node, index, seconds } as const;
    this.#observer.onEvent(outcome === 'failed' ? { ...event, outcome, error } : { ...event, outcome });
  }
}

function placeOf(step: Step, position: number[]): TaskPlace {
  return { node: step.id, index: indexOf(step.axes, position) };
}

function inItemOrder(a: Dropped, b: Dropped): number {
  const [left, right] = [Object.values(a.index), Object.values(b.index)];
  const differs = left.findIndex((item, depth) => depth < right.length && item !== right[depth]);
  return differs >= 0
    ? left[differs]! - right[differs]!
    : left.length - right.length || Number(a.node > b.node) - Number(a.node < b.node);
}
