import type { Gas } from '@ccsflow/backend-kit';
import { instantCalibration } from '@ccsflow/model';
import { resolveParameters } from './correction/parameters.ts';

/** Throws the NodeFailure that this plugin's nodes, among those that a workflow `uses`, would give for the parameters. */
export function checkParameters(parameters: unknown, gas: Gas, uses: string[]): void {
  if (uses.some((node) => node.startsWith('calibration/'))) resolveParameters(parameters, gas);
  if (uses.every((node) => node === 'calibration/instant')) instantCalibration(parameters, gas);
}
