import { halfWidthOf, type ErrorModel } from '../errors/error-model.ts';

export type Verdict = 'separable' | 'not separable' | 'undecided';

export interface PredictedValue {
  ccs: number;
  interval?: [low: number, high: number] | undefined;
  /** Å², one standard error. */
  samplingError?: number | undefined;
}

/** How two isomers differ. Spellings of one molecule, and mirror images, are `identical`. */
export type Relation = 'constitutional' | 'stereo' | 'identical';

export interface Difference {
  /** The second less the first, in percent of their mean. */
  percent: number;
  /** One standard error of it. */
  errorPercent: number;
}

/** That of two values which share no error. Half a 90% interval is 1.645 standard errors. */
const UNSHARED_ERROR_PER_HALF_WIDTH = Math.SQRT2 / 1.645;

export function differenceOf(
  first: PredictedValue,
  second: PredictedValue,
  relation: Relation,
  model: ErrorModel,
): Difference {
  if (relation === 'identical') return { percent: 0, errorPercent: 0 };
  const mean = (first.ccs + second.ccs) / 2;
  const percent = (100 * (second.ccs - first.ccs)) / mean;
  const halfWidth = (halfWidthOf(first.interval) + halfWidthOf(second.interval)) / 2;
  const ofModel = Math.min(
    Math.hypot(model.pairErrorPerHalfWidth[relation] * halfWidth, model.pairErrorPerDifference * percent),
    UNSHARED_ERROR_PER_HALF_WIDTH * halfWidth,
  );
  const ofSampling = (100 * Math.hypot(first.samplingError ?? 0, second.samplingError ?? 0)) / mean;
  return { percent, errorPercent: Math.hypot(ofModel, ofSampling) };
}

/** Two peaks of equal height are told apart when they lie a peak's width at half height from each other. */
export function smallestSeparablePercent(resolvingPower: number): number {
  return 100 / resolvingPower;
}

export function verdictOf(
  { percent, errorPercent }: Difference,
  resolvingPower: number,
  { verdictMargins }: ErrorModel,
): Verdict {
  const clearance = Math.abs(percent) - smallestSeparablePercent(resolvingPower);
  const verdict = clearance > 0 ? 'separable' : 'not separable';
  return Math.abs(clearance) > verdictMargins[verdict] * errorPercent ? verdict : 'undecided';
}
