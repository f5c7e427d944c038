import type { Terms } from '../../packages/plugin-calibration/src/graph/counts.ts';
import type { Point, Regression } from '../../packages/plugin-calibration/src/shipped/regression.ts';
import { noiseOf } from './priors.ts';
import { solve } from './solver.ts';
import type { Measurement } from './tables.ts';

/** Of the residuals' t distribution. */
const FREEDOM = 4;
/** Rows of one ion share this part of their variance, so ten of them count for less than ten ions. */
const SHARED_VARIANCE = 0.25;
/** Widths of the priors on how a laboratory differs from the others. */
const LABORATORY = { driftTube: 0.006, other: 0.015, slopes: 0.006, adduct: 0.003 };
const FEWEST_SHARED = 5;
/** A term says something of a class of compounds, never of one. */
const FEWEST_SKELETONS = 3;

/** A measurement, with the logarithm that the regression is to give at its point. */
export interface Observed {
  row: Measurement;
  point: Point;
  target: number;
}

/** A regression on the drift-tube scale, and each laboratory's offset from that scale. */
export interface Fitted {
  regression: Regression;
  offsets: Map<string, number>;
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
  const comparable = hasOffsets ? comparableSources(observed) : new Set<string>();
  const driftTubes = new Set(
    observed.flatMap(({ row }) => (row.isDriftTube && comparable.has(row.source) ? [row.source] : [])),
  );
  const common = commonTerms(observed);
  const widthOf = (name: string): number => {
    const [family, source] = name.split(': ') as [string, string];
    if (family.startsWith('laboratory') && !comparable.has(source)) return 0;
    if (family === 'laboratory') return driftTubes.has(source) ? LABORATORY.driftTube : LABORATORY.other;
    if (family === 'laboratory adduct') return LABORATORY.adduct;
    if (family.startsWith('laboratory')) return LABORATORY.slopes;
    return common.has(name) ? widths[family]! : 0;
  };
  const weights = subsets.map((rows) => weightsOf(observed, new Set(rows)));
  const regressions = await solve({
    ...{ freedom: FREEDOM, centres, smooth: widths.smooth!, widthOf },
    points: withLaboratories(observed),
    targets: observed.map(({ target }) => target),
    noise: observed.map(({ row }) => noiseOf(row.ion.profile)),
    subsets: weights,
  });
  return regressions.map((regression, subset) => {
    const sources = new Set(
      observed.flatMap(({ row }, at) => (weights[subset]![at] && comparable.has(row.source) ? [row.source] : [])),
    );
    return onDriftTubeScale(regression, sources, driftTubes);
  });
}

function weightsOf(observed: readonly Observed[], subset: Set<Measurement>): number[] {
  const repeats = new Map<unknown, number>();
  for (const { row } of observed) repeats.set(row.ion, (repeats.get(row.ion) ?? -1) + 1);
  return observed.map(
    ({ row }) => Number(subset.has(row) && !row.isMisnamed) / (1 + SHARED_VARIANCE * repeats.get(row.ion)!),
  );
}

/** Size and polarity are taken from each laboratory's mean, so that its offset is that of its own ions. */
function withLaboratories(observed: readonly Observed[]): Point[] {
  const totals = new Map<string, { rows: number; size: number; negative: number }>();
  for (const { row } of observed) {
    const { rows = 0, size = 0, negative = 0 } = totals.get(row.source) ?? {};
    const own = row.ion.profile.descriptors;
    totals.set(row.source, { rows: rows + 1, size: size + own.size, negative: negative + own.negative });
  }
  return observed.map(({ row: { source, ion, adduct }, point }) => {
    const { size, negative } = ion.profile.descriptors;
    const total = totals.get(source)!;
    const own: Terms = [
      [`laboratory: ${source}`, 1],
      [`laboratory size: ${source}`, size - total.size / total.rows],
      [`laboratory polarity: ${source}`, negative - total.negative / total.rows],
      [`laboratory adduct: ${source}: ${adduct}`, 1],
    ];
    return { ...point, terms: [...point.terms, ...own] };
  });
}

/** Without ions that others measured too, a laboratory's offset cannot be told from the chemistry of its compounds. */
function comparableSources(observed: readonly Observed[]): Set<string> {
  const byIon = new Map<string, Set<string>>();
  for (const { row } of observed) {
    const key = `${row.skeleton} ${row.adduct}`;
    byIon.set(key, (byIon.get(key) ?? new Set<string>()).add(row.source));
  }
  const shared = [...byIon.values()].flatMap((sources) => (sources.size > 1 ? [...sources] : []));
  return new Set(
    [...new Set(shared)].filter((source) => shared.filter((other) => other === source).length >= FEWEST_SHARED),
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

/** The scale is that of the median drift tube, which one laboratory that reads high cannot move. */
function onDriftTubeScale({ centres, terms }: Regression, sources: Set<string>, driftTubes: Set<string>): Fitted {
  const offsetOf = (source: string) => terms.get(`laboratory: ${source}`) ?? 0;
  const sorted = [...sources]
    .filter((source) => driftTubes.has(source))
    .map(offsetOf)
    .sort((a, b) => a - b);
  const zero = sorted.length > 0 ? (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2 : 0;
  const kept = new Map([...terms].filter(([name]) => !name.startsWith('laboratory')));
  kept.set('trend: constant', kept.get('trend: constant')! + zero);
  return {
    regression: { centres, terms: kept },
    offsets: new Map([...sources].map((name) => [name, offsetOf(name) - zero])),
  };
}
