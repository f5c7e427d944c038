import type { Gas } from '@ccsflow/backend-kit';
import type { Estimate } from '../estimate.ts';
import { profileOf } from '../graph/profile.ts';
import { subjectOfIon, subjectOfParent } from '../graph/subject.ts';
import { estimateFromEnsemble } from '../shipped/fast.ts';
import { fastFile, instantFile } from '../shipped/files.ts';
import { ROOM_TEMPERATURE } from '../shipped/instant.ts';
import type { OwnCorrection } from './calibration.ts';
import type { Evidence } from './evidence.ts';
import { applyOwnCorrection, UNFAMILIAR_ERROR } from './own.ts';
import type { Parameters } from './parameters.ts';
import { provenanceDifference, type Provenance } from './provenance.ts';
import { applyScale } from './scale.ts';

/** Kelvin. Instruments at room temperature differ by this much. */
const SAME_TEMPERATURE = 10;

export interface Conditions {
  gas: Gas;
  temperature: number;
  /** Whether the user chose where the charge goes. */
  sitesChosen: boolean;
}

export function isSameTemperature(a: number, b: number): boolean {
  return Math.abs(a - b) <= SAME_TEMPERATURE;
}

/** Whether the parameters hold a correction at all. */
export function hasCorrection({ isShipped, calibration }: Parameters): boolean {
  return isShipped || calibration?.own !== undefined;
}

/** Why the parameters' correction is not for an ensemble that was made so, or undefined if it is. */
export function mismatchOf({ calibration }: Parameters, provenance: Provenance, workflow: string): string | undefined {
  if (!calibration?.own) return provenanceDifference(provenance, fastFile.read().provenance);
  // Format version 1 recorded no search. Today's `fast` stands in for the one that it meant.
  const meansFast = calibration.method === 'fast' && provenance.sampling !== undefined;
  const fitted = calibration.own.provenance ?? (meansFast ? fastFile.read().provenance : undefined);
  // Where the standards did not say which search made them, the workflow's name is all that there is to go by.
  if (!fitted?.sampling && workflow !== calibration.method) {
    return `the calibration is for the workflow "${calibration.method}"`;
  }
  return fitted && provenanceDifference(provenance, fitted);
}

/** The corrected value before a laboratory's scale. `ccs` and `spread` are the kernel's. */
export function modelEstimate(
  { calibration }: Parameters,
  evidence: Evidence,
  { ccs, spread }: { ccs: number; spread: number },
  { gas, temperature, sitesChosen }: Conditions,
): Estimate {
  if (calibration?.own) return ownEstimate(calibration.own, evidence, ccs);
  const { molecule, adduct, isParent } = evidence;
  const profile = profileOf((isParent ? subjectOfParent : subjectOfIon)(molecule, adduct));
  const models = { instant: instantFile.read(), fast: fastFile.read() };
  const heedsGraph = !sitesChosen && isSameTemperature(temperature, ROOM_TEMPERATURE);
  return estimateFromEnsemble(models, profile, { ccs, spread }, { gas, heedsGraph });
}

function ownEstimate(own: OwnCorrection, { ion, provenance }: Evidence, ccs: number): Estimate {
  const estimate = applyOwnCorrection(own, ion, ccs);
  if (own.provenance || !provenance.sampling) return estimate;
  const note = 'The calibration was fitted to the ensembles of an earlier search. Fit it again.';
  return { ...estimate, halfWidth: Math.hypot(estimate.halfWidth, UNFAMILIAR_ERROR), notes: [...estimate.notes, note] };
}

export function onLaboratoryScale({ calibration }: Parameters, estimate: Estimate, charge: number): Estimate {
  return calibration?.scale ? applyScale(calibration.scale, estimate, charge, "the calibration's standards") : estimate;
}

/** For the column `calibration`. `model` is the name of the shipped one. */
export function calibrationName({ calibration }: Parameters, model: string): string {
  if (!calibration) return model;
  return calibration.own ? calibration.name : `${calibration.name} on ${model}`;
}
