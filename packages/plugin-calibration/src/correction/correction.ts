import { ionize, standardForm, type Molecule } from '@ccsflow/backend-kit';
import { MODEL_NAMES, type Models } from '@ccsflow/model';
import {
  calibrationName,
  isTooLarge,
  onLaboratoryScale,
  provenanceOf,
  ROOM_TEMPERATURE,
  type Estimate,
} from '@ccsflow/model/parts';
import { evidenceOf } from '../ensemble/evidence.ts';
import {
  hasCorrection,
  isSameTemperature,
  mismatchOf,
  modelEstimate,
  profileOfEvidence,
  type Conditions,
} from './estimates.ts';
import { resolveParameters } from './parameters.ts';

/** What becomes of the cross sections of one mobility peak. */
export interface PeakCorrection {
  factor: number;
  /** As a logarithm. Absent where no interval is known. */
  halfWidth?: number;
  physicsShare?: Estimate['physicsShare'];
  calibration: string;
  notes: string[];
}

/** But for `isUsual`, the inputs of calibration/correct with these names. */
interface Request extends Conditions {
  adduct: string;
  parent?: Molecule;
  method: string;
  parameters: unknown;
}

export function correctionOf(
  models: Models,
  members: readonly Molecule[],
  { mean, std, weights }: { mean: number; std: number; weights: number[] },
  request: Request,
): PeakCorrection {
  const uncorrected = (cause: string) => ({
    factor: 1,
    calibration: 'none',
    notes: [`Not corrected, and no interval: ${cause}.`],
  });
  const parameters = resolveParameters(request.parameters, request.gas);
  const { calibration } = parameters;
  if (!hasCorrection(parameters)) return { factor: 1, calibration: 'none', notes: [] };
  const mismatch = mismatchOf(models, parameters, provenanceOf(members), request.method);
  if (mismatch) return uncorrected(mismatch);

  const evidence = evidenceOf(members, weights, request.adduct, request.parent);
  if (!calibration?.own && isTooLarge(models.instant, profileOfEvidence(evidence))) {
    return uncorrected('the ion is larger than any that was fitted, and the search cannot fold it');
  }
  const modelled = modelEstimate(models, parameters, evidence, { ccs: mean, spread: std }, request);
  const { ccs, halfWidth, notes, physicsShare } = onLaboratoryScale(calibration, modelled, evidence.ion.charge);
  const correction = {
    factor: ccs / mean,
    physicsShare,
    calibration: calibrationName(calibration, MODEL_NAMES.fast),
    notes,
  };
  const fittedAt = calibration?.temperature ?? ROOM_TEMPERATURE;
  if (isSameTemperature(request.temperature, fittedAt)) return { ...correction, halfWidth };
  return { ...correction, notes: [`The correction was fitted at ${fittedAt} K, so there is no interval.`, ...notes] };
}

/** Whether ionizing only at these elements leaves the likeliest site, so that the ion is the one that forms anyway. */
export function allowsUsualSite({
  parent,
  adduct,
  elements,
}: {
  parent?: Molecule;
  adduct: string;
  elements?: string[];
}): boolean {
  if (!elements?.length) return true;
  if (!parent) return false;
  const { molecule } = standardForm(parent);
  const likeliest = (only?: string[]) => ionize(molecule, adduct, { limit: 1, elements: only })[0]?.site;
  return likeliest() === likeliest(elements);
}
