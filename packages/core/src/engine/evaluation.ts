import { completeInputs } from '../plugin/defaults.ts';
import { findFaults } from '../plugin/validate.ts';
import type { TaskRecord } from '../record/format.ts';
import { allReferences, type Step, type TaskAction, type Workflow } from '../workflow/plan.ts';
import { describeValue } from '../workflow/types.ts';
import { skipped, undroppable, unknown, type Cell } from './cell.ts';
import type { RunEvent } from './events.ts';
import { pack } from './packed.ts';
import type { Prepared } from './prepare.ts';
import type { Programs } from './programs.ts';
import { indexOf } from './reader.ts';
import type { Dropped, RunResult } from './results.ts';
import type { Evaluator } from './scheduler.ts';
import { blamesMachine, type TaskRunner } from './task-runner.ts';

export interface Observer {
  onEvent(event: RunEvent): void;
  onTask(record: TaskRecord): void;
  /** The inputs of each task's first attempt. */
  onSettings?(node: string, inputs: Record<string, unknown>): void;
  /** In a dry run: a task would have to run, or depends on one that would. */
  onUndone?(node: string, why: 'wouldRun' | 'unknown'): void;
}

type Ports = Record<string, unknown>;
type Ready = Extract<Prepared, { state: 'ok' }>;

/** Does what each kind of step does, and keeps the run's account. */
export class Evaluation implements Evaluator {
  readonly #runner: TaskRunner;
  readonly #programs: Programs;
  readonly #observer: Observer;
  readonly #workflow: Workflow;
  readonly #outputNames: Map<Step, string>;
  /** The steps whose failure nothing is left to absorb. */
  readonly #ends: Set<Step>;
  readonly #endCells = new Map<Step, Cell>();
  readonly #counts = { ran: 0, cached: 0, failed: 0, skipped: 0 };
  readonly #failures: Dropped[] = [];
  readonly #dropped = new Set<Dropped>();
  readonly #unabsorbed = new Set<Dropped>();

  constructor(workflow: Workflow, runner: TaskRunner, programs: Programs, observer: Observer) {
    this.#workflow = workflow;
    this.#runner = runner;
    this.#programs = programs;
    this.#observer = observer;
    this.#outputNames = new Map(Object.entries(workflow.outputs).map(([name, { item }]) => [item, name]));
    const read = new Set(workflow.steps.flatMap(allReferences).map(({ step }) => step));
    this.#ends = new Set(workflow.steps.filter((step) => !read.has(step) || this.#outputNames.has(step)));
  }

  evaluate(step: Step, position: number[], prepared: Prepared, giveUpPlace: () => void): Cell | Promise<Cell> {
    if (prepared.state === 'invalid') return this.#note(step, position, this.#refuse(step, position, prepared.error));
    if (prepared.state !== 'ok') {
      if (step.action.kind === 'task') this.#passOver(step, position, prepared);
      return this.#note(step, position, prepared);
    }
    for (const cause of prepared.lost ?? []) this.#dropped.add(cause);
    const cell = this.#act(step, position, prepared, giveUpPlace);
    return cell instanceof Promise
      ? cell.then((done) => this.#note(step, position, done))
      : this.#note(step, position, cell);
  }

  get counts(): RunResult['tasks'] {
    return this.#counts;
  }

  result(): Omit<RunResult, 'run'> {
    const outputs = Object.entries(this.#workflow.outputs).map(([name, { whole }]) => {
      const cell = this.#endCells.get(whole);
      return [name, cell?.state === 'ok' ? (cell.value ?? null) : null];
    });
    const failures = this.#failures.toSorted(inItemOrder);
    return {
      outputs: Object.fromEntries(outputs),
      tasks: this.#counts,
      dropped: failures.filter((failure) => this.#dropped.has(failure)),
      failures: failures.filter((failure) => this.#unabsorbed.has(failure) || !this.#dropped.has(failure)),
    };
  }

  #act(step: Step, position: number[], prepared: Ready, giveUpPlace: () => void): Cell | Promise<Cell> {
    const { action } = step;
    const [given] = prepared.value as unknown[];
    const ok = (value: unknown): Cell => ({ state: 'ok', value, dropped: prepared.dropped });
    switch (action.kind) {
      case 'task':
        return this.#runTask(step, action, position, prepared, giveUpPlace);
      case 'items':
        return prepared;
      case 'value':
        return ok(this.#outputNames.has(step) && step.axes.length > 0 ? pack(given) : given);
      case 'installed':
        return this.#programs.areInstalled(action.node).then((installed) => ok({ installed }));
      case 'first': {
        const { values } = given as Ports;
        if (!Array.isArray(values))
          return this.#refuse(step, position, `values: expected a list, got ${describeValue(values)}`);
        return values.length > 0 ? ok({ value: values[0] }) : skipped;
      }
      case 'list':
        if (!Array.isArray(given))
          return this.#refuse(step, position, `each: expected a list, got ${describeValue(given)}`);
        this.#observer.onEvent({
          type: 'axis-opened',
          axis: step.id.split('/').at(-1)!,
          index: indexOf(step.axes, position),
          size: given.length,
        });
        return ok(given);
      case 'inputs': {
        const inputs = completeInputs(action.schema, given as Ports, action.folder);
        const faults = findFaults(action.schema, inputs);
        return faults.length === 0
          ? ok(inputs)
          : this.#refuse(step, position, `the inputs do not fit the workflow: ${faults.join('; ')}`);
      }
    }
  }

  async #runTask(
    step: Step,
    action: TaskAction,
    position: number[],
    { value, dropped }: Ready,
    waitsForTwin: () => void,
  ): Promise<Cell> {
    const place = { node: step.id, index: indexOf(step.axes, position) };
    const inputs = value as Ports[];
    const observer = this.#observer;
    observer.onSettings?.(step.id, completeInputs(action.definition.inputs, inputs[0]!, action.folder));
    observer.onEvent({ type: 'task-queued', ...place });
    let started: number | undefined;
    const { outcome, attempts } = await this.#runner.run(step.id, action, inputs, {
      waitsForTwin,
      started(attempt, key) {
        started ??= Date.now();
        observer.onEvent({ type: 'task-started', attempt, ...place });
        observer.onTask({ ...place, outcome: 'running', started, seconds: 0, attempts: [{ key, seconds: 0 }] });
      },
    });
    if (!outcome) {
      observer.onUndone?.(step.id, 'wouldRun');
      return unknown;
    }
    const seconds = attempts.reduce((sum, attempt) => sum + (attempt.cached ? 0 : attempt.seconds), 0);
    const record = { ...place, started: started ?? Date.now(), seconds, attempts };
    if ('outputs' in outcome) {
      this.#record({ ...record, outcome: attempts.every(({ cached }) => cached) ? 'cached' : 'ran' });
      return { state: 'ok', value: outcome.outputs, dropped };
    }
    const failure = { ...place, error: outcome.error };
    if (blamesMachine(outcome)) undroppable.add(failure);
    this.#failures.push(failure);
    this.#record({ ...record, outcome: 'failed', error: outcome.error });
    return { state: 'failed', causes: [failure], dropped };
  }

  #refuse(step: Step, position: number[], error: string): Cell {
    const failure = { node: step.id, index: indexOf(step.axes, position), error };
    this.#failures.push(failure);
    this.#recordUnrun(step, position, { outcome: 'failed', error });
    return { state: 'failed', causes: [failure] };
  }

  #passOver(step: Step, position: number[], { state }: Cell): void {
    if (state === 'unknown') this.#observer.onUndone?.(step.id, 'unknown');
    else this.#recordUnrun(step, position, { outcome: 'skipped' });
  }

  #recordUnrun(step: Step, position: number[], end: Pick<Ended, 'outcome' | 'error'>): void {
    const place = { node: step.id, index: indexOf(step.axes, position) };
    this.#observer.onEvent({ type: 'task-queued', ...place });
    this.#record({ ...place, ...end, started: Date.now(), seconds: 0, attempts: [] });
  }

  #record(record: Ended): void {
    const { node, index, outcome, seconds, error = '' } = record;
    this.#counts[outcome]++;
    this.#observer.onTask(record);
    const event = { type: 'task-ended', node, index, seconds } as const;
    this.#observer.onEvent(outcome === 'failed' ? { ...event, outcome, error } : { ...event, outcome });
  }

  #note(step: Step, position: number[], cell: Cell): Cell {
    if (!this.#ends.has(step)) return cell;
    if (step.axes.length === 0) this.#endCells.set(step, cell);
    if (cell.state === 'failed') for (const cause of cell.causes) this.#unabsorbed.add(cause);
    const name = this.#outputNames.get(step);
    if (name !== undefined) this.#observer.onEvent({ type: 'output', name, index: indexOf(step.axes, position) });
    return cell;
  }
}

type Ended = TaskRecord & { outcome: Exclude<TaskRecord['outcome'], 'running'> };

function inItemOrder(a: Dropped, b: Dropped): number {
  const [left, right] = [Object.values(a.index), Object.values(b.index)];
  const differs = left.findIndex((item, depth) => depth < right.length && item !== right[depth]);
  return differs >= 0
    ? left[differs]! - right[differs]!
    : left.length - right.length || Number(a.node > b.node) - Number(a.node < b.node);
}
