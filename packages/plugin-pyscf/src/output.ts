import type { Vector } from '@ccsflow/chem';
import type { DftValues, Timings } from '@ccsflow/chem/quantum';
import { NodeFailure } from '@ccsflow/core';

export interface DriverResult extends DftValues {
  coordinates: Vector[];
  timings: Timings;
}

/** Reads what python/driver.py wrote. */
export function readResult(text: string): DriverResult {
  const result = JSON.parse(text) as DriverResult | { failure: string };
  if ('failure' in result) throw new NodeFailure(`PySCF failed: ${result.failure}`);
  return result;
}
