import {
  boundsOf,
  briefValues,
  COVERAGE,
  dot,
  fitScale,
  folds,
  MAIN_GAS,
  quantileRidge,
  refusalOf,
  widthFeaturesOf,
  withInterval,
  withSamplingError,
  type Estimate,
  type GraphEstimate,
  type TierValue,
  type Uncertainty,
} from '@ccsflow/model/parts';
import { onTimsTof } from './peptide-scale.ts';
import type { RegressionFits, Unseen } from './regressions.ts';
import type { TableRow } from './tables.ts';

/** Helium's values are a third to three quarters of nitrogen's, so every term of that scale is free. */
export const CONVERSION_PRIORS = { offset: 1, size: 0.5, curvature: 0.2, negative: 0.02, charge: 0.1 };
/** Priors of the interval's weights: the constant, those that another fit has found, and the rest. */
const WIDTHS = { all: 10, expected: 0.05, free: 0.5 };
/** As a logarithm. An exact hit has none, and says no more of the width than a near one. */
const SMALLEST_MISS = 1e-3;
/** Beyond this distance there are too few measurements to show the width, and the taught ions help. */
const BEYOND_MEASUREMENTS = 0.5;

/** The few parameters of a tier that are fitted to its cross-validated errors, and the value that they give a row. */
export interface Tier<Row, Parts extends Uncertainty = Uncertainty> {
  parts: Parts;
  /** Undefined for an ion that the tier refuses. */
  estimate(row: Row): Estimate | undefined;
}

/** What the search and the kernel gave, in Å². */
export interface Searched {
  uncorrected?: number;
  samplingError?: number;
}

/** A row with its prediction, which a failed one lacks. */
export interface Checked extends Searched, Pick<Unseen, 'scheme' | 'offset'> {
  fold?: number;
  row: TableRow;
  ccs?: number;
  low?: number;
  high?: number;
  unlike?: boolean;
}

const inMainGas = ({ row }: Unseen): boolean => row.gas === MAIN_GAS;

export const isExample = (one: Unseen): boolean => inMainGas(one) && one.scheme !== 'formula';

export function fitInstantTier(unseen: readonly Unseen[], untaught: RegressionFits['untaught']): Tier<Unseen> {
  const valueOf = ({ graph }: Unseen) => ({ ccs: graph.ccs });
  const further = untaught
    .filter(({ graph }) => graph.novelty.distance > BEYOND_MEASUREMENTS)
    .map(({ graph, physics }) => ({ graph, value: { ccs: graph.ccs }, truth: physics }));
  const parts = fitUncertainty(unseen, valueOf, CONVERSION_PRIORS, { further });
  const estimate = (one: Unseen) =>
    refusalOf(parts, one.graph) ? undefined : withInterval(parts, one.graph, valueOf(one), one.row.gas);
  return { parts, estimate };
}

/** A value, beside one that its interval is to hold. */
interface Miss {
  graph: GraphEstimate;
  value: TierValue;
  truth: number;
}

/** Predicts each row with a tier that was fitted to the errors of other skeletons. */
export function checkTier<Row extends Unseen & Searched>(
  unseen: readonly Row[],
  fit: (rows: Row[]) => Tier<Row>,
): Checked[] {
  return folds(unseen).flatMap(({ train, test }) => {
    const tier = fit(train);
    return test.map((one) => {
      const { row, scheme, fold, offset, uncorrected = 1, samplingError = 0 } = one;
      const estimate = tier.estimate(one);
      if (!estimate) return { row, scheme, fold, offset };
      const bounds = boundsOf(withSamplingError(estimate, samplingError / uncorrected));
      const reaching = (estimate.ccs / uncorrected) * (estimate.physicsShare ?? 1);
      const physics = { uncorrected: one.uncorrected, samplingError: one.samplingError && reaching * samplingError };
      return {
        row,
        scheme,
        fold,
        offset,
        ...physics,
        ccs: estimate.ccs,
        ...bounds,
        unlike: one.graph.novelty.differences.length > 0,
      };
    });
  });
}

/** A row that got no value is a miss in both kinds of split. */
export function missesOf(rows: readonly TableRow[]): Checked[] {
  return rows.flatMap((row) => (['skeleton', 'source'] as const).map((scheme) => ({ row, scheme, offset: 0 })));
}

/**
 * The interval is fitted to the values as their laboratories gave them, and to all kinds of split alike, because a
 * user's laboratory has an offset and a chemistry of its own. For a peptide it is to hold a timsTOF's value too.
 */
export function fitUncertainty<Row extends Unseen>(
  unseen: readonly Row[],
  valueOf: (row: Row) => TierValue,
  gasPriors: Record<string, number>,
  { expected = {}, further = [] }: { expected?: Uncertainty['interval']; further?: Miss[] },
): Uncertainty {
  const misses = unseen.filter(isExample).flatMap((one) => {
    const { row, graph } = one;
    const truths = row.set === 'peptides' ? [row.measured, onTimsTof(row)] : [row.measured];
    return truths.map((truth): Miss => ({ graph, value: valueOf(one), truth }));
  });
  const examples = [...misses, ...further].map(({ graph, value, truth }) => {
    const features = { ...widthFeaturesOf(graph.profile, graph.novelty), ...value.widthFeatures };
    const miss = Math.max(SMALLEST_MISS, Math.abs(Math.log(truth / value.ccs)));
    return { features, target: Math.log(miss) - dot(expected, features) };
  });
  const widthOf = (name: string) => (name === 'all' ? WIDTHS.all : name in expected ? WIDTHS.expected : WIDTHS.free);
  const interval = changedBy(expected, quantileRidge(examples, COVERAGE, widthOf));
  return { interval, otherGases: fitGasScales(unseen, valueOf, interval, gasPriors) };
}

/** For each gas but the main one, the scale that takes these values to its measurements. */
export function fitGasScales<Row extends Unseen>(
  unseen: readonly Row[],
  valueOf: (row: Row) => TierValue,
  interval: Uncertainty['interval'],
  priors: Record<string, number>,
): Uncertainty['otherGases'] {
  const others = unseen.filter((one) => !inMainGas(one) && one.scheme === 'skeleton');
  const scales = [...new Set(others.map(({ row }) => row.gas))].map((gas) => {
    const standards = others
      .filter(({ row }) => row.gas === gas)
      .map((one) => {
        const estimate = withInterval({ interval, otherGases: {} }, one.graph, valueOf(one), gas);
        return { ...one.row, charge: one.graph.profile.charge, estimate };
      });
    return [gas, fitScale(standards, priors)] as const;
  });
  return Object.fromEntries(scales);
}

export function changedBy(weights: Record<string, number>, changes: Record<string, number>): Record<string, number> {
  const changed = Object.entries(changes).map(([name, change]) => [name, change + (weights[name] ?? 0)] as const);
  return briefValues({ ...weights, ...Object.fromEntries(changed) });
}
