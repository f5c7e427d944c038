// Fits `instant`: first to the physics of the taught ions, and then to what that misses of the measurements.
import {
  familyOf,
  FOLDS,
  imitationShareOf,
  valueAt,
  type Basis,
  type Familiar,
  type Regression,
} from '@ccsflow/model/parts';
import { maxIndex, range } from 'd3-array';
import type { TaughtIon } from '../teacher/lessons.ts';
import { basisOf, type PlacedIon } from './centres.ts';
import { familiarOf } from './familiar.ts';
import { ionsBySet, ionsOf, pointMaker, type PointMaker } from './points.ts';
import { GRAPH_LENGTHS, GRAPH_WIDTHS, noiseOf } from './priors.ts';
import { commonTerms, fitSubsets, FREEDOM, type Fitted } from './regression.ts';
import { solve } from './solver.ts';
import type { Measurement } from './tables.ts';

/** By the ions among which they lie. Half as many cost about 0.05 points of the median error. */
const CENTRES = { small: 4200, lipids: 450, peptides: 300, 'helium-and-nitrogen': 40 };
const TAUGHT_CENTRES = 500;
/** A lesson's noise over a measurement's. It holds the errors of a short search and of the choice of site. */
const LESSON_NOISE = 1.8;

export interface GraphFitting {
  /** In the main gas. */
  rows: readonly Measurement[];
  taught: readonly TaughtIon[];
  /** Each fit's rows, and the fold of the taught ions that it goes without, if any. The last has all rows. */
  subsets: readonly { rows: readonly Measurement[]; withheld?: number }[];
}

export interface GraphFits {
  basis: Basis;
  point: PointMaker;
  /** One for each subset. */
  fits: (Fitted & { imitation: Regression; familiar: Familiar })[];
}

export const foldOfLesson = (lesson: number): number => lesson % FOLDS;

/** Both steps share the centres, so that a prediction finds its likenesses once. */
export async function fitGraph({ rows, taught, subsets }: GraphFitting): Promise<GraphFits> {
  const basis = basisOf(GRAPH_LENGTHS, [...ionsBySet(rows, CENTRES), [taught, TAUGHT_CENTRES]]);
  const point = pointMaker(basis);
  const familiars = familiarsOf({ rows, taught, subsets }, basis, point);
  const imitations = await fitImitations(taught, basis, point);
  const imitationOf = subsets.map(({ withheld = FOLDS }) => withheld);

  const observed = rows.map((row) => {
    const { profile } = row.ion;
    const imitated = imitations.map((imitation) => imitationShareOf(profile) * valueAt(imitation, point(profile)));
    const targets = imitationOf.map((which) => Math.log(row.measured / profile.rough) - imitated[which]!);
    return { row, point: point(profile), targets };
  });
  const missed = await fitSubsets({
    observed,
    subsets: subsets.map((subset) => subset.rows),
    space: basis.space,
    widths: GRAPH_WIDTHS,
  });
  const fits = missed.map((fit, at) => ({
    ...fit,
    imitation: imitations[imitationOf[at]!]!,
    familiar: familiars[at]!,
  }));
  return { basis, point, fits };
}

/** One without each fold of the taught ions, and last one of all. They hold no measurement, so every split may use them. */
function fitImitations(taught: readonly TaughtIon[], { space }: Basis, point: PointMaker): Promise<Regression[]> {
  const fits = range(FOLDS + 1);
  const equations = taught.map(({ profile, uncorrected }, lesson) => ({
    point: point(profile),
    targets: fits.map(() => Math.log(uncorrected / profile.rough)),
    weights: fits.map((withheld) => Number(withheld !== foldOfLesson(lesson))),
    noise: LESSON_NOISE * noiseOf(profile),
  }));
  const common = commonTerms(taught.map(({ profile, skeleton }) => [point(profile), skeleton]));
  const widthOf = (code: number) => (common.has(code) ? (GRAPH_WIDTHS[familyOf(code)] ?? 0) : 0);
  return solve({ equations, space, freedom: FREEDOM, smooth: GRAPH_WIDTHS.smooth, widthOf });
}

function familiarsOf({ rows, taught, subsets }: GraphFitting, { space }: Basis, point: PointMaker): Familiar[] {
  const nearest = new Map(
    [...ionsOf(rows), ...taught].map(({ profile }) => [profile, maxIndex(point(profile).likenesses)]),
  );
  const located = ({ profile, skeleton }: PlacedIon) => ({ profile, skeleton, centre: nearest.get(profile)! });
  return subsets.map((subset) => {
    const learnt = taught.filter((_, lesson) => foldOfLesson(lesson) !== subset.withheld);
    return familiarOf(ionsOf(subset.rows).map(located), learnt.map(located), space.centres.length);
  });
}
