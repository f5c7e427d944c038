import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import type { Features } from '../model/features.ts';

/** As logarithms: the scatter of a typical measurement, and the residual beyond which one counts for less. */
const NOISE = 0.018;
const HUBER = 0.015;
const REWEIGHTINGS = 6;

export interface Example {
  features: Features;
  target: number;
}

/**
 * Ridge regression with Huber's loss, so that a wrong entry in the table pulls little and none need be removed.
 * `widthOf` gives the standard deviation of each weight's prior, which is centred on 0.
 */
export function robustRidge(examples: readonly Example[], widthOf: (name: string) => number): Features {
  const names = [...new Set(examples.flatMap(({ features }) => Object.keys(features)))].sort();
  const column = new Map(names.map((name, index) => [name, index]));
  const rows = examples.map(({ features, target }) => {
    const entries = Object.entries(features).filter(([, value]) => value !== 0);
    const [columns, values] = [entries.map(([name]) => column.get(name)!), entries.map(([, value]) => value)];
    return { columns: Int32Array.from(columns), values: Float64Array.from(values), target };
  });

  let weights: number[] | undefined;
  for (let pass = 0; pass < REWEIGHTINGS; pass++) {
    const normal = names.map(() => new Float64Array(names.length));
    const right = names.map(() => 0);
    names.forEach((name, index) => (normal[index]![index] = (NOISE / widthOf(name)) ** 2));
    for (const { columns, values, target } of rows) {
      const known = weights;
      const residual = known ? values.reduce((left, value, k) => left - value * known[columns[k]!]!, target) : 0;
      const trust = Math.min(1, HUBER / Math.abs(residual));
      for (let k = 0; k < columns.length; k++) {
        const line = normal[columns[k]!]!;
        right[columns[k]!]! += trust * values[k]! * target;
        for (let l = 0; l < columns.length; l++) line[columns[l]!]! += trust * (values[k]! * values[l]!);
      }
    }
    weights = new CholeskyDecomposition(new Matrix(normal)).solve(Matrix.columnVector(right)).to1DArray();
  }
  return Object.fromEntries(names.map((name, index) => [name, weights![index]!]));
}

export function dot(weights: Features, features: Features): number {
  return Object.entries(features).reduce((sum, [name, value]) => sum + (weights[name] ?? 0) * value, 0);
}
