const shortestPauseMs = 1000;

/** A pause is this many times as long as the last saving took, which keeps their cost low for a long table. */
const pausePerSaving = 100;

/** Saves a run's progress now and then, so that even a kill loses little. */
export class Checkpoints {
  readonly #save: () => Promise<void>;
  #timer: NodeJS.Timeout | undefined;
  #saving: Promise<void> = Promise.resolve();
  #pauseMs = shortestPauseMs;
  #due = false;

  /** `save` must not throw. */
  constructor(save: () => Promise<void>) {
    this.#save = save;
  }

  /** Says that there is something new to save. */
  changed(): void {
    if (this.#due) return;
    this.#due = true;
    this.#timer = setTimeout(() => (this.#saving = this.#saving.then(() => this.#saveTimed())), this.#pauseMs).unref();
  }

  /** Waits for a saving that has begun. */
  async stop(): Promise<void> {
    clearTimeout(this.#timer);
    await this.#saving;
  }

  async #saveTimed(): Promise<void> {
    const start = performance.now();
    this.#due = false;
    await this.#save();
    this.#pauseMs = Math.max(shortestPauseMs, pausePerSaving * (performance.now() - start));
  }
}
