// Fits both tiers' regressions: to all rows, and again for every split.
import {
  graphEstimateOf,
  MAIN_GAS,
  twoEstimatesOf,
  valueAt,
  type Basis,
  type GraphEstimate,
  type InstantModel,
  type Profile,
  type Regression,
  type Uncertainty,
} from '@ccsflow/model/parts';
import type { TaughtIon } from '../teacher/lessons.ts';
import { basisOf } from './centres.ts';
import type { Computed } from './computed.ts';
import { fitGraph, foldOfLesson } from './graph.ts';
import type { Scales } from './laboratories.ts';
import { peptideOffset } from './peptide-scale.ts';
import { ionsBySet, pointMaker } from './points.ts';
import { RESIDUAL_LENGTHS, RESIDUAL_WIDTHS } from './priors.ts';
import { fitSubsets } from './regression.ts';
import { splitsOf, type Scheme } from './splits.ts';
import type { Measurement, TableRow } from './tables.ts';

/** By the ions among which they lie. */
const RESIDUAL_CENTRES = { small: 3200, lipids: 80, peptides: 50, 'helium-and-nitrogen': 40 };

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

export async function fitRegressions(
  rows: readonly Measurement[],
  computed: Map<TableRow, Computed | null>,
  taught: readonly TaughtIon[],
): Promise<RegressionFits> {
  const splits = splitsOf(rows);
  const inMainGas = (some: readonly Measurement[]) => some.filter(({ gas }) => gas === MAIN_GAS);
  // Each split by scaffold also goes without a fold of the taught ions, which shows how well such ions are predicted.
  const subsets = [
    ...splits.map(({ train, scheme, fold }) => ({
      rows: inMainGas(train),
      ...(scheme === 'scaffold' && { withheld: fold }),
    })),
    { rows: inMainGas(rows) },
  ];

  const searched = inMainGas(rows).filter((row) => computed.get(row));
  const fastBasis = basisOf(RESIDUAL_LENGTHS, ionsBySet(searched, RESIDUAL_CENTRES));
  const fastPoint = pointMaker(fastBasis);
  const residuals = await fitSubsets({
    observed: searched.map((row) => ({
      row,
      point: fastPoint(row.ion.profile),
      targets: subsets.map(() => Math.log(row.measured / computed.get(row)![0])),
    })),
    subsets: subsets.map((subset) => subset.rows),
    space: fastBasis.space,
    widths: RESIDUAL_WIDTHS,
  });
  const { basis, point, fits } = await fitGraph({ rows: inMainGas(rows), taught, subsets });

  const models = fits.map(({ imitation, regression, familiar }, split): Regressions => ({
    instant: { ...basis, imitation, regression, familiar },
    fast: { ...fastBasis, regression: residuals[split]!.regression },
  }));
  const estimateIn = (split: number, profile: Profile) =>
    graphEstimateOf(models[split]!.instant, profile, point(profile));
  const residualIn = (split: number, profile: Profile) => valueAt(models[split]!.fast.regression, fastPoint(profile));
  const unseen = splits.flatMap(({ test, scheme, fold }, split) =>
    test.map((row): Unseen => {
      const { profile } = row.ion;
      const residual = computed.get(row) ? residualIn(split, profile) : 0;
      const offset = peptideOffset(row) + (scheme === 'source' ? 0 : (fits[split]!.offsets.get(row.source) ?? 0));
      return { row, scheme, fold, skeleton: row.skeleton, graph: estimateIn(split, profile), residual, offset };
    }),
  );
  const untaught = taught.map(({ profile, uncorrected }, lesson) => {
    const split = splits.findIndex(({ scheme, fold }) => scheme === 'scaffold' && fold === foldOfLesson(lesson));
    const graph = estimateIn(split, profile);
    return {
      graph,
      physics: twoEstimatesOf(graph, residualIn(split, profile), { ccs: uncorrected, spread: 0 }).physics,
    };
  });
  const { offsets, effects } = fits.at(-1)!;
  const byFormula = models.filter((_, split) => splits[split]?.scheme === 'formula');
  return { whole: models.at(-1)!, byFormula, unseen, untaught, offsets, effects };
}
