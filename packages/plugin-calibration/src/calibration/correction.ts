import type { Gas, Molecule } from '@ccsflow/backend-kit';
import type { Estimate } from '../estimate.ts';
import { fastFile } from '../shipped/files.ts';
import { ROOM_TEMPERATURE } from '../shipped/instant.ts';
import {
  calibrationName,
  hasCorrection,
  isSameTemperature,
  mismatchOf,
  modelEstimate,
  onLaboratoryScale,
} from './estimates.ts';
import { evidenceOf } from './evidence.ts';
import { resolveParameters } from './parameters.ts';
import { provenanceOf } from './provenance.ts';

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
  if (!hasCorrection(parameters)) {
    return given === 'fitted'
      ? uncorrected(`nothing was fitted in ${gas}`)
      : { factor: 1, calibration: 'none', notes: [] };
  }
  const mismatch = mismatchOf(parameters, provenanceOf(members), method);
  if (mismatch) return uncorrected(mismatch);

  const evidence = evidenceOf(members, weights, adduct, parent);
  const conditions = { gas, temperature, sitesChosen: Boolean(elements?.length) };
  const modelled = modelEstimate(parameters, evidence, { ccs: mean, spread: std }, conditions);
  const { ccs, halfWidth, notes, physicsShare } = onLaboratoryScale(parameters, modelled, evidence.ion.charge);
  const correction = {
    factor: ccs / mean,
    physicsShare,
    calibration: calibrationName(parameters, fastFile.name),
    notes,
  };
  const fittedAt = parameters.calibration?.temperature ?? ROOM_TEMPERATURE;
  if (isSameTemperature(temperature, fittedAt)) return { ...correction, halfWidth };
  return { ...correction, notes: [`The correction was fitted at ${fittedAt} K, so there is no interval.`, ...notes] };
}
