import {
  brief,
  conformalFactor,
  dot,
  robustRidge,
  type Correction,
  type Corrector,
  type Domain,
  type Example,
  type Features,
  type Interval,
} from '@ccsflow/model/parts';
import { clusterCentres } from './cluster.ts';
import { featuresOf, positionOf } from './features.ts';
import type { Observation } from './observation.ts';

/** How far the weights of each family of features, or the logarithms of the potential's parameters, may stray. */
const PRIOR_WIDTHS: Record<string, number> = {
  sigma: 0.05,
  epsilon: 0.2,
  charges: 0.1,
  instrument: 0.05,
  kind: 0.02,
  flexibility: 0.04,
  extension: 0.05,
  shape: 0.004,
  group: 0.005,
  site: 0.008,
  binding: 0.0035,
  region: 0.023,
};
/** These terms cover the chains that are too long for the search to fold fully. */
const UNCONVERGED = ['flexibility: long', 'flexibility: unsettled'];
/** An element or a kind of ion is familiar when this many fitted ions have it. */
const FAMILIAR = 5;

/** A standard with its computed cross section under some potential. */
export type Recomputed = Observation & { ccs: number };

const widthOf = (name: string): number => PRIOR_WIDTHS[name.split(':')[0]!]!;

/** The changes to the logarithms of the potential's parameters. */
export function fitPotential(observations: readonly Observation[]): Features {
  // What is due to the search must not end up in the potential.
  const examples = observations.map(({ ion, before, measured, slopes }) => {
    const others = Object.entries(featuresOf(ion, before)).filter(([name]) => UNCONVERGED.includes(name));
    return { features: { ...slopes, ...Object.fromEntries(others) }, target: Math.log(measured / before) };
  });
  const weights = Object.entries(robustRidge(examples, widthOf));
  return Object.fromEntries(weights.filter(([name]) => !UNCONVERGED.includes(name)));
}

export function fitCorrection(standards: readonly Recomputed[]): Corrector {
  const regions = clusterCentres(standards.map(({ ion, ccs }) => positionOf(ion, ccs)));
  const examples = standards.map(({ ion, ccs, measured }) => ({
    features: featuresOf(ion, ccs, regions),
    target: Math.log(measured / ccs),
  }));
  const correction: Correction = {};
  for (const [name, weight] of Object.entries(robustRidge(examples, widthOf))) {
    const seen = examples.map(({ features }) => features[name] ?? 0);
    correction[name] = { weight: brief(weight), range: [brief(Math.min(...seen)), brief(Math.max(...seen))] };
  }
  return { correction, regions };
}

/** Each target is the size of a logarithmic residual, from a model that did not see that ion. */
export function fitInterval(examples: readonly Example[]): Interval {
  const fitted = Object.entries(robustRidge(examples, (name) => (name === 'all' ? 1 : 0.02)));
  const shape = Object.fromEntries(fitted.map(([name, weight]) => [name, Math.max(name === 'all' ? 1e-3 : 0, weight)]));
  const scale = conformalFactor(examples.map(({ features, target }) => target / dot(shape, features)));
  return Object.fromEntries(Object.entries(shape).map(([name, weight]) => [name, brief(weight * scale)]));
}

export function domainOf(observations: readonly Observation[]): Domain {
  const familiar = (values: string[]) =>
    [...new Set(values)].filter((value) => values.filter((other) => other === value).length >= FAMILIAR).sort();
  const ions = observations.map(({ ion }) => ion);
  const sizes = ions.map(({ atoms }) => atoms);
  return {
    elements: familiar(ions.flatMap(({ elements }) => elements)),
    kinds: familiar(ions.map(({ kind }) => kind)),
    atoms: [Math.min(...sizes), Math.max(...sizes)],
  };
}

/** The cross sections after a small further change of the potential, to first order. */
export function shifted(computed: readonly Recomputed[], from: Features, to: Features): Recomputed[] {
  return computed.map((one) => ({ ...one, ccs: one.ccs * Math.exp(dot(to, one.slopes) - dot(from, one.slopes)) }));
}
