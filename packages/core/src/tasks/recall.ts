import type { CacheEntry } from '../store/entry.ts';
import { earlierKeysOf } from '../store/key.ts';
import type { TaskOutcome } from '../store/outcome.ts';
import type { Store } from '../store/store.ts';
import type { TaskAction } from '../workflow/plan.ts';
import type { Keyed } from './keyed.ts';
import { Moves } from './moves.ts';

/** What is known of an attempt without running it. */
export interface Recall {
  /** The keys that have failed in this run. */
  readonly failedAfresh: Set<string>;
  /** Its result, or a failure that would surely happen again. */
  outcome(action: TaskAction, attempt: Keyed): TaskOutcome | undefined;
  /** The other ways in which it has failed. */
  failures(action: TaskAction, attempt: Keyed): TaskOutcome[];
}

/** Asks the cache. With `retryFailed`, the failures of earlier runs are passed over. */
export class CacheRecall implements Recall {
  readonly failedAfresh = new Set<string>();
  readonly #store: Store;
  readonly #moves: Moves;
  readonly #retryFailed: boolean;

  constructor(store: Store, retryFailed: boolean) {
    this.#store = store;
    this.#moves = new Moves(store);
    this.#retryFailed = retryFailed;
  }

  outcome(action: TaskAction, attempt: Keyed): TaskOutcome | undefined {
    if (!action.cache) return undefined;
    const { key } = attempt;
    const entry = this.#store.lookup(key) ?? this.#underEarlierKey(action, attempt);
    return entry && 'error' in entry && !this.#heedsFailureOf(key) ? undefined : entry;
  }

  failures({ cache }: TaskAction, { key }: Keyed): TaskOutcome[] {
    return cache && this.#heedsFailureOf(key) ? this.#store.failuresOf(key) : [];
  }

  #underEarlierKey(action: TaskAction, attempt: Keyed): CacheEntry | undefined {
    const [released] = earlierKeysOf(action, attempt.ingredients).flatMap((key) => this.#store.lookup(key) ?? []);
    const entry = released ?? this.#moves.find(action, attempt);
    if (entry) this.#store.rekey(entry, attempt.ingredients);
    return entry;
  }

  #heedsFailureOf(key: string): boolean {
    return !this.#retryFailed || this.failedAfresh.has(key);
  }
}

/** Goes through a recorded run again. `entries` has the entry that each key gave then, and nothing else is looked up. */
export function recordedRecall(store: Store, entries: Map<string, string | undefined>): Recall {
  return { failedAfresh: new Set(), outcome: (_, { key }) => store.read(entries.get(key)), failures: () => [] };
}
