import { unlessThrown } from '@ccsflow/base';
import type { TaskRecord } from '../record/format.ts';
import { recordedText, RecordedValue } from '../record/output-items.ts';
import type { Dropped } from '../record/results.ts';
import { settingsAmong } from '../record/settings.ts';
import { TaskAccount, type EndedTask, type TaskRecorder, type TasksElsewhere } from '../tasks/task-account.ts';
import type { Step, Workflow } from '../workflow/plan.ts';
import type { Chain } from './chain.ts';
import { StepAccount, type FailureNote } from './step-account.ts';
import type { StepResult } from './step-result.ts';

/** A step, by its order in the workflow, at a position. */
type At = { step: number; position: number[] };

/** All that happened to one item of a chain, as plain JSON. A failure is named by its place among `failures`. */
export type ChainReport = TasksElsewhere & {
  failures: FailureNote[];
  dropped: number[];
  notices: string[];
  superseded: At[];
  /** The items themselves only for an axis of the outputs, whose rows they label. */
  axes: (At & { size: number; items?: unknown[] })[];
  results: (At & {
    state: StepResult['state'];
    value?: unknown;
    recorded?: string;
    causes?: number[];
    dropped?: number[];
  })[];
};

export type Settled = { step: Step; position: number[]; result: StepResult };

/** Writes down what a run's own account would have been told. */
export class ChainAccount extends StepAccount {
  readonly report: ChainReport;
  readonly #workflow: Workflow;
  readonly #chain: Chain;

  constructor(workflow: Workflow, chain: Chain) {
    const report: ChainReport = {
      tasks: [],
      methods: [],
      settings: [],
      failures: [],
      dropped: [],
      notices: [],
      superseded: [],
      axes: [],
      results: [],
    };
    super(new TaskAccount(() => {}, recorderInto(report)));
    this.report = report;
    this.#workflow = workflow;
    this.#chain = chain;
  }

  settle(step: Step, position: number[], result: StepResult): StepResult {
    if (!this.#chain.gives.includes(step)) return result;
    const value = result.state === 'ok' ? result.value : undefined;
    this.report.results.push({
      step: step.order,
      position,
      state: result.state,
      ...(value && this.#chain.onlyRecorded.includes(step)
        ? { recorded: recordedText(JSON.stringify(value)) }
        : { value }),
      causes: result.state === 'failed' ? this.#numbersOf(result.causes) : undefined,
      dropped: this.#numbersOf(result.dropped),
    });
    return result;
  }

  axisOpened({ id, order }: Step, position: number[], items: unknown[]): void {
    const labelsRows = Object.values(this.#workflow.outputs).some(({ axes }) => axes.includes(id));
    this.report.axes.push({ step: order, position, size: items.length, items: labelsRows ? items : undefined });
  }

  publish(): never {
    throw new Error('A chain has no step that publishes. This is a bug.');
  }

  notice(message: string): void {
    this.report.notices.push(message);
  }

  supersede({ order }: Step, position: number[]): void {
    this.report.superseded.push({ step: order, position });
  }

  drop(causes?: Dropped[]): void {
    this.report.dropped.push(...(this.#numbersOf(causes) ?? []));
  }

  addFailure(note: FailureNote): void {
    this.report.failures.push(note);
  }

  #numbersOf(causes?: Dropped[]): number[] | undefined {
    return causes?.map((cause) => this.report.failures.findIndex(({ failure }) => failure === cause));
  }
}

function recorderInto({ tasks, methods, settings }: ChainReport): TaskRecorder {
  return {
    addSettings: (node, inputs) => void settings.push([node, settingsAmong(inputs)]),
    addTask: (task: TaskRecord) => void (task.outcome !== 'running' && tasks.push(task as EndedTask)),
    // No result depends on it, and the report asks the node again.
    addMethods: (_, describe) => unlessThrown(() => methods.push(describe()) - 1),
  };
}

/** Tells the run's account what happened to an item, and returns the results that the chain gives. */
export function replayChain(report: ChainReport, { steps }: Workflow, account: StepAccount): Settled[] {
  const failuresAt = (numbers?: number[]): Dropped[] | undefined => numbers?.map((at) => report.failures[at]!.failure);
  for (const { step, position, size, items = new Array<unknown>(size) } of report.axes)
    account.axisOpened(steps[step]!, position, items);
  account.tasks.adopt(report);
  for (const note of report.failures) account.addFailure(note);
  account.drop(failuresAt(report.dropped));
  for (const message of report.notices) account.notice(message);
  for (const { step, position } of report.superseded) account.supersede(steps[step]!, position);
  return report.results.map(({ step: order, position, state, recorded, causes, dropped, ...rest }) => {
    const step = steps[order]!;
    const value = recorded === undefined ? rest.value : new RecordedValue(recorded);
    const result = { state, value, causes: failuresAt(causes), dropped: failuresAt(dropped) } as StepResult;
    return { step, position, result: account.settle(step, position, result) };
  });
}
