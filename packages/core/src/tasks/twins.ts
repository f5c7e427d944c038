/** Lets identical tasks of one run take turns, so that the first does the work and the others find it in the cache. */
export class Twins {
  readonly #running = new Map<string, Promise<unknown>>();

  /** Undefined if no task with this key is running. */
  endOf(key: string): Promise<unknown> | undefined {
    return this.#running.get(key);
  }

  lead<T>(key: string, work: Promise<T>): Promise<T> {
    const ended = work.finally(() => this.#running.delete(key));
    this.#running.set(key, ended);
    return ended;
  }
}
