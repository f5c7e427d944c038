import type { Gas } from '@ccsflow/backend-kit';
import type { Calibration } from '../calibration/calibration.ts';
import { onLaboratoryScale } from '../calibration/estimates.ts';
import type { Parameters } from '../calibration/parameters.ts';
import { fitScale, type Estimated } from './scale.ts';
import { crossValidate, holdOut, type Placed, type Refit, type Validated } from './validate.ts';

/** Fewer cannot show where nine measurements in ten lie. */
export const FEWEST_SKELETONS = 10;

export interface Heading {
  name: string;
  description: string;
  method: string;
  gas: Gas;
  temperature: number;
}

export interface FitResult {
  calibration: Calibration;
  validated: Validated[];
  heldOut: Validated[];
}

/** A standard with the model's estimate, which is not yet on any laboratory's scale. */
export type ModelledStandard = Estimated & Placed & { uncorrected: number };

/** Fits a laboratory's scale on top of the model that `start` holds. A scale that it already has is replaced. */
export function adapt(standards: readonly ModelledStandard[], start: Parameters, heading: Heading): FitResult {
  const own = start.calibration?.own;
  const calibrationFor = (rows: readonly ModelledStandard[]): Calibration => ({
    ...{ format: 'ccsflow-calibration', version: 2, ...heading, potential: start.potential },
    ...(own && { own }),
    scale: fitScale(rows),
  });
  const refit: Refit<ModelledStandard> = ({ train, test }) => {
    const parameters = { ...start, calibration: calibrationFor(train) };
    return test.map(({ estimate, charge, uncorrected }) => {
      return { estimate: onLaboratoryScale(parameters, estimate, charge), unfitted: uncorrected, uncorrected };
    });
  };
  return {
    calibration: calibrationFor(standards),
    validated: crossValidate(standards, refit),
    heldOut: holdOut(standards, refit),
  };
}
