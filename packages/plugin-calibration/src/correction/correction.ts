import type { Gas, Molecule } from '@ccsflow/backend-kit';
import { MODEL_NAMES, type Models } from '@ccsflow/model';
import {
  calibrationName,
  onLaboratoryScale,
  provenanceOf,
  ROOM_TEMPERATURE,
  type Estimate,
} from '@ccsflow/model/parts';
import { evidenceOf } from '../ensemble/evidence.ts';
import { hasCorrection, isSameTemperature, mismatchOf, modelEstimate } from './estimates.ts';
import { resolveParameters } from './parameters.ts';

/** What becomes of all the cross sections of one ion. */
export interface IonCorrection {
  factor: number;
  /** As a logarithm. Absent where no interval is known. */
  halfWidth?: number;
  physicsShare?: Estimate['physicsShare'];
  calibration: string;
  notes: string[];
}

/** The inputs of calibration/correct with these names. */
interface Request {
  adduct: string;
  parent?: Molecule;
  elements?: string[];
  method: string;
  gas: Gas;
  temperature: number;
  parameters: unknown;
}

export function correctionOf(
  models: Models,
  members: readonly Molecule[],
  { mean, std, weights }: { mean: number; std: number; weights: number[] },
  { adduct, parent, elements, method, gas, temperature, parameters: given }: Request,
): IonCorrection {
  const uncorrected = (cause: string) => ({
    factor: 1,
    calibration: 'none',
    notes: [`Not corrected, and no interval: ${cause}.`],
  });
  const parameters = resolveParameters(given, gas);
  if (!hasCorrection(parameters)) return { factor: 1, calibration: 'none', notes: [] };
  const mismatch = mismatchOf(models, parameters, provenanceOf(members), method);
  if (mismatch) return uncorrected(mismatch);

  const evidence = evidenceOf(members, weights, adduct, parent);
  const conditions = { gas, temperature, sitesChosen: Boolean(elements?.length) };
  const modelled = modelEstimate(models, parameters, evidence, { ccs: mean, spread: std }, conditions);
  const { ccs, halfWidth, notes, physicsShare } = onLaboratoryScale(
    parameters.calibration,
    modelled,
    evidence.ion.charge,
  );
  const correction = {
    factor: ccs / mean,
    physicsShare,
    calibration: calibrationName(parameters.calibration, MODEL_NAMES.fast),
    notes,
  };
  const fittedAt = parameters.calibration?.temperature ?? ROOM_TEMPERATURE;
  if (isSameTemperature(temperature, fittedAt)) return { ...correction, halfWidth };
  return { ...correction, notes: [`The correction was fitted at ${fittedAt} K, so there is no interval.`, ...notes] };
}
