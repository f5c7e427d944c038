import type PQueue from 'p-queue';
import type { Executor, ExecutorFactory, ExecutorSetting } from '../tasks/executor.ts';
import { Launcher } from '../tasks/launcher.ts';
import { TaskRunner, type RunnerSetting, type TaskReport, type TaskWatcher } from '../tasks/task-runner.ts';
import type { TaskAction } from '../workflow/plan.ts';

type Setting = Omit<RunnerSetting & ExecutorSetting, 'launcher' | 'nodes'> & { local?: boolean };

interface Opened {
  executor: Executor;
  runner: TaskRunner;
  queue: PQueue;
}

/** Long enough for a script to make its next call, and so keep its cluster jobs. */
const lingerMs = 2000;

/** Runs tasks as a script asks for them. Nothing says which is the last, so an idle executor is closed, and opened anew. */
export class OnDemandRunner {
  readonly #setting: Setting;
  readonly #createExecutor: ExecutorFactory;
  #opened: Promise<Opened> | undefined;
  #closed: Promise<void> | undefined;
  #pending = 0;
  #linger: NodeJS.Timeout | undefined;

  constructor(setting: Setting, createExecutor: ExecutorFactory) {
    this.#setting = setting;
    this.#createExecutor = createExecutor;
  }

  async run(
    action: TaskAction,
    attempts: Record<string, unknown>[],
    started: TaskWatcher['started'],
  ): Promise<TaskReport> {
    clearTimeout(this.#linger);
    this.#pending++;
    try {
      const { runner, queue } = await (this.#opened ??= this.#open());
      return await queue.add(() => runner.run(action.uses, action, attempts, { started, waitsForTwin() {} }));
    } finally {
      // The local executor holds nothing that would keep the process alive.
      if (--this.#pending === 0 && !this.#setting.local) this.#linger = setTimeout(() => this.#close(), lingerMs);
    }
  }

  async #open(): Promise<Opened> {
    await this.#closed;
    const { default: Queue } = await import('p-queue');
    const executor = await this.#createExecutor({ ...this.#setting, nodes: [] });
    const runner = new TaskRunner({ ...this.#setting, launcher: new Launcher({ ...this.#setting, executor }) });
    return { executor, runner, queue: new Queue({ concurrency: executor.capacity }) };
  }

  #close(): void {
    this.#closed = this.#opened!.then(
      ({ executor }) => executor.close().catch((error: Error) => this.#setting.notice(error.message)),
      // The calls have been told why it did not open.
      () => {},
    );
    this.#opened = undefined;
  }
}
