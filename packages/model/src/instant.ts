import { InputError, NodeFailure } from '@ccsflow/base';
import { ionMz, type Gas, type Ion } from '@ccsflow/chem';
import { adapt, type FitResult, type Heading } from './calibration/adapt.ts';
import { calibrationName, onLaboratoryScale } from './calibration/apply.ts';
import { instantCalibration } from './calibration/parameters.ts';
import type { Placed } from './calibration/validate.ts';
import { profileOf } from './descriptors/profile.ts';
import { subjectOfParent } from './descriptors/subject.ts';
import { boundsOf } from './interval/estimate.ts';
import { estimateFromGraph, MAIN_GAS } from './tiers/instant.ts';
import { MODEL_NAMES, type Models } from './tiers/shipped.ts';

export interface InstantPrediction {
  /** Å², like the ends of its 90% interval. */
  ccs: number;
  low: number;
  high: number;
  notes: string[];
  calibration: string;
}

/** `parameters` is `fitted` or a calibration. Throws an InputError or a NodeFailure where it can give no value. */
export function instant(
  models: Pick<Models, 'instant'>,
  ion: Ion,
  { gas = MAIN_GAS, parameters = 'fitted' }: { gas?: Gas; parameters?: unknown } = {},
): InstantPrediction {
  const calibration = instantCalibration(parameters, gas);
  const { estimate, charge } = estimateOf(models, ion, gas);
  const scaled = onLaboratoryScale(calibration, estimate, charge);
  return {
    ccs: scaled.ccs,
    ...boundsOf(scaled),
    notes: scaled.notes,
    calibration: calibrationName(calibration, MODEL_NAMES.instant),
  };
}

/** Fits a laboratory's scale to its standards. Those that the model cannot predict are left out, and given by their ids. */
export function fitInstant(
  models: Pick<Models, 'instant'>,
  standards: readonly (Placed & { ion: Ion; measured: number })[],
  heading: Heading,
): FitResult & { errors: Map<number, string> } {
  const errors = new Map<number, string>();
  const modelled = standards.flatMap((standard) => {
    try {
      const modelled = estimateOf(models, standard.ion, heading.gas);
      return { ...standard, ...modelled, uncorrected: modelled.estimate.ccs };
    } catch (error) {
      if (!(error instanceof InputError || error instanceof NodeFailure)) throw error;
      errors.set(standard.id, error.message);
      return [];
    }
  });
  return { ...adapt(modelled, heading), errors };
}

function estimateOf(models: Pick<Models, 'instant'>, { molecule, adduct }: Ion, gas: Gas) {
  // This refuses an adduct that the molecule cannot form.
  ionMz(molecule, adduct);
  const profile = profileOf(subjectOfParent(molecule, adduct));
  return { estimate: estimateFromGraph(models.instant, profile, gas), charge: profile.charge };
}
