import { InputError } from '../plugin/errors.ts';

/** A program cannot be had. The message says how to get it. */
export class MissingProgram extends InputError {
  /** True when nothing is wrong: ccsflow would fetch or build it, but was asked not to. */
  readonly fetchable: boolean;

  constructor(message: string, { fetchable = false } = {}) {
    super(message);
    this.fetchable = fetchable;
  }
}
