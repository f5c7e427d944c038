import fitted from '../../data/error-models.json' with { type: 'json' };

/** How a workflow's predictions err. `training/identification.ts` fits it, out of fold. */
export interface ErrorModel {
  /** Of Student's t, which one value's error follows. */
  degreesOfFreedom: number;
  /** The scale of that distribution, as a share of half the 90% interval. */
  scalePerHalfWidth: number;
  /** The same two for choosing among candidates, where the error that they share does not count. */
  choiceScalePerHalfWidth: number;
  choiceDegreesOfFreedom: number;
  /** How much another adduct of the same compound counts, where 1 is an independent measurement. */
  adductWeight: number;
  /** The error of a metabolite's difference from its measured parent, as a share of that of its own value. */
  errorWithParent: number;
  pair: PairModel;
}

/**
 * The measured difference of two ions, in percent, is drawn from one of two Student's t: about the expected difference,
 * or, for ions that an instrument finds alike, near zero.
 */
export interface PairModel {
  degreesOfFreedom: number;
  /** The expected difference is the physics' and the graph's, with these weights. */
  physicsWeight: number;
  graphWeight: number;
  /** A factor on both, for ions that are no isomers. */
  isobarWeight: number;
  /** The scale about it where it is zero, for ions with a typical interval. */
  scale: number;
  /** That scale grows with this power of the interval. */
  scalePower: number;
  /** Factors on it. */
  stereoFactor: number;
  isobarFactor: number;
  /** What its square gains for each percent of expected difference. */
  growth: number;
  /** For ions that are alike: the share of the expected difference that is left, and the scale about it. */
  alikeWeight: number;
  alikeScale: number;
  /** The logarithm of the odds that the ions are alike is this, less the terms below. */
  alikeLogOdds: number;
  alikePerExpected: number;
  alikePerGraph: number;
  alikePerLogWidth: number;
}

export const ERROR_MODELS: Record<'instant' | 'fast', ErrorModel> = fitted;

/** Values from any other source are taken to err as those of `fast` do, in proportion to their own intervals. */
export function errorModelOf(workflow: string | undefined): ErrorModel {
  return workflow === 'instant' ? ERROR_MODELS.instant : ERROR_MODELS.fast;
}

export type Interval = [low: number, high: number];

/** Percent. Half the 90% interval that is assumed for a value without one. */
const ASSUMED_HALF_WIDTHS = { predicted: 5, measured: 2 };

/** In percent of the value. */
export function halfWidthOf(interval: Interval | undefined, measured = false): number {
  if (interval) return 50 * Math.log(interval[1] / interval[0]);
  return measured ? ASSUMED_HALF_WIDTHS.measured : ASSUMED_HALF_WIDTHS.predicted;
}

/** The share of an ion's appearances that are its main peak, where it has several. */
const MAIN_PEAK_SHARE = 2 / 3;

/** The chance that what was measured of an ion is the peak at this position among its `count`. */
export function shareOfPeak(position: number, count: number): number {
  if (count === 1) return 1;
  return position === 0 ? MAIN_PEAK_SHARE : (1 - MAIN_PEAK_SHARE) / (count - 1);
}

/** How much larger `second` is, on a scale on which equal ratios are equal. */
export function logPercent(first: number, second: number): number {
  return 100 * Math.log(second / first);
}
