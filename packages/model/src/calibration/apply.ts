import type { Gas, ParameterTable } from '@ccsflow/chem';
import type { Estimate } from '../interval/estimate.ts';
import { applyScale } from '../scale/scale.ts';
import { SHIPPED_POTENTIALS } from '../tiers/shipped.ts';
import type { Calibration } from './calibration.ts';

export function onLaboratoryScale(calibration: Calibration | undefined, estimate: Estimate, charge: number): Estimate {
  return calibration?.scale ? applyScale(calibration.scale, estimate, charge, "the calibration's standards") : estimate;
}

/** For the column `calibration`. `model` is the name of the shipped one. */
export function calibrationName(calibration: Calibration | undefined, model: string): string {
  if (!calibration) return model;
  return calibration.own ? calibration.name : `${calibration.name} on ${model}`;
}

/** A calibration that builds on the shipped models follows their potential from release to release. */
export function potentialOf(calibration: Calibration | undefined, gas: Gas): ParameterTable {
  return calibration?.own ? calibration.potential : SHIPPED_POTENTIALS[gas];
}
