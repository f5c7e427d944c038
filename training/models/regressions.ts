// Fits both tiers' regressions: to all rows, and again for every split.
import {
  FOLDS,
  graphEstimateOf,
  MAIN_GAS,
  noveltyOf,
  pointOf,
  reachOf,
  valueAt,
  type Basis,
  type GraphEstimate,
  type InstantModel,
  type Point,
  type Profile,
  type Regression,
  type Uncertainty,
} from '@ccsflow/model/parts';
import { maxIndex } from 'd3-array';
import type { TaughtIon } from '../teacher/lessons.ts';
import { basisOf, type PlacedIon } from './centres.ts';
import type { Computed } from './computed.ts';
import { familiarOf } from './familiar.ts';
import type { Scales } from './laboratories.ts';
import { peptideOffset } from './peptide-scale.ts';
import { GRAPH_LENGTHS, GRAPH_WIDTHS, noiseOf, RESIDUAL_LENGTHS, RESIDUAL_WIDTHS } from './priors.ts';
import { fitSubsets } from './regression.ts';
import { splitsOf, type Scheme } from './splits.ts';
import type { Measurement, TableRow } from './tables.ts';

/** By the ions among which they lie. Fewer make `instant` quicker, and half as many cost 0.05 points of its median error. */
const CENTRES = { small: 2800, lipids: 300, peptides: 220, 'helium-and-nitrogen': 40 };
const TAUGHT_CENTRES = 400;
const RESIDUAL_CENTRES = { small: 2000, lipids: 80, peptides: 50, 'helium-and-nitrogen': 40 };
/** A lesson's noise over a measurement's. It holds the errors of a short search and of the physics. */
const LESSON_NOISE = 1.7;

/** A row as regressions that saw none of its skeleton read it. */
export interface Unseen {
  row: Measurement;
  scheme: Scheme;
  fold: number;
  skeleton: string;
  graph: GraphEstimate;
  /** What the physics is expected to miss, as a logarithm. */
  residual: number;
  /** Of the row's laboratory, as a logarithm, from the other skeletons. 0 if its source was left out. */
  offset: number;
}

export interface Regressions {
  instant: Omit<InstantModel, keyof Uncertainty>;
  fast: Basis & { regression: Regression };
}

export interface RegressionFits extends Scales {
  /** Fitted to all rows. */
  whole: Regressions;
  /** Those of the splits by formula. */
  byFormula: Regressions[];
  unseen: Unseen[];
  /** Each taught ion as a model that was not taught it reads it, beside its corrected physics. */
  untaught: { graph: GraphEstimate; physics: number }[];
}

/**
 * What the physics misses is fitted first. With it the taught ions become lessons on the drift-tube scale, anew for each
 * split, so that no lesson tells of a row that the split leaves out.
 */
export async function fitRegressions(
  rows: readonly Measurement[],
  computed: Map<TableRow, Computed | null>,
  taught: readonly TaughtIon[],
): Promise<RegressionFits> {
  const splits = splitsOf(rows);
  const inMainGas = (some: readonly Measurement[]) => some.filter(({ gas }) => gas === MAIN_GAS);
  const subsets = [...splits.map(({ train }) => train), rows].map(inMainGas);
  const ionsOf = (some: readonly Measurement[]) => [
    ...new Map(some.map(({ ion, skeleton }) => [ion, { profile: ion.profile, skeleton }])).values(),
  ];
  const bySet = (some: readonly Measurement[], counts: Record<string, number>) =>
    Object.entries(counts).map(([name, count]): [PlacedIon[], number] => [
      ionsOf(some.filter(({ set }) => set === name)),
      count,
    ]);
  const observe = (some: readonly Measurement[], pointAt: PointMaker, baseOf: (row: Measurement) => number) =>
    some.map((row) => ({ row, point: pointAt(row.ion.profile), target: Math.log(row.measured / baseOf(row)) }));

  const searched = inMainGas(rows).filter((row) => computed.get(row));
  const fastBasis = basisOf(RESIDUAL_LENGTHS, bySet(searched, RESIDUAL_CENTRES));
  const fastPoint = pointMaker(fastBasis);
  const residuals = await fitSubsets({
    observed: observe(searched, fastPoint, (row) => computed.get(row)![0]),
    subsets,
    space: fastBasis.space,
    widths: RESIDUAL_WIDTHS,
  });

  const basis = basisOf(GRAPH_LENGTHS, [...bySet(inMainGas(rows), CENTRES), [taught, TAUGHT_CENTRES]]);
  const point = pointMaker(basis);
  // Each split by scaffold also goes without a fifth of the lessons, which shows how well such ions are predicted.
  const withheldIn = (lesson: number) =>
    splits.findIndex(({ scheme, fold }) => scheme === 'scaffold' && fold === lesson % FOLDS);
  const nearest = new Map(
    [...rows.map(({ ion }) => ion), ...taught].map(({ profile }) => [profile, maxIndex(point(profile).likenesses)]),
  );
  const located = ({ profile, skeleton }: PlacedIon) => ({ profile, skeleton, centre: nearest.get(profile)! });
  const familiars = subsets.map((subset, split) => {
    const learnt = taught.filter((_, lesson) => withheldIn(lesson) !== split);
    return familiarOf(ionsOf(subset).map(located), learnt.map(located), basis.space.centres.length);
  });
  const lessons = taught.map(({ profile, uncorrected }, lesson) => ({
    point: point(profile),
    targets: residuals.map(({ regression }, split) => {
      const reach = reachOf(noveltyOf(familiars[split]!, profile, point(profile)));
      return Math.log(uncorrected / profile.rough) + reach * valueAt(regression, fastPoint(profile));
    }),
    weights: subsets.map((_, split) => Number(split !== withheldIn(lesson))),
    noise: LESSON_NOISE * noiseOf(profile),
  }));
  const fits = await fitSubsets({
    observed: observe(inMainGas(rows), point, ({ ion }) => ion.profile.rough),
    subsets,
    lessons,
    space: basis.space,
    widths: GRAPH_WIDTHS,
  });

  const models = fits.map(({ regression }, split): Regressions => ({
    instant: { ...basis, regression, familiar: familiars[split]! },
    fast: { ...fastBasis, regression: residuals[split]!.regression },
  }));
  const estimateIn = (split: number, profile: Profile) =>
    graphEstimateOf(models[split]!.instant, profile, point(profile));
  const unseen = splits.flatMap(({ test, scheme, fold }, split) =>
    test.map((row): Unseen => {
      const { profile } = row.ion;
      const residual = computed.get(row) ? valueAt(models[split]!.fast.regression, fastPoint(profile)) : 0;
      const offset = peptideOffset(row) + (scheme === 'source' ? 0 : (fits[split]!.offsets.get(row.source) ?? 0));
      return { row, scheme, fold, skeleton: row.skeleton, graph: estimateIn(split, profile), residual, offset };
    }),
  );
  const untaught = taught.map(({ profile }, lesson) => ({
    graph: estimateIn(withheldIn(lesson), profile),
    physics: profile.rough * Math.exp(lessons[lesson]!.targets[withheldIn(lesson)]!),
  }));
  const { offsets, effects } = fits.at(-1)!;
  const byFormula = models.filter((_, split) => splits[split]?.scheme === 'formula');
  return { whole: models.at(-1)!, byFormula, unseen, untaught, offsets, effects };
}

type PointMaker = (profile: Profile) => Point;

/** Works out each ion's point once. */
function pointMaker(basis: Basis): PointMaker {
  const points = new Map<Profile, Point>();
  return (profile) => points.get(profile) ?? points.set(profile, pointOf(profile, basis)).get(profile)!;
}
