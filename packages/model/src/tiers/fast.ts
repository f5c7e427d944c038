import type { Gas } from '@ccsflow/chem';
import { classesOf } from '../descriptors/classes.ts';
import type { Profile } from '../descriptors/profile.ts';
import type { Estimate } from '../interval/estimate.ts';
import { reachOf } from '../interval/familiarity.ts';
import { pointOf, valueAt, type Basis, type Regression } from '../regression/regression.ts';
import { scaled } from '../scale/scale.ts';
import { clamp, dot, type Features } from '../statistics/features.ts';
import {
  graphEstimateOf,
  MAIN_GAS,
  refusalOf,
  withInterval,
  type GraphEstimate,
  type InstantModel,
  type TierValue,
  type Uncertainty,
} from './instant.ts';
import type { Provenance } from './provenance.ts';

/** The physics always keeps this much say, or isomers that differ only in 3D could not be told apart. */
const LEAST_TRUST = { small: 0.55, large: 0.2 };
/** As shares of the value: a typical spread of an ensemble, and a typical gap between the physics and the graph. */
const TYPICAL = { spread: 0.02, gap: 0.02 };
/** As a logarithm. Under one measured small ion in a hundred is corrected by more. */
const LARGE_CORRECTION = 0.07;
/** One amide in eleven heavy atoms, as the descriptor has it. A large drug with fewer is no peptide. */
const AMIDES_OF_A_PEPTIDE = 0.3;

/** The correction of `fast`. */
export interface FastModel extends Basis, Uncertainty, Blend {
  provenance: Provenance;
  /** Of the logarithm of the measured value over the computed one. It depends on the graph alone. */
  regression: Regression;
}

export interface Blend {
  /** The corrected physics' share in the result is linear in these. The graph's value has the rest. */
  trust: Features;
  /** From the graph's value in the main gas to that in another. */
  conversions: Uncertainty['otherGases'];
}

/** An ion's two estimates, from which `fast` makes one. */
export interface TwoEstimates {
  graph: GraphEstimate;
  /** Å²: the computed value, as it is and with the residual that its graph predicts. */
  uncorrected: number;
  physics: number;
  /** The ensemble's standard deviation over its mean. */
  spread: number;
}

/** `residual` is the logarithm that the regression gives, and `computed` is in Å². */
export function twoEstimatesOf(
  graph: GraphEstimate,
  residual: number,
  computed: { ccs: number; spread: number },
): TwoEstimates {
  const { ccs, spread } = computed;
  return { graph, uncorrected: ccs, physics: ccs * Math.exp(reachOf(graph.novelty) * residual), spread: spread / ccs };
}

export function trustFeaturesOf({ graph: { profile, novelty }, spread }: TwoEstimates, gas: Gas): Features {
  const { lipid, peptide, small } = classesOf(profile);
  return {
    all: 1,
    lipid,
    peptide,
    size: small * clamp(profile.descriptors.size, -1, 1),
    spread: small * (Math.min(3, spread / TYPICAL.spread) - 1),
    distance: small * Math.max(-2, novelty.distance + 2),
    'attached cation': small * Number(profile.carrier === 'attached cation'),
    'other gas': small * Number(gas !== MAIN_GAS),
  };
}

export function blended({ trust, conversions }: Blend, both: TwoEstimates, gas: Gas): TierValue {
  const { profile, ccs } = both.graph;
  const conversion = conversions[gas];
  const graph = conversion ? scaled(conversion, ccs, profile.charge) : ccs;
  const gap = Math.log(both.physics / graph);
  const least = LEAST_TRUST.large + classesOf(profile).small * (LEAST_TRUST.small - LEAST_TRUST.large);
  const share = 1 - reachOf(both.graph.novelty) * (1 - clamp(dot(trust, trustFeaturesOf(both, gas)), least, 1));
  return { ccs: graph * Math.exp(share * gap), physicsShare: share, widthFeatures: gapFeaturesOf(both, gap) };
}

/** Without the graph's check on it, the physics gets the interval of an ion on which the two clearly disagree. */
function physicsAlone(both: TwoEstimates): TierValue {
  return { ccs: both.physics, widthFeatures: gapFeaturesOf(both, 2 * TYPICAL.gap) };
}

function gapFeaturesOf({ spread }: TwoEstimates, gap: number): Features {
  return { disagreement: Math.log(Math.hypot(1, gap / TYPICAL.gap)), spread: Math.min(3, spread / TYPICAL.spread) };
}

/**
 * Where the search finds another shape than measured ions of that kind have, either may be right, so the interval holds
 * both. Lipids and peptides are exempt: the search is known to leave them too extended.
 */
export function holdingPhysics(estimate: Estimate, { graph, uncorrected }: TwoEstimates): Estimate {
  const correction = Math.log(estimate.ccs / uncorrected);
  const { lipid, peptide } = classesOf(graph.profile);
  const isChain = lipid > 0.5 || (peptide > 0.5 && graph.profile.descriptors.amides > AMIDES_OF_A_PEPTIDE);
  if (Math.abs(correction) < LARGE_CORRECTION || isChain) return estimate;
  const note =
    `The computed ensemble is ${Math.round(100 * Math.abs(Math.expm1(-correction)))}% ${correction < 0 ? 'larger' : 'smaller'} ` +
    'than measured ions of this kind suggest. The ion may have several shapes, and the interval holds both values.';
  return {
    ...estimate,
    halfWidth: Math.max(estimate.halfWidth, 1.05 * Math.abs(correction)),
    notes: [...estimate.notes, note],
  };
}

/** The graph knows only the ion that usually forms, at room temperature. For any other, `isUsual` is false. */
export function estimateFromEnsemble(
  { instant, fast }: { instant: InstantModel; fast: FastModel },
  profile: Profile,
  computed: { ccs: number; spread: number },
  { gas, isUsual }: { gas: Gas; isUsual: boolean },
): Estimate {
  const residual = valueAt(fast.regression, pointOf(profile, fast));
  const both = twoEstimatesOf(graphEstimateOf(instant, profile), residual, computed);
  const value = isUsual && !refusalOf(instant, both.graph) ? blended(fast, both, gas) : physicsAlone(both);
  return holdingPhysics(withInterval(fast, both.graph, value, gas), both);
}
