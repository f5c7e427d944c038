import { NodeFailure, type DftValues, type Timings, type Vector } from '@ccsflow/backend-kit';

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
