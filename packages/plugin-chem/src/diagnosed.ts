import { InputError, NodeFailure } from '@ccsflow/backend-kit';

/** Inside a node, bad input is that task's own failure and not the run's. */
export function diagnosed<T>(compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    throw error instanceof InputError ? new NodeFailure(error.message) : error;
  }
}
