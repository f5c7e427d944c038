import { inItemOrder, type Dropped, type Index, type OutputItem, type RunResult } from '../record/results.ts';
import type { TaskAccount } from '../tasks/task-account.ts';
import { allReferences, type Step, type Workflow } from '../workflow/plan.ts';
import type { Publication } from './publisher.ts';
import { outputItem, OutputStreamer, type OutputStream } from './output-stream.ts';
import { indexOf } from './reader.ts';
import { StepAccount, type FailureNote, type TaskObserver } from './step-account.ts';
import type { StepResult } from './step-result.ts';

export interface RunWatcher extends TaskObserver {
  stream?: OutputStream;
  /** Given the items of each of the outputs' axes as it opens. Inside a workflow used as a node, its id is `outer/axis`. */
  onAxis?(id: string, index: Index, items: unknown[]): void;
  /** Given each item of an output that is not streamed, as it is finished. */
  onOutput?(name: string, item: OutputItem): void;
  /** Writes what an entry of `publish` asks for. */
  onPublish?(publication: Publication): Promise<void>;
}

/** Keeps a workflow's outputs and failures as its steps settle. */
export class RunAccount extends StepAccount {
  /** The steps that have to be evaluated. */
  readonly steps: Step[];
  readonly #workflow: Workflow;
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
    super(tasks, watcher);
    this.#workflow = workflow;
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
      tasks: this.tasks.counts,
      dropped: failures.filter((failure) => this.#dropped.has(failure)),
      failures: failures.filter((failure) => this.#unabsorbed.has(failure) || !this.#dropped.has(failure)).map(marked),
    };
  }

  settle(step: Step, position: number[], result: StepResult): StepResult {
    if (!this.#ends.has(step)) return result;
    if (step.axes.length === 0) this.#endResults.set(step, result);
    if (result.state === 'failed') for (const cause of result.causes) this.#unabsorbed.add(cause);
    const name = this.#outputNames.get(step);
    if (name === undefined) return result;
    const index = indexOf(step.axes, position);
    this.tasks.onEvent({ type: 'output', name, index });
    const item = this.#streamer?.take(step, position, result) ? undefined : outputItem(index, result);
    if (item) this.#watcher.onOutput?.(name, item);
    return result;
  }

  axisOpened({ id, axes }: Step, position: number[], items: unknown[]): void {
    const axis = id.split('/').at(-1)!;
    this.tasks.onEvent({ type: 'axis-opened', axis, index: indexOf(axes, position), size: items.length });
    this.#watcher.onAxis?.(id, indexOf(axes, position), items);
  }

  async publish(publication: Publication): Promise<void> {
    await this.#watcher.onPublish?.(publication);
  }

  notice(message: string): void {
    if (!this.#noticed.has(message)) this.tasks.onEvent({ type: 'notice', message });
    this.#noticed.add(message);
  }

  supersede(gate: Step, position: number[]): void {
    this.#superseded.set(gate, (this.#superseded.get(gate) ?? new Set<string>()).add(position.join()));
  }

  #isSuperseded({ node, index }: Dropped): boolean {
    return [...this.#superseded].some(
      ([{ id, axes }, positions]) =>
        `${node}/`.startsWith(`${id}/`) && positions.has(axes.map(({ name }) => index[name]).join()),
    );
  }

  drop(causes: Dropped[] = []): void {
    for (const cause of causes) this.#dropped.add(cause);
  }

  addFailure({ failure, inputs, remembered }: FailureNote): void {
    const about = inputs && this.#watcher.stream?.describeInputs?.(inputs);
    if (about !== undefined) failure.about = about;
    if (remembered) this.#remembered.add(failure);
    this.#failures.push(failure);
  }
}
