import { InputError, NodeFailure, orError } from '@ccsflow/base';
import { ionMz, type Gas, type Ion } from '@ccsflow/chem';
import { median } from 'd3-array';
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
  checkScale(models, standards, heading.gas, 'The standards');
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

/** Instruments differ by under half this factor. Helium's values, and times, lie beyond it. */
const LARGEST_SCALE = 1.2;

/** One or two values may be of a dimer or a wrong structure. A few hundred say all that more would. */
const SCALE_VALUES = { fewest: 3, most: 200 };

/** Refuses values at room temperature whose scale no instrument could have. `subject` names them in the message. */
export function checkScale(
  models: Pick<Models, 'instant'>,
  rows: readonly { ion?: Ion; measured?: number }[],
  gas: Gas,
  subject: string,
): void {
  const known = rows.filter(({ ion, measured }) => ion && measured !== undefined);
  const sample = known.filter((_, at) => at % Math.ceil(known.length / SCALE_VALUES.most) === 0);
  const ratios = sample.flatMap(({ ion, measured }) => {
    const expected = orError(() => estimateOf(models, ion!, gas));
    return 'error' in expected ? [] : measured! / expected.estimate.ccs;
  });
  const scale = median(ratios)!;
  if (ratios.length < SCALE_VALUES.fewest || Math.max(scale, 1 / scale) <= LARGEST_SCALE) return;
  throw new InputError(
    `${subject} lie ${Math.round(100 * Math.abs(scale - 1))}% ${scale > 1 ? 'above' : 'below'} cross sections in ${gas}, ` +
      "and no instrument's scale is so far off. Check the gas, the unit, the adducts and which column was read.",
  );
}

function estimateOf(models: Pick<Models, 'instant'>, { molecule, adduct }: Ion, gas: Gas) {
  // This refuses an adduct that the molecule cannot form.
  ionMz(molecule, adduct);
  const profile = profileOf(subjectOfParent(molecule, adduct));
  return { estimate: estimateFromGraph(models.instant, profile, gas), charge: profile.charge };
}
