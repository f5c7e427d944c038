import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import type { Features } from './features.ts';

/** As logarithms: the scatter of a typical measurement, and the residual beyond which one counts for less. */
const NOISE = 0.018;
const HUBER = 0.015;
const REWEIGHTINGS = 6;
const QUANTILE_REWEIGHTINGS = 25;

export interface Example {
  features: Features;
  target: number;
}

/**
 * Ridge regression with Huber's loss, so that a wrong entry in the table pulls little and none need be removed.
 * `widthOf` gives the standard deviation of each weight's prior, which is centred on 0.
 */
export function robustRidge(examples: readonly Example[], widthOf: (name: string) => number): Features {
  const trustOf = (residual: number) => Math.min(1, HUBER / Math.abs(residual));
  return reweightedRidge(examples, (name) => (NOISE / widthOf(name)) ** 2, trustOf, REWEIGHTINGS);
}

/** The weights with which this share of the targets lies below the fitted values. Targets are of the order of 1. */
export function quantileRidge(
  examples: readonly Example[],
  share: number,
  widthOf: (name: string) => number,
): Features {
  const trustOf = (residual: number) => (residual > 0 ? share : 1 - share) / Math.max(Math.abs(residual), 0.02);
  return reweightedRidge(examples, (name) => widthOf(name) ** -2, trustOf, QUANTILE_REWEIGHTINGS);
}

/** Least squares, repeated with each example weighted by what its last residual earns it. */
function reweightedRidge(
  examples: readonly Example[],
  penaltyOf: (name: string) => number,
  trustOf: (residual: number) => number,
  passes: number,
): Features {
  const names = [...new Set(examples.flatMap(({ features }) => Object.keys(features)))].sort();
  const column = new Map(names.map((name, index) => [name, index]));
  const rows = examples.map(({ features, target }) => {
    const entries = Object.entries(features).filter(([, value]) => value !== 0);
    return { columns: entries.map(([name]) => column.get(name)!), values: entries.map(([, value]) => value), target };
  });

  let weights: number[] | undefined;
  for (let pass = 0; pass < passes; pass++) {
    const normal = names.map(() => new Float64Array(names.length));
    const right = new Float64Array(names.length);
    names.forEach((name, index) => (normal[index]![index] = penaltyOf(name)));
    for (const { columns, values, target } of rows) {
      const known = weights;
      const trust = known ? trustOf(values.reduce((left, value, k) => left - value * known[columns[k]!]!, target)) : 1;
      for (let k = 0; k < columns.length; k++) {
        const line = normal[columns[k]!]!;
        right[columns[k]!]! += trust * values[k]! * target;
        for (let l = 0; l < columns.length; l++) line[columns[l]!]! += trust * (values[k]! * values[l]!);
      }
    }
    weights = new CholeskyDecomposition(new Matrix(normal)).solve(Matrix.columnVector(right)).getColumn(0);
  }
  return Object.fromEntries(names.map((name, index) => [name, weights![index]!]));
}
