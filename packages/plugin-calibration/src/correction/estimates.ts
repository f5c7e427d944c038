import type { Gas, Sampling } from '@ccsflow/backend-kit';
import type { Models } from '@ccsflow/model';
import {
  estimateFromEnsemble,
  profileOf,
  provenanceDifference,
  ROOM_TEMPERATURE,
  subjectOfIon,
  subjectOfParent,
  type Estimate,
  type OwnCorrection,
  type Profile,
  type Provenance,
} from '@ccsflow/model/parts';
import { applyOwnCorrection, UNFAMILIAR_ERROR } from '../afresh/apply.ts';
import type { Evidence } from '../ensemble/evidence.ts';
import type { Parameters } from './parameters.ts';

/** Kelvin. Instruments at room temperature differ by this much. */
const SAME_TEMPERATURE = 10;

export interface Conditions {
  gas: Gas;
  temperature: number;
  /** Whether this is the ion's main peak, and not another protomer. */
  isUsual: boolean;
}

export function isSameTemperature(a: number, b: number): boolean {
  return Math.abs(a - b) <= SAME_TEMPERATURE;
}

/** Whether the parameters hold a correction at all. */
export function hasCorrection({ isShipped, calibration }: Parameters): boolean {
  return isShipped || calibration?.own !== undefined;
}

/** Why the parameters' correction is not for an ensemble that was made so, or undefined if it is. */
export function mismatchOf(
  { fast }: Models,
  { calibration }: Parameters,
  provenance: Provenance,
  workflow: string,
): string | undefined {
  if (!calibration?.own) return provenanceDifference(provenance, fast.provenance);
  // Format version 1 recorded no search. Today's `fast` stands in for the one that it meant.
  const meansFast = calibration.method === 'fast' && provenance.sampling !== undefined;
  const fitted = calibration.own.provenance ?? (meansFast ? fast.provenance : undefined);
  // Where the standards did not say which search made them, the workflow's name is all that there is to go by.
  if (!fitted?.sampling && workflow !== calibration.method) {
    return `the calibration is for the workflow "${calibration.method}"`;
  }
  if (!fitted) return undefined;
  return provenanceDifference(fitted.sampling ? { sampling: stampOf(workflow), ...provenance } : provenance, fitted);
}

/** For members whose search left no stamp. A fit records it, and so knows the ensembles of that workflow again. */
export function stampOf(workflow: string): Sampling {
  return { method: workflow || 'another search', settings: {} };
}

/** The corrected value before a laboratory's scale. `ccs` and `spread` are the kernel's. */
export function modelEstimate(
  models: Models,
  { calibration }: Parameters,
  evidence: Evidence,
  { ccs, spread }: { ccs: number; spread: number },
  { gas, temperature, isUsual }: Conditions,
): Estimate {
  if (calibration?.own) return ownEstimate(calibration.own, evidence, ccs);
  const conditions = { gas, isUsual: isUsual && isSameTemperature(temperature, ROOM_TEMPERATURE) };
  return estimateFromEnsemble(models, profileOfEvidence(evidence), { ccs, spread }, conditions);
}

export function profileOfEvidence({ molecule, adduct, isParent }: Evidence): Profile {
  return profileOf((isParent ? subjectOfParent : subjectOfIon)(molecule, adduct));
}

function ownEstimate(own: OwnCorrection, { ion, provenance }: Evidence, ccs: number): Estimate {
  const estimate = applyOwnCorrection(own, ion, ccs);
  if (own.provenance || !provenance.sampling) return estimate;
  const note = 'The calibration was fitted to the ensembles of an earlier search. Fit it again.';
  return { ...estimate, halfWidth: Math.hypot(estimate.halfWidth, UNFAMILIAR_ERROR), notes: [...estimate.notes, note] };
}
