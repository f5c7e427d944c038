import { setImmediate as nextTurn } from 'node:timers/promises';
import { sum } from 'd3-array';
import { digestText } from '../files/digest.ts';
import type { ProgramSet } from '../programs/program-set.ts';
import type { RunAccount } from '../steps/account.ts';
import { replayChain, type ChainReport, type Settled } from '../steps/chain-account.ts';
import { chainsOf, partRead, resourcesOfChain, tasksAmong, type Chain } from '../steps/chain.ts';
import type { GivenFiles } from '../steps/given-files.ts';
import type { OutputStream } from '../steps/output-stream.ts';
import { Store } from '../store/store.ts';
import type { Executor } from '../tasks/executor.ts';
import type { Launcher } from '../tasks/launcher.ts';
import { CacheRecall } from '../tasks/recall.ts';
import { TaskRunner } from '../tasks/task-runner.ts';
import type { Task } from '../tasks/task.ts';
import type { Step, Workflow } from '../workflow/plan.ts';
import type { Caches } from './caches.ts';
import { digestPlan, evaluateItem, type ChainItem, type ChainOrder } from './chain-item.ts';
import type { ItemRunner } from './scheduler.ts';

interface SenderSetting extends Caches {
  workflow: Workflow;
  givenFiles: GivenFiles;
  account: RunAccount;
  executor: Executor;
  programs: ProgramSet;
  launcher: Launcher;
  /** Takes tasks one by one. */
  runner: TaskRunner;
  retryFailed: boolean;
  signal: AbortSignal;
}

/** What all items need goes with each of them. */
const mostNeededCharacters = 200_000;
const placesOfOneItem = 8;
const notCached = new Error('not cached');

/** One for each chain that the executor takes. */
export async function chainSendersFor(setting: SenderSetting, stream?: OutputStream): Promise<ItemRunner[]> {
  const { workflow, account, executor, programs } = setting;
  if (!executor.chains) return [];
  const outputs = Object.values(workflow.outputs).map(({ item }) => item);
  const chains = chainsOf(
    account.steps,
    outputs,
    // A program is not fetched for a task that may never be due.
    ({ id, action }) => programs.hasFoundAllOf(action.definition) && executor.chains!.takes({ id, uses: action.uses }),
  );
  const onlyRecorded = Object.entries(workflow.outputs).flatMap(([name, { axes, item }]) =>
    stream?.onlyRecorded?.includes(name) && axes.join() === stream.axis ? item : [],
  );
  return Promise.all(
    chains.map(async (chain) => {
      const located = await Promise.all(tasksAmong(chain.steps).map(({ action }) => programs.of(action.definition)));
      return new ChainSender(setting, { ...chain, onlyRecorded }, located);
    }),
  );
}

/** Gets each item through a chain: from the cache if all of it is there, and otherwise as one task of the executor. */
class ChainSender implements ItemRunner {
  readonly chain: Chain;
  readonly #setting: SenderSetting;
  readonly #common: Omit<ChainOrder, keyof ChainItem>;
  readonly #fromCache: TaskRunner;
  #lookUps: Promise<unknown> = Promise.resolve();
  #isRefused = false;

  constructor(setting: SenderSetting, chain: Chain, programs: ChainOrder['programs']) {
    const { workflow, cacheFolder, sharedCaches, retryFailed, launcher, signal } = setting;
    this.chain = chain;
    this.#setting = setting;
    const ordersOf = (steps: Step[]): number[] => steps.map(({ order }) => order);
    this.#common = {
      files: [workflow.named, workflow.file],
      digest: digestPlan(workflow),
      chain: {
        steps: ordersOf(chain.steps),
        needs: ordersOf(chain.needs),
        gives: ordersOf(chain.gives),
        onlyRecorded: ordersOf(chain.onlyRecorded),
      },
      programs,
      sharedCaches,
      retryFailed,
    };
    this.#fromCache = new TaskRunner({
      programs: setting.programs,
      // What this run's own workers add is of no use here, and its index would only take memory.
      recall: new CacheRecall(new Store(cacheFolder, { sharedCaches, isSnapshot: true }), retryFailed),
      launcher: {
        launch: (attempt, action, started) =>
          action.definition.trivial && !action.cache
            ? launcher.launch(attempt, action, started)
            : Promise.reject(notCached),
      },
      signal,
    });
  }

  open(items: unknown[], values: unknown[]): ReturnType<ItemRunner['open']> {
    const needed = this.chain.needs.map((step, at) => partRead(this.chain, step, values[at]));
    if (JSON.stringify(needed).length > mostNeededCharacters) return undefined;
    return async (position) => {
      const value = items[position];
      return this.#settle({ position, value, needed, givenFiles: this.#setting.givenFiles.namedIn([value, needed]) });
    };
  }

  wants(items: unknown[]): boolean {
    return items.length >= this.#setting.executor.chains!.fewestItems;
  }

  async #settle(item: ChainItem): Promise<Settled[]> {
    const { workflow, account, runner } = this.#setting;
    const report = (await this.#lookUp(item)) ?? (await this.#send(item)) ?? (await this.#evaluate(item, runner));
    return replayChain(report, workflow, account);
  }

  /** One item at a time, since side by side they would all be in memory at once. */
  #lookUp(item: ChainItem): Promise<ChainReport | undefined> {
    const found = this.#lookUps.then(() => this.#evaluate(item, this.#fromCache));
    this.#lookUps = found.then(() => nextTurn(), nextTurn);
    return found.catch((error: unknown) => (error === notCached ? undefined : Promise.reject(error as Error)));
  }

  async #send(item: ChainItem): Promise<ChainReport | undefined> {
    if (this.#isRefused) return undefined;
    const { executor, account, signal } = this.#setting;
    const place = { node: this.#name, index: { [this.chain.axis.name]: item.position } };
    const started = (): void => account.tasks.noteChain(place, 'running');
    const outcome = await executor.run(this.#taskOf(item), { signal, started });
    account.tasks.noteChain(place, 'ran');
    if ('outputs' in outcome) return outcome.outputs as ChainReport;
    if (outcome.cause === 'set-up' && !this.#isRefused) {
      this.#isRefused = true;
      account.notice(`From here on, tasks are sent one by one: ${outcome.error}`);
    }
    return undefined;
  }

  #evaluate(item: ChainItem, runner: TaskRunner): Promise<ChainReport> {
    const { workflow, signal } = this.#setting;
    return evaluateItem({ workflow, chain: this.chain, runner, places: placesOfOneItem }, item, signal);
  }

  get #name(): string {
    return `each ${this.chain.axis.name}`;
  }

  #taskOf(item: ChainItem): Task {
    const { chain } = this;
    const uses = 'chain/item';
    const { cores, memory } = resourcesOfChain(chain);
    const seconds = tasksAmong(chain.steps).map(({ action }) => action.definition.typicalSeconds ?? 0);
    return {
      isChain: true,
      key: digestText(JSON.stringify([this.#common.digest, item])),
      ingredients: { uses, version: 1, programs: {}, inputs: {} },
      node: this.#name,
      uses,
      inputs: { ...this.#common, ...item },
      resources: { cores, memory: Math.min(memory, this.#setting.executor.limits.memory) },
      programs: {},
      typicalSeconds: sum(seconds),
      cache: false,
    };
  }
}
