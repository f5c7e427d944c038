import { InputError, NodeFailure } from './errors.ts';

/** Makes a fault in one row's chemistry that row's result, so that the other rows go on. */
export function orError<Result>(work: () => Result): Result | { error: string } {
  try {
    return work();
  } catch (error) {
    const expected = error instanceof InputError || error instanceof NodeFailure;
    return { error: expected ? error.message : `The structure could not be processed (${String(error)}).` };
  }
}
