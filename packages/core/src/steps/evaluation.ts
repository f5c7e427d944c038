import type { ProgramSet } from '../programs/program-set.ts';
import { completeInputs } from '../schema/defaults.ts';
import { describeValue } from '../schema/types.ts';
import { findFaults } from '../schema/validate.ts';
import type { TaskRunner } from '../tasks/task-runner.ts';
import type { Step, TaskAction } from '../workflow/plan.ts';
import type { RunAccount } from './account.ts';
import type { StepInputs } from './step-inputs.ts';
import { skipped, type StepResult } from './step-result.ts';

type Ports = Record<string, unknown>;
type Ready = Extract<StepInputs, { state: 'ok' }>;

/** Does what each kind of step does. */
export class Evaluation {
  readonly #runner: TaskRunner;
  readonly #programs: ProgramSet;
  readonly #account: RunAccount;

  constructor(runner: TaskRunner, programs: ProgramSet, account: RunAccount) {
    this.#runner = runner;
    this.#programs = programs;
    this.#account = account;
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
    const result = this.#act(step, position, inputs, giveUpPlace);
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
        return ok(given);
      case 'installed':
        return this.#programs.areInstalled(action.node).then((installed) => ok({ installed }));
      case 'first': {
        const { values } = given as Ports;
        if (!Array.isArray(values)) return refuse(`values: expected a list, got ${describeValue(values)}`);
        return values.length > 0 ? ok({ value: values[0] }) : skipped;
      }
      case 'list':
        if (!Array.isArray(given)) return refuse(`each: expected a list, got ${describeValue(given)}`);
        this.#account.axisOpened(step, position, given.length);
        return ok(given);
      case 'inputs': {
        const inputs = completeInputs(action.schema, given as Ports, action.folder);
        const faults = findFaults(action.schema, inputs);
        return faults.length === 0 ? ok(inputs) : refuse(`the inputs do not fit the workflow: ${faults.join('; ')}`);
      }
    }
  }

  async #runTask(
    step: Step,
    action: TaskAction,
    position: number[],
    { value, dropped }: Ready,
    waitsForTwin: () => void,
  ): Promise<StepResult> {
    const attempts = value as Ports[];
    const { started, ended } = this.#account.openTask(step, position, action, attempts);
    const report = await this.#runner.run(step.id, action, attempts, { started, waitsForTwin });
    return { ...ended(report), dropped };
  }
}
