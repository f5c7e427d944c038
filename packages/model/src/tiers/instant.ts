import { NodeFailure } from '@ccsflow/base';
import type { Gas } from '@ccsflow/chem';
import { classesOf } from '../descriptors/classes.ts';
import type { Profile } from '../descriptors/profile.ts';
import { isTooLarge, outsideDomain } from '../interval/domain.ts';
import { unlikeNotes, type Estimate } from '../interval/estimate.ts';
import { noveltyOf, reachOf, type Familiar, type Novelty } from '../interval/familiarity.ts';
import { halfWidthOf, widthFeaturesOf } from '../interval/width.ts';
import { pointOf, valueAt, type Basis, type Point, type Regression } from '../regression/regression.ts';
import { applyScale, type Scale } from '../scale/scale.ts';
import type { Features } from '../statistics/features.ts';

/** The gas of nearly all measurements. The models are for it, and a scale takes them to any other. */
export const MAIN_GAS: Gas = 'N2';
/** Kelvin, of the gas in those measurements. */
export const ROOM_TEMPERATURE = 300;
/** Far from the measurements the width is fitted to the physics, whose own error this adds. Three in four are within it. */
const PHYSICS_ALONE = 0.04;
/** No error says what an element or an adduct does that the model has never met, so this half-width is a judgement. */
const UNKNOWN_PART = 0.05;

/** Among measured small ions. The imitation also copies the physics' errors, so it does not count in full. */
const IMITATION_SHARE = 0.5;

/** The parts of a tier's model that are fitted to its cross-validated errors. */
export interface Uncertainty {
  interval: Features;
  otherGases: Partial<Record<Gas, Scale>>;
}

/** The model on the molecular graph. */
export interface InstantModel extends Basis, Uncertainty {
  /** Of the logarithm of the physics' value over the profile's rough one. */
  imitation: Regression;
  /** The same for the measured value, less the imitation's share. */
  regression: Regression;
  familiar: Familiar;
}

/** What the graph says of an ion. */
export interface GraphEstimate {
  profile: Profile;
  novelty: Novelty;
  /** Å², in the main gas. */
  ccs: number;
}

/** The search leaves lipids and peptides too extended, so their values rest on measurements alone. */
export function imitationShareOf(profile: Profile): number {
  return IMITATION_SHARE * classesOf(profile).small;
}

/** Far from all measured ions, only the imitation of the physics is left. */
export function graphEstimateOf(
  model: Omit<InstantModel, keyof Uncertainty>,
  profile: Profile,
  point: Point = pointOf(profile, model),
): GraphEstimate {
  const novelty = noveltyOf(model.familiar, profile, point);
  const imitated = valueAt(model.imitation, point);
  const fitted = imitationShareOf(profile) * imitated + valueAt(model.regression, point);
  const faded = (1 - reachOf(novelty)) * classesOf(profile).small;
  return { profile, novelty, ccs: profile.rough * Math.exp(fitted + faded * (imitated - fitted)) };
}

/** Why the graph's value is not to be used, or undefined if it is. */
export function refusalOf({ interval }: Uncertainty, { profile, novelty, ccs }: GraphEstimate): string | undefined {
  return outsideDomain(profile, novelty, { ccs, halfWidth: halfWidthOf(interval, widthFeaturesOf(profile, novelty)) });
}

/** Throws a NodeFailure for an ion outside the model's domain. */
export function estimateFromGraph(model: InstantModel, profile: Profile, gas: Gas): Estimate {
  if (isTooLarge(model, profile)) {
    throw new NodeFailure(
      'The ion is larger than any that instant knows, and its cross section depends on how it is folded. ' +
        '`ccsflow ccs FILE --charge N` computes that of a structure, such as a PDB file.',
    );
  }
  const graph = graphEstimateOf(model, profile);
  const refusal = refusalOf(model, graph);
  if (refusal) throw new NodeFailure(`instant has no value for this ion: ${refusal}. The workflow fast computes one.`);
  const estimate = withInterval(model, graph, { ccs: graph.ccs }, gas);
  return {
    ...estimate,
    halfWidth: Math.hypot(estimate.halfWidth, UNKNOWN_PART * Math.sqrt(graph.novelty.unknown.length)),
  };
}

/** A tier's value in Å², with whatever more than the graph it knows of the interval's width. */
export interface TierValue extends Pick<Estimate, 'ccs' | 'physicsShare'> {
  widthFeatures?: Features;
}

/** Gives a tier's value its interval and notes, and its gas's scale. */
export function withInterval(
  { interval, otherGases }: Uncertainty,
  { profile, novelty }: GraphEstimate,
  { ccs, physicsShare, widthFeatures }: TierValue,
  gas: Gas,
): Estimate {
  const fitted = halfWidthOf(interval, Object.assign(widthFeaturesOf(profile, novelty), widthFeatures));
  const halfWidth = Math.hypot(fitted, (1 - reachOf(novelty)) * PHYSICS_ALONE);
  const estimate = { ccs, physicsShare, halfWidth, notes: unlikeNotes(novelty.differences) };
  const scale = otherGases[gas];
  return scale ? applyScale(scale, estimate, profile.charge, `those in ${gas}`) : estimate;
}
