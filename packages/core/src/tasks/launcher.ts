import { variablesPort } from '../plugin/plugin.ts';
import { resourcesAskedFor, type Resources } from '../plugin/resources.ts';
import { checkPorts } from '../schema/validate.ts';
import type { TaskOutcome } from '../store/outcome.ts';
import type { TaskAction } from '../workflow/plan.ts';
import type { Executor } from './executor.ts';
import type { Keyed } from './keyed.ts';
import { performTask, type Workplace } from './perform.ts';
import type { Task } from './task.ts';

export interface LaunchSetting extends Workplace {
  executor: Executor;
  signal: AbortSignal;
  notice(message: string): void;
}

/** Makes a task of an attempt, and has it run: by the executor, or here if it is trivial. */
export class Launcher {
  readonly #setting: LaunchSetting;
  readonly #shortOfMemory = new Set<string>();
  /** Once a result could not be stored for lack of space, more work would only be lost. */
  #fullDisk: TaskOutcome | undefined;

  constructor(setting: LaunchSetting) {
    this.#setting = setting;
  }

  async launch(
    attempt: Keyed & Pick<Task, 'node' | 'programs'>,
    action: TaskAction,
    started: () => void,
  ): Promise<TaskOutcome> {
    if (this.#fullDisk) return this.#fullDisk;
    const { uses, source, definition, cache } = action;
    const { executor, signal } = this.#setting;
    // A copy, because other tasks share these values and a node may change what it is given.
    const inputs = JSON.parse(JSON.stringify(attempt.inputs)) as Task['inputs'];
    const { [variablesPort]: variables, ...ports } = inputs;
    const faults = checkPorts(definition.inputs, variables ? ports : inputs).slice(0, 5);
    if (faults.length > 0)
      return { error: `the inputs do not fit ${uses}: ${faults.join('; ')}`, cause: 'error', seconds: 0 };

    const { key, ingredients, node, programs } = attempt;
    const { typicalSeconds, trivial } = definition;
    const resources = this.#grant(node, action);
    const task = { key, ingredients, node, programs, uses, source, inputs, cache, typicalSeconds, resources };
    if (trivial) started();
    const outcome = await (trivial ? performTask(task, this.#setting) : executor.run(task, { signal, started }));
    if ('error' in outcome && outcome.cause === 'disk-full' && !outcome.entry)
      this.#fullDisk = { ...outcome, seconds: 0 };
    return outcome;
  }

  #grant(node: string, action: TaskAction): Resources {
    const { limits } = this.#setting.executor;
    const asked = resourcesAskedFor(action);
    if (asked.memory > limits.memory && !action.definition.trivial && !this.#shortOfMemory.has(node)) {
      this.#shortOfMemory.add(node);
      this.#setting.notice(`"${node}" asks for ${asked.memory} MB, and gets the ${limits.memory} MB that the run has.`);
    }
    return { ...asked, cores: Math.min(asked.cores, limits.cores), memory: Math.min(asked.memory, limits.memory) };
  }
}
