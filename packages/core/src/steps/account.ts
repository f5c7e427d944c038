import { isAccident } from '../errors/fault.ts';
import { inItemOrder, type Dropped, type Index, type OutputItem, type RunResult } from '../record/results.ts';
import type { OpenTask, TaskAccount, TaskPlace } from '../tasks/task-account.ts';
import type { TaskReport } from '../tasks/task-runner.ts';
import { allReferences, type Step, type TaskAction, type Workflow } from '../workflow/plan.ts';
import type { Publication } from './publisher.ts';
import { outputItem, OutputStreamer, type OutputStream } from './output-stream.ts';
import { indexOf } from './reader.ts';
import { unknown, type StepResult } from './step-result.ts';

export interface RunWatcher {
  stream?: OutputStream;
  /** Given the items of each axis as it opens. Inside a workflow used as a node, its id is `outer/axis`. */
  onAxis?(id: string, index: Index, items: unknown[]): void;
  /** Given each item of an output that is not streamed, as it is finished. */
  onOutput?(name: string, item: OutputItem): void;
  /** Given each task with the inputs of its attempts. */
  onTask?(place: TaskPlace, action: TaskAction, attempts: Record<string, unknown>[]): void;
  /** Writes what an entry of `publish` asks for. */
  onPublish?(publication: Publication): Promise<void>;
  /** In a dry run: a task would have to run, or depends on one that would. */
  onUndone?(node: string, why: 'wouldRun' | 'unknown'): void;
}

/** Keeps a workflow's outputs and failures as its steps settle, and passes its tasks on to their own account. */
export class RunAccount {
  /** The steps that have to be evaluated. */
  readonly steps: Step[];
  readonly #workflow: Workflow;
  readonly #tasks: TaskAccount;
  readonly #watcher: RunWatcher;
  readonly #streamer: OutputStreamer | undefined;
  readonly #outputNames: Map<Step, string>;
  /** The steps whose failure nothing is left to absorb. */
  readonly #ends: Set<Step>;
  readonly #endResults = new Map<Step, StepResult>();
  readonly #failures: Dropped[] = [];
  readonly #dropped = new Set<Dropped>();
  readonly #noticed = new Set<string>();
  readonly #remembered = new Set<Dropped>();
  readonly #unabsorbed = new Set<Dropped>();
  /** For the gate of each workflow that has `retry`, the positions at which another attempt followed. */
  readonly #superseded = new Map<Step, Set<string>>();

  constructor(workflow: Workflow, tasks: TaskAccount, watcher: RunWatcher) {
    this.#workflow = workflow;
    this.#tasks = tasks;
    this.#watcher = watcher;
    this.#streamer = watcher.stream && new OutputStreamer(workflow, watcher.stream);
    this.steps = workflow.steps.filter((step) => !this.#streamer?.gathers.has(step));
    for (const step of this.#streamer?.gathers ?? []) this.#endResults.set(step, { state: 'ok', value: [] });
    this.#outputNames = new Map(Object.entries(workflow.outputs).map(([name, { item }]) => [item, name]));
    const read = new Set(workflow.steps.flatMap(allReferences).map(({ step }) => step));
    this.#ends = new Set(workflow.steps.filter((step) => !read.has(step) || this.#outputNames.has(step)));
  }

  result(): Omit<RunResult, 'run'> {
    const outputs = Object.entries(this.#workflow.outputs).map(([name, { whole }]) => {
      const result = this.#endResults.get(whole);
      return [name, result?.state === 'ok' ? (result.value ?? null) : null];
    });
    const failures = this.#failures.filter((failure) => !this.#isSuperseded(failure)).sort(inItemOrder);
    // What was dropped goes unmarked, since it is part of a result, which must not depend on what the cache held.
    const marked = (failure: Dropped): Dropped =>
      this.#remembered.has(failure) ? { ...failure, remembered: true } : failure;
    return {
      outputs: Object.fromEntries(outputs),
      tasks: this.#tasks.counts,
      dropped: failures.filter((failure) => this.#dropped.has(failure)),
      failures: failures.filter((failure) => this.#unabsorbed.has(failure) || !this.#dropped.has(failure)).map(marked),
    };
  }

  /** Takes note of what a step came to, and returns it. */
  settle(step: Step, position: number[], result: StepResult): StepResult {
    if (!this.#ends.has(step)) return result;
    if (step.axes.length === 0) this.#endResults.set(step, result);
    if (result.state === 'failed') for (const cause of result.causes) this.#unabsorbed.add(cause);
    const name = this.#outputNames.get(step);
    if (name === undefined) return result;
    const index = indexOf(step.axes, position);
    this.#tasks.onEvent({ type: 'output', name, index });
    const item = this.#streamer?.take(step, position, result) ? undefined : outputItem(index, result);
    if (item) this.#watcher.onOutput?.(name, item);
    return result;
  }

  axisOpened({ id, axes }: Step, position: number[], items: unknown[]): void {
    const axis = id.split('/').at(-1)!;
    this.#tasks.onEvent({ type: 'axis-opened', axis, index: indexOf(axes, position), size: items.length });
    this.#watcher.onAxis?.(id, indexOf(axes, position), items);
  }

  async publish(publication: Publication): Promise<void> {
    await this.#watcher.onPublish?.(publication);
  }

  /** Tells the user, once however many tasks have the same to say. */
  notice(message: string): void {
    if (!this.#noticed.has(message)) this.#tasks.onEvent({ type: 'notice', message });
    this.#noticed.add(message);
  }

  /** A workflow is tried again, so what failed in this attempt is no failure of the run. */
  supersede(gate: Step, position: number[]): void {
    this.#superseded.set(gate, (this.#superseded.get(gate) ?? new Set<string>()).add(position.join()));
  }

  #isSuperseded({ node, index }: Dropped): boolean {
    return [...this.#superseded].some(
      ([{ id, axes }, positions]) =>
        `${node}/`.startsWith(`${id}/`) && positions.has(axes.map(({ name }) => index[name]).join()),
    );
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
    this.#tasks.addUnrun(place, { outcome: 'failed', error });
    return { state: 'failed', causes: [failure] };
  }

  /** A task is not run, because what it needs was skipped, has failed, or is unknown in a dry run. */
  passOver(step: Step, position: number[], { state }: StepResult): void {
    if (state === 'unknown') this.#watcher.onUndone?.(step.id, 'unknown');
    else this.#tasks.addUnrun(placeOf(step, position), { outcome: 'skipped' });
  }

  /** `attempts` has the inputs of each. */
  openTask(
    step: Step,
    position: number[],
    action: TaskAction,
    attempts: Record<string, unknown>[],
  ): Pick<OpenTask, 'started'> & { ended(report: TaskReport): StepResult } {
    const place = placeOf(step, position);
    this.#watcher.onTask?.(place, action, attempts);
    const task = this.#tasks.open(place, action, attempts[0]!);
    return { started: task.started, ended: (report) => this.#closeTask(place, task, report, attempts[0]!) };
  }

  #closeTask(place: TaskPlace, task: OpenTask, report: TaskReport, inputs: Record<string, unknown>): StepResult {
    const { outcome, remembered } = report;
    if (!outcome) {
      this.#watcher.onUndone?.(place.node, 'wouldRun');
      return unknown;
    }
    task.ended({ ...report, outcome });
    if ('outputs' in outcome) return { state: 'ok', value: outcome.outputs };
    const about = this.#watcher.stream?.describeInputs?.(inputs);
    const failure: Dropped = { ...place, error: outcome.error, ...(about !== undefined && { about }) };
    if (isAccident(outcome.cause)) failure.accident = true;
    if (remembered) this.#remembered.add(failure);
    this.#failures.push(failure);
    return { state: 'failed', causes: [failure] };
  }
}

function placeOf(step: Step, position: number[]): TaskPlace {
  return { node: step.id, index: indexOf(step.axes, position) };
}
