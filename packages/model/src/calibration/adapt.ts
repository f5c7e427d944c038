import { NodeFailure } from '@ccsflow/base';
import type { Gas } from '@ccsflow/chem';
import { fitScale, type Estimated } from '../scale/fit.ts';
import { skeletonsOf } from '../statistics/folds.ts';
import { onLaboratoryScale, potentialOf } from './apply.ts';
import type { Calibration } from './calibration.ts';
import { crossValidate, holdOut, type Placed, type Refit, type Validated } from './validate.ts';

/** Fewer cannot show where nine measurements in ten lie. */
export const FEWEST_SKELETONS = 10;

export function checkEnough(standards: readonly { skeleton: string }[]): void {
  const count = skeletonsOf(standards).length;
  if (count < FEWEST_SKELETONS) {
    throw new NodeFailure(`A fit needs at least ${FEWEST_SKELETONS} different compounds, and has ${count}.`);
  }
}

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

/** Fits a laboratory's scale on top of the shipped models, or of the correction that `start` holds. A scale that it already has is replaced. */
export function adapt(standards: readonly ModelledStandard[], heading: Heading, start?: Calibration): FitResult {
  checkEnough(standards);
  const calibrationFor = (rows: readonly ModelledStandard[]): Calibration => ({
    format: 'ccsflow-calibration',
    version: 2,
    ...heading,
    potential: potentialOf(start, heading.gas),
    ...(start?.own && { own: start.own }),
    scale: fitScale(rows),
  });
  const refit: Refit<ModelledStandard> = ({ train, test }) => {
    const calibration = calibrationFor(train);
    return test.map(({ estimate, charge, uncorrected }) => {
      return { estimate: onLaboratoryScale(calibration, estimate, charge), unfitted: uncorrected, uncorrected };
    });
  };
  return {
    calibration: calibrationFor(standards),
    validated: crossValidate(standards, refit),
    heldOut: holdOut(standards, refit),
  };
}
