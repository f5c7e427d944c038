import { group } from 'd3-array';
import type { TaskRecord } from '../record/format.ts';

type Inputs = Record<string, string>;
/** For each input's name and value, the one task that has it, or null if several do. */
type Owners<Task> = Map<string, Task | null>;

/**
 * Finds the earlier task that worked on the same item, even if rows were added or removed before it. An item is known
 * by an input value that no other task of its node has, in either run.
 */
export class Counterparts<Earlier extends TaskRecord & { run: string }> {
  readonly #present: Map<string, TaskRecord[]>;
  readonly #earlier = new Map<string, Earlier[]>();
  readonly #owners = new Map<string, [Owners<TaskRecord>, Owners<Earlier>]>();
  readonly #inputsOf: (task: TaskRecord) => Inputs;

  constructor(present: readonly TaskRecord[], inputsOf: (task: TaskRecord) => Inputs) {
    this.#inputsOf = inputsOf;
    this.#present = group(present, ({ node }) => node);
  }

  /** Add the latest run first: of each node, only the first run added counts. */
  add(task: Earlier): void {
    const tasks = this.#earlier.get(task.node);
    if (!tasks) this.#earlier.set(task.node, [task]);
    else if (tasks[0]!.run === task.run) tasks.push(task);
  }

  find(task: TaskRecord): Earlier | undefined {
    const { node } = task;
    if (!this.#owners.has(node)) {
      this.#owners.set(node, [this.#ownersAmong(this.#present.get(node)), this.#ownersAmong(this.#earlier.get(node))]);
    }
    const [present, earlier] = this.#owners.get(node)!;
    // The longest value, such as a molecule's hash, is the least likely to be shared by chance.
    const own = this.#values(task).filter((value) => present.get(value) && earlier.get(value));
    const [longest] = own.sort((a, b) => b.length - a.length);
    return longest === undefined ? undefined : earlier.get(longest)!;
  }

  #ownersAmong<Task extends TaskRecord>(tasks: readonly Task[] = []): Owners<Task> {
    const owners: Owners<Task> = new Map();
    for (const task of tasks)
      for (const value of this.#values(task)) owners.set(value, owners.has(value) ? null : task);
    return owners;
  }

  #values(task: TaskRecord): string[] {
    return Object.entries(this.#inputsOf(task)).map(([name, value]) => `${name}=${value}`);
  }
}
