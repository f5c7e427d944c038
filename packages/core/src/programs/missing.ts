import { InputError } from '@ccsflow/base';

/** `fetchable`: ccsflow would fetch or build it, but was asked not to. `broken`: it was named or fetched, and fails. */
type Reason = 'fetchable' | 'absent' | 'broken';

/** A program cannot be had. The message says how to get it. */
export class MissingProgram extends InputError {
  readonly reason: Reason;

  constructor(message: string, reason: Reason = 'broken') {
    super(message);
    this.reason = reason;
  }
}
