import type { Gas } from '@ccsflow/backend-kit';
import type { Description } from '../calibration/describe.ts';
import { SHAPES, type Features } from '../calibration/features.ts';
import type { Provenance } from '../calibration/provenance.ts';
import type { Estimate } from '../estimate.ts';
import { dot } from '../fit/regression.ts';
import type { Profile } from '../graph/profile.ts';
import { finished, MAIN_GAS, readGraph, type Finish, type InstantModel, type Reading } from './instant.ts';
import { clamp, pointOf, valueAt, type Point, type Regression } from './regression.ts';

/** The physics always keeps this much say, or isomers that differ only in 3D could not be told apart. */
const LEAST_TRUST = 0.25;

/** The correction of `fast`. It uses the instant model's basis. */
export interface FastModel extends Finish {
  provenance: Provenance;
  /** Of the logarithm of the measured value over the computed one. */
  residual: Regression;
  /** The corrected physics' share in the result is linear in these. The graph's value has the rest. */
  trust: Features;
}

/** What the search and the kernel gave for an ion. */
export interface Computed {
  /** Å², uncorrected. */
  ccs: number;
  /** The ensemble's standard deviation over its mean. */
  spread: number;
  shape: Features;
  /** The charged atoms, by type. */
  sites: Features;
}

export function computedOf({ shape, groups }: Description, ccs: number, spread: number): Computed {
  const sites = Object.fromEntries(Object.entries(groups).filter(([name]) => name.startsWith('charge')));
  return { ccs, spread: spread / ccs, shape, sites };
}

/** Adds what only the ensemble knows. */
export function withEnsemble(point: Point, { carrier }: Profile, { shape, sites, spread }: Computed): Point {
  const terms = new Map(point.terms);
  for (const [name, [typical, scatter]] of Object.entries(SHAPES)) {
    const value = clamp((shape[name]! - typical) / scatter, -3, 3);
    terms.set(`ensemble: ${name}`, value).set(`ensemble: ${name}, ${carrier}`, value);
  }
  terms.set('ensemble: spread', Math.min(3, spread / 0.02));
  for (const [name, count] of Object.entries(sites)) terms.set(`charged: ${name}`, count);
  return { ...point, terms };
}

export function correctedPhysics(residual: Regression, point: Point, profile: Profile, computed: Computed): number {
  return computed.ccs * Math.exp(valueAt(residual, withEnsemble(point, profile, computed)));
}

export function trustFeaturesOf(
  { profile: { descriptors, carrier }, novelty }: Reading,
  { spread }: Computed,
): Features {
  return {
    all: 1,
    flexibility: Math.min(3, descriptors.siteTurns) - 1,
    spread: Math.min(3, spread / 0.02) - 1,
    remoteness: clamp(novelty.remoteness + 2, -2, 6) / 2,
    'attached cation': Number(carrier === 'attached cation'),
    'several charges': Number(carrier === 'several charges'),
  };
}

export function blended(trust: Features, reading: Reading, computed: Computed, physics: number): number {
  const share = clamp(dot(trust, trustFeaturesOf(reading, computed)), LEAST_TRUST, 1);
  return physics ** share * reading.ccs ** (1 - share);
}

/** The graph knows only the ion that usually forms, at room temperature. For any other, `heedsGraph` is false. */
export function estimateFromEnsemble(
  { instant, fast }: { instant: InstantModel; fast: FastModel },
  profile: Profile,
  computed: Computed,
  { gas, heedsGraph }: { gas: Gas; heedsGraph: boolean },
): Estimate {
  const point = pointOf(profile, instant);
  const reading = readGraph(instant, profile, point);
  const physics = correctedPhysics(fast.residual, point, profile, computed);
  return finished(
    fast,
    reading,
    heedsGraph && gas === MAIN_GAS ? blended(fast.trust, reading, computed, physics) : physics,
    gas,
  );
}
