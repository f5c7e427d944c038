import type { Gas } from '@ccsflow/chem';
import type { Profile } from '../descriptors/profile.ts';
import { unlikeNotes, type Estimate } from '../interval/estimate.ts';
import { noveltyOf, type Familiar, type Novelty } from '../interval/familiarity.ts';
import { halfWidthOf, widthFeaturesOf } from '../interval/width.ts';
import { pointOf, valueAt, type Basis, type Point, type Regression } from '../regression/regression.ts';
import { applyScale, type Scale } from '../scale/scale.ts';
import type { Features } from '../statistics/features.ts';

/** The gas of nearly all measurements. The models are for it, and a scale takes them to any other. */
export const MAIN_GAS: Gas = 'N2';
/** Kelvin, of the gas in those measurements. */
export const ROOM_TEMPERATURE = 300;

/** The parts of a tier's model that are fitted to its cross-validated errors. */
export interface Finish {
  interval: Features;
  otherGases: Partial<Record<Gas, Scale>>;
}

/** The model on the molecular graph. */
export interface InstantModel extends Basis, Finish {
  /** Of the logarithm of the measured value over the profile's rough one. */
  regression: Regression;
  familiar: Familiar;
}

/** What the graph says of an ion. */
export interface Reading {
  profile: Profile;
  novelty: Novelty;
  /** Å², in the main gas. */
  ccs: number;
}

export function readGraph(
  model: Pick<InstantModel, 'regression' | 'familiar'>,
  profile: Profile,
  point: Point,
): Reading {
  const ccs = profile.rough * Math.exp(valueAt(model.regression, point));
  return { profile, novelty: noveltyOf(model.familiar, profile, point), ccs };
}

export function estimateFromGraph(model: InstantModel, profile: Profile, gas: Gas): Estimate {
  const reading = readGraph(model, profile, pointOf(profile, model));
  return finished(model, reading, { ccs: reading.ccs }, gas);
}

/** A tier's value in Å², with whatever more than the graph it knows of the interval's width. */
export interface TierValue extends Pick<Estimate, 'ccs' | 'physicsShare'> {
  widthFeatures?: Features;
}

/** Gives a tier's value its interval and notes, and its gas's scale. */
export function finished(
  { interval, otherGases }: Finish,
  { profile, novelty }: Reading,
  { widthFeatures, ...value }: TierValue,
  gas: Gas,
): Estimate {
  const halfWidth = halfWidthOf(interval, { ...widthFeaturesOf(profile, novelty), ...widthFeatures });
  const estimate = { ...value, halfWidth, notes: unlikeNotes(novelty.differences) };
  const scale = otherGases[gas];
  return scale ? applyScale(scale, estimate, profile.charge, `those in ${gas}`) : estimate;
}
