import type { TSchema } from '@sinclair/typebox';
import type { Config } from '../config/schema.ts';
import type { PluginLoaders } from '../plugin/plugin.ts';
import type { Resources } from '../plugin/resources.ts';
import type { TaskOutcome } from '../store/outcome.ts';
import type { Task } from './task.ts';

export interface TaskControl {
  signal: AbortSignal;
  /** To be called when the task leaves the queue and begins to run. */
  started(): void;
}

/** Where tasks run. It is given only tasks that are not cached, and never a trivial one. */
export interface Executor {
  /** How many tasks it wants at once, running or waiting. They arrive in the order in which they should start. */
  readonly capacity: number;
  /** The most that one task can be granted. */
  readonly limits: Pick<Resources, 'cores' | 'memory'>;
  /** Has `performTask` called somewhere. A task's failure is an outcome; this rejects only when the run must stop. */
  run(task: Task, control: TaskControl): Promise<TaskOutcome>;
  /** With this, it is given an item's short tasks as one task: along an axis this long, and of the nodes that it takes. */
  readonly chains?: { fewestItems: number; takes(node: { id: string; uses: string }): boolean };
  /** Called once, after every `run` has settled. */
  close(): Promise<void>;
}

export interface ExecutorSetting {
  /** The run's id. */
  run: string;
  /** The workflow's nodes that make tasks. */
  nodes: { id: string; uses: string }[];
  /** An absolute path. */
  cacheFolder: string;
  config: Config;
  plugins: PluginLoaders;
  /** The user's `--cores` and `--memory` (megabytes), if given. */
  cores?: number;
  memory?: number;
  /** Followed by the paths of a task's JSON and of a file for its outcome, it runs the task wherever it is started. */
  taskCommand?: string[];
  /** Followed by the cache and the working folder, it starts a process that performs chains for the local executor. */
  chainCommand?: string[];
  notice(message: string): void;
}

export type ExecutorFactory = (setting: ExecutorSetting) => Executor | Promise<Executor>;

/** What a package gives to add a choice to `--executor`. */
export interface ExecutorKind {
  /** Of the configuration file's section that has the executor's name. */
  settings: TSchema;
  /** Whether its tasks go on when the driver dies. A hang-up then leaves them for `resume`. */
  outlivesDriver: boolean;
  /** Is given its section, checked, or an empty one. Throws an InputError if the executor cannot be used here. */
  open(settings: unknown): ExecutorFactory;
}
