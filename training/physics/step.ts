// One Gauss-Newton step of a fit of physical parameters to measured values.
import { dot, robustRidge, type Features } from '@ccsflow/model/parts';
import { median } from 'd3-array';
import type { MeasuredIon } from './ions.ts';

export interface Probe {
  /** Its rows are on the drift-tube scale. */
  ion: MeasuredIon;
  ccs: number;
  /** Of the logarithm of the CCS, by each parameter. */
  slopes: Features;
}

/** With fewer, as in helium, the priors narrow. A few ions' wrong folds would else be taken for the gas's doing. */
const ENOUGH_IONS = 200;

/**
 * Gives the parameters after the step. They and `now` are departures from the centres of their priors, whose standard
 * deviations `widthOf` gives.
 */
export function step(probes: readonly Probe[], now: Features, widthOf: (name: string) => number): Features {
  const examples = probes.flatMap(({ ion, ccs, slopes }) =>
    ion.rows.map(({ measured }) => ({ features: slopes, miss: Math.log(measured / ccs) })),
  );
  const error = 100 * median(examples, ({ miss }) => Math.abs(miss))!;
  console.log(`${probes.length} ions, median error ${error.toFixed(2)}% before this step`);
  const caution = Math.min(1, probes.length / ENOUGH_IONS);
  return robustRidge(
    examples.map(({ features, miss }) => ({ features, target: miss + dot(now, features) })),
    (name) => caution * widthOf(name),
  );
}
