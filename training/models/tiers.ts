import {
  boundsOf,
  briefValues,
  COVERAGE,
  dot,
  finished,
  fitScale,
  folds,
  MAIN_GAS,
  quantileRidge,
  widthFeaturesOf,
  withSamplingError,
  type Finish,
  type TierValue,
} from '@ccsflow/model/parts';
import type { Unseen } from './graph.ts';
import type { TableRow } from './tables.ts';

/** Helium's values are a third to three quarters of nitrogen's, so every term of that scale is free. */
export const CONVERSION_PRIORS = { offset: 1, size: 0.5, curvature: 0.2, negative: 0.02, charge: 0.1 };
/** Priors of the interval's weights: the constant, those that another fit has found, and the rest. */
const WIDTHS = { all: 10, expected: 0.05, free: 0.5 };
/** As a logarithm. An exact hit has none, and says no more of the width than a near one. */
const SMALLEST_MISS = 1e-3;

/** The few parameters of a tier that are fitted to its cross-validated errors, and the value that they give a row. */
export interface Tier<Row, Parts extends Finish = Finish> {
  parts: Parts;
  valueOf(row: Row): TierValue;
}

/** What the search and the kernel gave, in Å². */
export interface Searched {
  uncorrected?: number;
  samplingError?: number;
}

/** A row with its prediction, which a failed one lacks. */
export interface Checked extends Searched, Pick<Unseen, 'scheme' | 'offset'> {
  row: TableRow;
  ccs?: number;
  low?: number;
  high?: number;
  unlike?: boolean;
}

const inMainGas = ({ row }: Unseen): boolean => row.gas === MAIN_GAS;

export const isExample = (one: Unseen): boolean => inMainGas(one) && one.scheme !== 'formula';

export function fitInstantTier(unseen: readonly Unseen[]): Tier<Unseen> {
  const valueOf = ({ reading }: Unseen) => ({ ccs: reading.ccs });
  return { parts: fitFinish(unseen, valueOf, CONVERSION_PRIORS), valueOf };
}

/** Predicts each row with a tier that was fitted to the errors of other skeletons. */
export function checkTier<Row extends Unseen & Searched>(
  unseen: readonly Row[],
  fit: (rows: Row[]) => Tier<Row>,
): Checked[] {
  return folds(unseen).flatMap(({ train, test }) => {
    const { parts, valueOf } = fit(train);
    return test.map((one) => {
      const { row, scheme, offset, uncorrected = 1, samplingError = 0 } = one;
      const estimate = finished(parts, one.reading, valueOf(one), row.gas);
      const bounds = boundsOf(withSamplingError(estimate, samplingError / uncorrected));
      const reaching = (estimate.ccs / uncorrected) * (estimate.physicsShare ?? 1);
      const physics = { uncorrected: one.uncorrected, samplingError: one.samplingError && reaching * samplingError };
      return { row, scheme, offset, ...physics, ccs: estimate.ccs, ...bounds, unlike: estimate.notes.length > 0 };
    });
  });
}

/** A row that got no value is a miss in both kinds of split. */
export function missesOf(rows: readonly TableRow[]): Checked[] {
  return rows.flatMap((row) => (['skeleton', 'source'] as const).map((scheme) => ({ row, scheme, offset: 0 })));
}

/**
 * The interval is fitted to the values as their laboratories gave them, and to both kinds of split alike, because a
 * user's laboratory has an offset and a chemistry of its own.
 */
export function fitFinish<Row extends Unseen>(
  unseen: readonly Row[],
  valueOf: (row: Row) => TierValue,
  gasPriors: Record<string, number>,
  expected: Finish['interval'] = {},
): Finish {
  const examples = unseen.filter(isExample).map((one) => {
    const { ccs, widthFeatures } = valueOf(one);
    const features = { ...widthFeaturesOf(one.reading.profile, one.reading.novelty), ...widthFeatures };
    const miss = Math.max(SMALLEST_MISS, Math.abs(Math.log(one.row.measured / ccs)));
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
  interval: Finish['interval'],
  priors: Record<string, number>,
): Finish['otherGases'] {
  const others = unseen.filter((one) => !inMainGas(one) && one.scheme === 'skeleton');
  const scales = [...new Set(others.map(({ row }) => row.gas))].map((gas) => {
    const standards = others
      .filter(({ row }) => row.gas === gas)
      .map((one) => {
        const estimate = finished({ interval, otherGases: {} }, one.reading, valueOf(one), gas);
        return { ...one.row, charge: one.reading.profile.charge, estimate };
      });
    return [gas, fitScale(standards, priors)] as const;
  });
  return Object.fromEntries(scales);
}

export function changedBy(weights: Record<string, number>, changes: Record<string, number>): Record<string, number> {
  const changed = Object.entries(changes).map(([name, change]) => [name, change + (weights[name] ?? 0)] as const);
  return briefValues({ ...weights, ...Object.fromEntries(changed) });
}
