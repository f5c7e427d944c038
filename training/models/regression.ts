import type { Point, Regression, Terms } from '@ccsflow/model/parts';
import { Laboratories, type Scales } from './laboratories.ts';
import { noiseOf } from './priors.ts';
import { solve } from './solver.ts';
import type { Measurement } from './tables.ts';

/** Of the residuals' t distribution. */
const FREEDOM = 4;
/** Rows of one ion share this part of their variance, so ten of them count for less than ten ions. */
const SHARED_VARIANCE = 0.25;
/** As a logarithm: how far two laboratories' values for one ion differ, beyond their offsets. */
const PAIR_NOISE = 0.006;
/** A term says something of a class of compounds, never of one. */
const FEWEST_SKELETONS = 3;

/** A measurement, with the logarithm that the regression is to give at its point. */
export interface Observed {
  row: Measurement;
  point: Point;
  target: number;
}

/** The regression is on the drift-tube scale. */
export interface Fitted extends Scales {
  regression: Regression;
}

/**
 * One fit for each subset of the rows. `widths` are the priors of `smooth` and of each family of terms. `hasOffsets` is
 * false for targets from which the laboratories' offsets are already taken out.
 */
export async function fitSubsets(
  observed: readonly Observed[],
  subsets: readonly (readonly Measurement[])[],
  centres: readonly Float64Array[],
  widths: Record<string, number>,
  { hasOffsets } = { hasOffsets: true },
): Promise<Fitted[]> {
  const laboratories = new Laboratories(hasOffsets ? observed.map(({ row }) => row) : []);
  const { pairs } = laboratories;
  const common = commonTerms(observed);
  const members = subsets.map((rows) => new Set(rows));
  const differenceOf = ([first, second]: [Measurement, Measurement]): Point => {
    const opposite: Terms = laboratories.termsOf(second).map(([name, value]) => [name, -value]);
    return { likenesses: new Float64Array(), terms: [...laboratories.termsOf(first), ...opposite] };
  };
  const regressions = await solve({
    ...{ freedom: FREEDOM, centres, smooth: widths.smooth! },
    widthOf: (name) =>
      Laboratories.widthOf(name) ?? (common.has(name) ? (widths[name.slice(0, name.indexOf(':'))] ?? 0) : 0),
    points: [
      ...observed.map(({ row, point }) => ({ ...point, terms: [...point.terms, ...laboratories.termsOf(row)] })),
      ...pairs.map(differenceOf),
    ],
    targets: [...observed.map(({ target }) => target), ...pairs.map(([a, b]) => Math.log(a.measured / b.measured))],
    noise: [...observed.map(({ row }) => noiseOf(row.ion.profile)), ...pairs.map(() => PAIR_NOISE)],
    subsets: members.map((subset) => [
      ...weightsOf(observed, subset),
      ...pairs.map((pair) => Number(pair.every((row) => subset.has(row)))),
    ]),
  });
  return regressions.map(({ centres: smooth, terms }, subset) => {
    const { zero, lipidZero, ...scales } = laboratories.scalesOf(terms, members[subset]!);
    const kept = new Map([...terms].filter(([name]) => Laboratories.widthOf(name) === undefined));
    kept.set('trend: constant', kept.get('trend: constant')! + zero).set('scale: lipid', lipidZero);
    return { regression: { centres: smooth, terms: kept }, ...scales };
  });
}

function weightsOf(observed: readonly Observed[], subset: Set<Measurement>): number[] {
  const repeats = new Map<unknown, number>();
  for (const { row } of observed) repeats.set(row.ion, (repeats.get(row.ion) ?? -1) + 1);
  return observed.map(
    ({ row }) => Number(subset.has(row) && !row.isMisnamed) / (1 + SHARED_VARIANCE * repeats.get(row.ion)!),
  );
}

function commonTerms(observed: readonly Observed[]): Set<string> {
  const skeletons = new Map<string, Set<string>>();
  for (const { row, point } of observed) {
    for (const [name] of point.terms) {
      const seen = skeletons.get(name) ?? skeletons.set(name, new Set()).get(name)!;
      if (seen.size < FEWEST_SKELETONS) seen.add(row.skeleton);
    }
  }
  return new Set([...skeletons].filter(([, seen]) => seen.size === FEWEST_SKELETONS).map(([name]) => name));
}
