import type { Gas } from '@ccsflow/chem';
import { classesOf } from '../descriptors/classes.ts';
import type { Profile } from '../descriptors/profile.ts';
import type { Estimate } from '../interval/estimate.ts';
import { pointOf, valueAt, type Regression } from '../regression/regression.ts';
import { scaled } from '../scale/scale.ts';
import { clamp, dot, type Features } from '../statistics/features.ts';
import {
  finished,
  MAIN_GAS,
  readGraph,
  type Finish,
  type InstantModel,
  type Reading,
  type TierValue,
} from './instant.ts';
import type { Provenance } from './provenance.ts';

/** The physics always keeps this much say, or isomers that differ only in 3D could not be told apart. */
const LEAST_TRUST = { small: 0.45, large: 0.2 };
/** As shares of the value: a typical spread of an ensemble, and a typical gap between the physics and the graph. */
const TYPICAL = { spread: 0.02, gap: 0.02 };

/** The correction of `fast`. It uses the instant model's basis. */
export interface FastModel extends Finish, Blend {
  provenance: Provenance;
  /** Of the logarithm of the measured value over the computed one. It depends on the graph alone. */
  residual: Regression;
}

export interface Blend {
  /** The corrected physics' share in the result is linear in these. The graph's value has the rest. */
  trust: Features;
  /** From the graph's value in the main gas to that in another. */
  conversions: Finish['otherGases'];
}

/** An ion's two values, from which `fast` makes one. */
export interface Opinions {
  reading: Reading;
  /** Å²: the computed value with its residual. */
  physics: number;
  /** The ensemble's standard deviation over its mean. */
  spread: number;
}

export function trustFeaturesOf({ reading: { profile, novelty }, spread }: Opinions, gas: Gas): Features {
  const { lipid, peptide, small } = classesOf(profile);
  return {
    all: 1,
    lipid,
    peptide,
    size: small * clamp(profile.descriptors.size, -1, 1),
    spread: small * (Math.min(3, spread / TYPICAL.spread) - 1),
    remoteness: Math.max(-2, novelty.remoteness + 2),
    'attached cation': small * Number(profile.carrier === 'attached cation'),
    'other gas': small * Number(gas !== MAIN_GAS),
  };
}

export function blended({ trust, conversions }: Blend, opinions: Opinions, gas: Gas): TierValue {
  const { reading, physics } = opinions;
  const conversion = conversions[gas];
  if (gas !== MAIN_GAS && !conversion) return physicsAlone(opinions);
  const graph = conversion ? scaled(conversion, reading.ccs, reading.profile.charge) : reading.ccs;
  const gap = Math.log(physics / graph);
  const least = LEAST_TRUST.large + classesOf(reading.profile).small * (LEAST_TRUST.small - LEAST_TRUST.large);
  const share = clamp(dot(trust, trustFeaturesOf(opinions, gas)), least, 1);
  return { ccs: graph * Math.exp(share * gap), physicsShare: share, widthFeatures: widthFeaturesOf(opinions, gap) };
}

/** Without the graph's check on it, the physics gets the interval of an ion on which the two clearly disagree. */
function physicsAlone(opinions: Opinions): TierValue {
  return { ccs: opinions.physics, widthFeatures: widthFeaturesOf(opinions, 2 * TYPICAL.gap) };
}

function widthFeaturesOf({ spread }: Opinions, gap: number): Features {
  return { disagreement: Math.log(Math.hypot(1, gap / TYPICAL.gap)), spread: Math.min(3, spread / TYPICAL.spread) };
}

/** The graph knows only the ion that usually forms, at room temperature. For any other, `heedsGraph` is false. */
export function estimateFromEnsemble(
  { instant, fast }: { instant: InstantModel; fast: FastModel },
  profile: Profile,
  computed: { ccs: number; spread: number },
  { gas, heedsGraph }: { gas: Gas; heedsGraph: boolean },
): Estimate {
  const point = pointOf(profile, instant);
  const opinions = {
    reading: readGraph(instant, profile, point),
    physics: computed.ccs * Math.exp(valueAt(fast.residual, point)),
    spread: computed.spread / computed.ccs,
  };
  return finished(fast, opinions.reading, heedsGraph ? blended(fast, opinions, gas) : physicsAlone(opinions), gas);
}
