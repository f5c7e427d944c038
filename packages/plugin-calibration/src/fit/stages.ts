import { halfWidth, logCorrection } from '../model/apply.ts';
import type { Calibration, Correction, Corrector, Domain, Interval } from '../model/calibration.ts';
import { featuresOf, positionOf, type Features } from '../model/features.ts';
import { clusterCentres } from './cluster.ts';
import type { Observation } from './observation.ts';
import { dot, robustRidge, type Example } from './regression.ts';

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
/** What a calibration already knows of chemistry, a few standards should hardly change. The instrument is new. */
const REFINING = 0.15;
/** These terms cover the chains that are too long for the search to fold fully. */
const UNCONVERGED = ['flexibility: long', 'flexibility: unsettled'];
const COVERAGE = 0.9;
/** An element or a kind of ion is familiar when this many fitted ions have it. */
const FAMILIAR = 5;

/** A standard with its computed cross section under some potential. */
export type Computed = Observation & { ccs: number };

const familyOf = (name: string): string => name.split(':')[0]!;

function widthsFor(base: Calibration | undefined): (name: string) => number {
  return (name) => PRIOR_WIDTHS[familyOf(name)]! * (base && familyOf(name) !== 'instrument' ? REFINING : 1);
}

/** The changes to the logarithms of the potential's parameters. */
export function fitPotential(observations: readonly Observation[], base?: Calibration): Features {
  // What is due to the search, or to another instrument, must not end up in the potential.
  const isApart = (name: string) => (base ? familyOf(name) === 'instrument' : UNCONVERGED.includes(name));
  const examples = observations.map(({ ion, before, measured, slopes }) => {
    const features = featuresOf(ion, before);
    const others = Object.entries(features).filter(([name]) => isApart(name));
    const target = Math.log(measured / before) - (base ? logCorrection(base, ion, before) : 0);
    return { features: { ...slopes, ...Object.fromEntries(others) }, target };
  });
  const weights = Object.entries(robustRidge(examples, widthsFor(base)));
  return Object.fromEntries(weights.filter(([name]) => !isApart(name)));
}

export function fitCorrection(computed: readonly Computed[], base?: Calibration): Corrector {
  const regions = base?.regions ?? clusterCentres(computed.map(({ ion, ccs }) => positionOf(ion, ccs)));
  const features = computed.map(({ ion, ccs }) => featuresOf(ion, ccs, regions));
  const correction: Correction = structuredClone(base?.correction ?? {});
  for (const name of [...new Set(features.flatMap(Object.keys))].sort()) {
    const seen = [...features.map((values) => values[name] ?? 0), ...(correction[name]?.range ?? [])];
    const weight = correction[name]?.weight ?? 0;
    correction[name] = { weight, range: [brief(Math.min(...seen)), brief(Math.max(...seen))] };
  }
  const examples = computed.map(({ ion, ccs, measured }, index) => ({
    features: features[index]!,
    target: Math.log(measured / ccs) - (base ? logCorrection({ correction, regions }, ion, ccs) : 0),
  }));
  for (const [name, change] of Object.entries(robustRidge(examples, widthsFor(base)))) {
    correction[name]!.weight = brief(correction[name]!.weight + change);
  }
  return { correction, regions };
}

/** Each target is the size of a logarithmic residual, from a model that did not see that ion. */
export function fitInterval(examples: readonly Example[], base?: Calibration): Interval {
  const fitted = Object.entries(base?.interval ?? robustRidge(examples, (name) => (name === 'all' ? 1 : 0.02)));
  const shape = Object.fromEntries(fitted.map(([name, weight]) => [name, Math.max(name === 'all' ? 1e-3 : 0, weight)]));
  const ratios = examples.map(({ features, target }) => target / halfWidth(shape, features)).sort((a, b) => a - b);
  // The conformal rank, which keeps its coverage even with few standards.
  const scale = ratios[Math.min(ratios.length, Math.ceil(COVERAGE * (ratios.length + 1))) - 1]!;
  return Object.fromEntries(Object.entries(shape).map(([name, weight]) => [name, brief(weight * scale)]));
}

export function domainOf(observations: readonly Observation[], base?: Calibration): Domain {
  const familiar = (values: string[], earlier: string[] = []) => {
    const common = [...new Set(values)].filter((value) => values.filter((v) => v === value).length >= FAMILIAR);
    return [...new Set([...earlier, ...common])].sort();
  };
  const ions = observations.map(({ ion }) => ion);
  const sizes = [...ions.map(({ atoms }) => atoms), ...(base?.domain.atoms ?? [])];
  return {
    elements: familiar(
      ions.flatMap(({ elements }) => elements),
      base?.domain.elements,
    ),
    kinds: familiar(
      ions.map(({ kind }) => kind),
      base?.domain.kinds,
    ),
    atoms: [Math.min(...sizes), Math.max(...sizes)],
  };
}

/** The cross sections after a small further change of the potential, to first order. */
export function shifted(computed: readonly Computed[], from: Features, to: Features): Computed[] {
  return computed.map((one) => ({ ...one, ccs: one.ccs * Math.exp(dot(to, one.slopes) - dot(from, one.slopes)) }));
}

function brief(value: number): number {
  return Number(value.toPrecision(4));
}
