import type { Index } from '@ccsflow/core';

/** Names a place along a run's axes, as in "ethanol, gas: He". */
export type Labeller = (index: Index) => string;

export function labellerOf(): Labeller {
  return (index) =>
    Object.entries(index)
      .map(([axis, position]) => `${axis} ${position}`)
      .join(', ');
}
