import { InputError } from '@ccsflow/base';
import { failureAt } from '../errors/place.ts';
import type { ProgramSet } from '../programs/program-set.ts';
import { completeInputs } from '../schema/defaults.ts';
import { holdsText, readTexts } from '../schema/text-values.ts';
import { describeValue } from '../schema/types.ts';
import { findFaults } from '../schema/validate.ts';
import type { TaskRunner } from '../tasks/task-runner.ts';
import type { Round } from '../workflow/compile-loop.ts';
import type { Step, TaskAction } from '../workflow/plan.ts';
import { resourcesOf } from '../workflow/resource-settings.ts';
import type { GivenFiles } from './given-files.ts';
import { firstRound } from './loop.ts';
import type { StepAccount } from './step-account.ts';
import { skipped, type StepInputs, type StepResult } from './step-result.ts';
import { itemsOf } from './values.ts';

type Ports = Record<string, unknown>;
type Ready = Extract<StepInputs, { state: 'ok' }>;

/** Does what each kind of step does. */
export class Evaluation {
  readonly #runner: TaskRunner;
  readonly #programs: ProgramSet | undefined;
  readonly #account: StepAccount;
  readonly #givenFiles: GivenFiles;

  /** `programs` is for the steps that ask what is installed. */
  constructor(runner: TaskRunner, account: StepAccount, givenFiles: GivenFiles, programs?: ProgramSet) {
    this.#runner = runner;
    this.#programs = programs;
    this.#account = account;
    this.#givenFiles = givenFiles;
  }

  /**
   * A position is short where an axis never opened. A promise takes up one of the scheduler's places until it settles
   * or calls `giveUpPlace`.
   */
  evaluate(
    step: Step,
    position: number[],
    inputs: StepInputs,
    giveUpPlace: () => void,
  ): StepResult | Promise<StepResult> {
    const account = this.#account;
    const settle = (result: StepResult): StepResult => account.settle(step, position, result);
    if (inputs.state === 'invalid') return settle(account.refuse(step, position, inputs.error));
    if (inputs.state !== 'ok') {
      if (step.action.kind === 'task') account.passOver(step, position, inputs);
      return settle(inputs);
    }
    account.drop(inputs.lost);
    const act = (ready: Ready): StepResult | Promise<StepResult> => this.#act(step, position, ready, giveUpPlace);
    const refuse = (error: unknown): StepResult => {
      if (!(error instanceof InputError)) throw error;
      return account.refuse(step, position, error.message);
    };
    const result = withTextsRead(step, inputs, account)?.then(act, refuse) ?? act(inputs);
    return result instanceof Promise ? result.then(settle) : settle(result);
  }

  #act(step: Step, position: number[], ready: Ready, giveUpPlace: () => void): StepResult | Promise<StepResult> {
    const { action } = step;
    const [given] = ready.value as unknown[];
    const ok = (value: unknown): StepResult => ({ state: 'ok', value, dropped: ready.dropped });
    const refuse = (error: string): StepResult => this.#account.refuse(step, position, error);
    switch (action.kind) {
      case 'task':
        return this.#runTask(step, action, position, ready, giveUpPlace);
      case 'items':
        return ready;
      case 'value':
      case 'next-round':
      case 'last-round':
        return ok(given);
      case 'next-attempt':
        if (given) this.#account.supersede(step, position);
        return ok(given);
      case 'first-round': {
        const rounds = firstRound(given as Round);
        return 'error' in rounds ? refuse(rounds.error) : ok(rounds);
      }
      case 'publish':
        return this.#account
          .publish({ step, position, action, ...(given as { name: unknown[] }) })
          .then(() => ok(undefined));
      case 'installed':
        return this.#programs!.areInstalled(action.node).then((installed) => ok({ installed }));
      case 'first': {
        const { values } = given as Ports;
        if (!Array.isArray(values)) return refuse(`values: expected a list, got ${describeValue(values)}`);
        return values.length > 0 ? ok({ value: values[0] }) : skipped;
      }
      case 'list': {
        const items = itemsOf(given, action.pairsLists);
        if ('error' in items) return refuse(action.pairsLists ? failureAt(action.place, items.error) : items.error);
        this.#account.axisOpened(step, position, items);
        return ok(items);
      }
      case 'inputs': {
        const inputs = completeInputs(action.schema, given as Ports, action.folder);
        const faults = findFaults(action.schema, inputs);
        return faults.length === 0 ? ok(inputs) : refuse(`the inputs do not fit the workflow: ${faults.join('; ')}`);
      }
    }
  }

  async #runTask(
    step: Step,
    planned: TaskAction,
    position: number[],
    { value, dropped, files = [], resources }: Ready,
    waitsForTwin: () => void,
  ): Promise<StepResult> {
    const attempts = value as Ports[];
    const hidden = attempts.flatMap((inputs) => this.#givenFiles.hiddenIn(planned.definition.inputs, inputs));
    const filesBehindText = files.concat(hidden);
    let action = filesBehindText.length > 0 ? { ...planned, filesBehindText } : planned;
    if (resources) {
      const asked = (resources as Ports[]).map(resourcesOf);
      const refused = asked.find((amounts) => 'error' in amounts);
      if (refused) return this.#account.refuse(step, position, `resources: ${refused.error}`);
      action = { ...action, attemptResources: asked as TaskAction['attemptResources'] };
    }
    const { started, ended } = this.#account.openTask(step, position, action, attempts);
    const report = await this.#runner.run(step.id, action, attempts, { started, waitsForTwin });
    const { outcome, last } = report;
    const notice = outcome && 'outputs' in outcome && noticeOf(action, outcome.outputs, last!.inputs);
    if (notice) this.#account.notice(`${step.id}: ${notice}`);
    return { dropped, ...ended(report) };
  }
}

/** A mistake in it must not stop the run, since no result depends on it. */
function noticeOf({ definition }: TaskAction, outputs: Ports, inputs: Ports): string | undefined {
  try {
    return definition.notice?.(outputs, inputs);
  } catch (error) {
    return `its "notice" threw ${String(error)}`;
  }
}

/** Undefined, and so without a wait, unless text stands in the place of another type, such as a SMILES. */
function withTextsRead({ action }: Step, ready: Ready, account: StepAccount): Promise<Ready> | undefined {
  if ((action.kind !== 'task' && action.kind !== 'inputs') || !action.readText) return undefined;
  const { readText, folder } = action;
  const ports = action.kind === 'task' ? action.definition.inputs : action.schema;
  const attempts = ready.value as Ports[];
  if (!attempts.some((inputs) => holdsText(ports, inputs))) return undefined;
  const setting = { read: readText, folder, onNote: (note: string) => account.notice(note) };
  const read = attempts.map((inputs) => readTexts(ports, inputs, setting));
  return Promise.all(read).then((value) => ({ ...ready, value }));
}
