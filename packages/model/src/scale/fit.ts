import type { Estimate } from '../interval/estimate.ts';
import { conformalFactor } from '../statistics/coverage.ts';
import { brief, briefValues } from '../statistics/features.ts';
import { folds } from '../statistics/folds.ts';
import { robustRidge } from '../statistics/ridge.ts';
import { scaled, scaleFeatures, type Scale } from './scale.ts';

/** Widths of the priors on a scale's terms, for another instrument. */
const INSTRUMENT_PRIORS = { offset: 0.3, size: 0.04, curvature: 0.01, negative: 0.02, charge: 0.02 };

/** A standard beside what the model makes of it. */
export interface Estimated {
  measured: number;
  skeleton: string;
  charge: number;
  estimate: Estimate;
}

export function fitScale(standards: readonly Estimated[], priors: Record<string, number> = INSTRUMENT_PRIORS): Scale {
  const misses = folds(standards).flatMap(({ train, test }) => {
    const scale = fitTerms(train, priors);
    return test.map(({ measured, charge, estimate: { ccs, halfWidth } }) => {
      const residual = Math.log(measured / scaled(scale, ccs, charge));
      return Math.abs(residual) / halfWidth;
    });
  });
  // Standards are easy ions that the model has often seen, so they can show that its interval is too narrow, not too wide.
  return { ...fitTerms(standards, priors), widening: brief(Math.max(1, conformalFactor(misses))) };
}

function fitTerms(standards: readonly Estimated[], priors: Record<string, number>): Omit<Scale, 'widening'> {
  const values = standards.map(({ estimate }) => estimate.ccs).sort((a, b) => a - b);
  const sizes: Scale['sizes'] = [brief(values[0]!), brief(values.at(-1)!)];
  const charges = [...new Set(standards.map(({ charge }) => charge))].sort((a, b) => a - b);
  const examples = standards.map(({ measured, charge, estimate: { ccs } }) => ({
    features: scaleFeatures({ sizes, charges }, ccs, charge),
    target: Math.log(measured / ccs),
  }));
  return { terms: briefValues(robustRidge(examples, (name) => priors[name]!)), sizes, charges };
}
