import {
  CONSTANT,
  familyOf,
  LIPID_SCALE,
  MAIN_GAS,
  type Point,
  type Regression,
  type Space,
} from '@ccsflow/model/parts';
import { rollup } from 'd3-array';
import { Laboratories, type Scales } from './laboratories.ts';
import { peptideOffset } from './peptide-scale.ts';
import { noiseOf, type Widths } from './priors.ts';
import { solve, type Equation } from './solver.ts';
import type { Measurement } from './tables.ts';

/** Of the residuals' t distribution. */
export const FREEDOM = 2.5;
/** Rows of one ion share this part of their variance, so ten of them count for less than ten ions. */
const SHARED_VARIANCE = 0.6;
/** As a logarithm: how far two laboratories' values for one ion differ, beyond their offsets. */
const PAIR_NOISE = 0.006;
/** A term says something of a class of compounds, never of one. */
const FEWEST_SKELETONS = 3;

/** A measurement, with the logarithm that the regression is to give at its point in each fit. */
export interface Observed {
  row: Measurement;
  point: Point;
  targets: number[];
}

export interface Fitting {
  observed: readonly Observed[];
  /** The rows of each fit. All of them say how the laboratories differ, whether or not they are among the observed. */
  subsets: readonly (readonly Measurement[])[];
  space: Space;
  widths: Widths;
}

/** The regression is on the drift-tube scale. */
export interface Fitted extends Scales {
  regression: Regression;
}

/** One fit for each subset of the rows. */
export async function fitSubsets({ observed, subsets, space, widths }: Fitting): Promise<Fitted[]> {
  const laboratories = new Laboratories([...new Set(subsets.flat())].filter(({ gas }) => gas === MAIN_GAS));
  const members = subsets.map((rows) => new Set(rows));
  const repeats = rollup(
    observed,
    ({ length }) => length - 1,
    ({ row }) => row.ion,
  );
  const measurements = observed.map(({ row, point, targets }): Equation => {
    const weight = row.isMisnamed ? 0 : 1 / (1 + SHARED_VARIANCE * repeats.get(row.ion)!);
    return {
      point: { ...point, terms: [...point.terms, laboratories.termsOf(row)] },
      targets: targets.map((target) => target - peptideOffset(row)),
      weights: members.map((subset) => (subset.has(row) ? weight : 0)),
      noise: noiseOf(row.ion.profile),
    };
  });
  const differences = laboratories.pairs.map(([first, second]): Equation => {
    const { codes, values } = laboratories.termsOf(second);
    const terms = [laboratories.termsOf(first), { codes, values: values.map((value) => -value) }];
    return {
      point: { likenesses: new Float32Array(), terms },
      targets: members.map(() => Math.log(first.measured / second.measured)),
      weights: members.map((subset) => Number(subset.has(first) && subset.has(second))),
      noise: PAIR_NOISE,
    };
  });
  const nuisance = laboratories.widths;
  const common = commonTerms(observed.map(({ row, point }) => [point, row.skeleton]));
  const regressions = await solve({
    equations: [...measurements, ...differences],
    freedom: FREEDOM,
    space,
    smooth: widths.smooth,
    widthOf: (code) => nuisance.get(code) ?? (common.has(code) ? (widths[familyOf(code)] ?? 0) : 0),
  });
  return regressions.map(({ centres, terms }, subset) => {
    const { zero, lipidZero, ...scales } = laboratories.scalesOf(terms, members[subset]!);
    const kept = new Map([...terms].filter(([code]) => !nuisance.has(code)));
    kept.set(CONSTANT, kept.get(CONSTANT)! + zero).set(LIPID_SCALE, lipidZero);
    return { regression: { centres, terms: kept }, ...scales };
  });
}

/** The codes of the terms that enough skeletons have. */
export function commonTerms(points: (readonly [Point, skeleton: string])[]): Set<number> {
  const skeletons = new Map<number, string[]>();
  for (const [{ terms }, skeleton] of points) {
    for (const { codes } of terms) {
      for (const code of codes) {
        const seen = skeletons.get(code);
        if (!seen) skeletons.set(code, [skeleton]);
        else if (seen.length < FEWEST_SKELETONS && !seen.includes(skeleton)) seen.push(skeleton);
      }
    }
  }
  return new Set([...skeletons].filter(([, seen]) => seen.length === FEWEST_SKELETONS).map(([code]) => code));
}
