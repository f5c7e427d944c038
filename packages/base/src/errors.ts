/**
 * A failure that the node has diagnosed and that the same inputs would give again, such as no convergence.
 * It is remembered in the cache. Any other error from `run` is not.
 */
export class NodeFailure extends Error {
  override name = 'NodeFailure';
}

/** Bad usage, or a bad file or value. The message names the place and the cause, and is shown without a stack. */
export class InputError extends Error {
  override name = 'InputError';
}
