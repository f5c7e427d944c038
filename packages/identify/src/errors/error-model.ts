import fitted from '../../data/error-models.json' with { type: 'json' };

/** How a workflow's predictions err, for `match` and `compare`. `bench/identification.ts` fits it, out of fold. */
export interface ErrorModel {
  /** Of Student's t, which errors follow: its tails leave room for a wrong site or a mislabelled standard. */
  degreesOfFreedom: number;
  /** The scale of that distribution, as a share of half the 90% interval. */
  scalePerHalfWidth: number;
  /** The scale for choosing among candidates. It is wider, because predictions overstate how much isomers differ. */
  choiceScalePerHalfWidth: number;
  /** How much another adduct of the same compound counts, where 1 is an independent measurement. */
  adductWeight: number;
  /** The error of a small difference between isomers, as a share of half their 90% intervals. The rest is common. */
  pairErrorPerHalfWidth: { constitutional: number; stereo: number };
  /** What that error gains, in quadrature, as a share of the difference: unlike isomers share less of their error. */
  pairErrorPerDifference: number;
  /** By how many such errors a difference must clear the instrument's limit for a verdict. */
  verdictMargins: { separable: number; 'not separable': number };
}

export const ERROR_MODELS: Record<'instant' | 'fast', ErrorModel> = fitted;

/** Values from any other source are taken to err as those of `fast` do, in proportion to their own intervals. */
export function errorModelOf(workflow: string | undefined): ErrorModel {
  return workflow === 'instant' ? ERROR_MODELS.instant : ERROR_MODELS.fast;
}

/** Percent. Half the 90% interval that is assumed for a value without one. */
const ASSUMED_HALF_WIDTHS = { predicted: 5, measured: 2 };

/** In percent of the value. */
export function halfWidthOf(interval: [low: number, high: number] | undefined, measured = false): number {
  if (interval) return 50 * Math.log(interval[1] / interval[0]);
  return measured ? ASSUMED_HALF_WIDTHS.measured : ASSUMED_HALF_WIDTHS.predicted;
}
