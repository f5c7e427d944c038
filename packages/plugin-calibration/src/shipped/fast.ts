import type { Gas } from '@ccsflow/backend-kit';
import type { Features } from '../calibration/features.ts';
import type { Provenance } from '../calibration/provenance.ts';
import type { Estimate } from '../estimate.ts';
import { dot } from '../fit/regression.ts';
import type { Profile } from '../graph/profile.ts';
import { finished, MAIN_GAS, readGraph, type Finish, type InstantModel, type Reading } from './instant.ts';
import { clamp, pointOf, valueAt, type Regression } from './regression.ts';
import { classesOf } from './width.ts';

/** The physics always keeps this much say, or isomers that differ only in 3D could not be told apart. */
const LEAST_TRUST = 0.4;
/** As shares of the value: a typical spread of an ensemble, and a typical gap between the physics and the graph. */
const TYPICAL = { spread: 0.02, gap: 0.02 };

/** The correction of `fast`. It uses the instant model's basis. */
export interface FastModel extends Finish {
  provenance: Provenance;
  /** Of the logarithm of the measured value over the computed one. It depends on the graph alone. */
  residual: Regression;
  /** The corrected physics' share in the result is linear in these. The graph's value has the rest. */
  trust: Features;
}

/** An ion's two values, from which `fast` makes one. */
export interface Opinions {
  reading: Reading;
  /** Å²: the computed value with its residual. */
  physics: number;
  /** The ensemble's standard deviation over its mean. */
  spread: number;
}

export function trustFeaturesOf({ reading: { profile, novelty }, spread }: Opinions): Features {
  const { lipid, peptide, small } = classesOf(profile);
  return {
    all: 1,
    lipid,
    peptide,
    flexibility: small * (Math.min(3, profile.descriptors.meanTurns) - 1),
    spread: small * (Math.min(3, spread / TYPICAL.spread) - 1),
    remoteness: clamp(novelty.remoteness + 2, -2, 6) / 2,
    'attached cation': small * Number(profile.carrier === 'attached cation'),
  };
}

export function blended(trust: Features, opinions: Opinions): number {
  const share = clamp(dot(trust, trustFeaturesOf(opinions)), LEAST_TRUST, 1);
  return opinions.physics ** share * opinions.reading.ccs ** (1 - share);
}

/** What the ensemble adds to the features of the interval's width. */
export function ensembleWidthFeatures({ reading, physics, spread }: Opinions, heedsGraph: boolean): Features {
  const gap = heedsGraph ? Math.abs(Math.log(physics / reading.ccs)) : TYPICAL.gap;
  return { disagreement: Math.log(Math.hypot(1, gap / TYPICAL.gap)), spread: Math.min(3, spread / TYPICAL.spread) };
}

/** The graph knows only the ion that usually forms, at room temperature. For any other, `heedsGraph` is false. */
export function estimateFromEnsemble(
  { instant, fast }: { instant: InstantModel; fast: FastModel },
  profile: Profile,
  computed: { ccs: number; spread: number },
  conditions: { gas: Gas; heedsGraph: boolean },
): Estimate {
  const point = pointOf(profile, instant);
  const opinions = {
    reading: readGraph(instant, profile, point),
    physics: computed.ccs * Math.exp(valueAt(fast.residual, point)),
    spread: computed.spread / computed.ccs,
  };
  const heedsGraph = conditions.heedsGraph && conditions.gas === MAIN_GAS;
  const ccs = heedsGraph ? blended(fast.trust, opinions) : opinions.physics;
  return finished(
    fast,
    opinions.reading,
    { ccs, widthFeatures: ensembleWidthFeatures(opinions, heedsGraph) },
    conditions.gas,
  );
}
