import type { Features } from '../../packages/plugin-calibration/src/calibration/features.ts';
import { briefValues } from '../../packages/plugin-calibration/src/fit/brief.ts';
import { robustRidge } from '../../packages/plugin-calibration/src/fit/regression.ts';
import { INSTRUMENT_PRIORS } from '../../packages/plugin-calibration/src/fit/scale.ts';
import {
  blended,
  ensembleWidthFeatures,
  trustFeaturesOf,
  type Opinions,
} from '../../packages/plugin-calibration/src/shipped/fast.ts';
import { MAIN_GAS, type Finish } from '../../packages/plugin-calibration/src/shipped/instant.ts';
import { pointOf, valueAt, type Regression } from '../../packages/plugin-calibration/src/shipped/regression.ts';
import type { Computed } from './computed.ts';
import type { GraphFit, Unseen } from './graph.ts';
import { RESIDUAL_WIDTHS } from './priors.ts';
import { fitSubsets } from './regression.ts';
import { splitsOf } from './splits.ts';
import type { Measurement, TableRow } from './tables.ts';
import { fitFinish, inMainGas, isExample, type Physics, type Tier } from './tiers.ts';

/** The residual is smoother than the graph model, and takes the first of its centres, which are spread evenly. */
const CENTRES = 1200;

/** A row as a graph model and a residual that saw none of its skeleton read it. */
export type UnseenEnsemble = Unseen & Opinions & Physics;

/** Fits what the physics misses to the rows that have a computed value, in the splits that the graph model had. */
export async function fitResidual(
  rows: readonly Measurement[],
  graph: GraphFit,
  computed: Map<TableRow, Computed | null>,
): Promise<{ residual: Regression; unseen: UnseenEnsemble[] }> {
  const known = rows.filter((row) => computed.get(row));
  const points = new Map(
    [...new Set(known.map(({ ion }) => ion))].map((ion) => [ion, pointOf(ion.profile, graph.model)]),
  );
  const observed = known
    .filter(({ gas }) => gas === MAIN_GAS)
    .map((row) => ({ row, point: points.get(row.ion)!, target: Math.log(row.measured / computed.get(row)![0]) }));
  const subsets = [...splitsOf(rows).map(({ train }) => train), rows];
  const fits = await fitSubsets(observed, subsets, graph.model.centres.slice(0, CENTRES), RESIDUAL_WIDTHS);
  const unseen = graph.unseen.flatMap((one) => {
    const [uncorrected, spread, samplingError] = computed.get(one.row) ?? [];
    if (uncorrected === undefined) return [];
    const physics = uncorrected * Math.exp(valueAt(fits[one.split]!.regression, points.get(one.row.ion)!));
    return [{ ...one, physics, spread: spread! / uncorrected, uncorrected, samplingError }];
  });
  return { residual: fits.at(-1)!.regression, unseen };
}

/** The shares are fitted without the laboratories' offsets, which neither value is to follow. */
export function fitFastTier(
  unseen: readonly UnseenEnsemble[],
  offsets: GraphFit['offsets'],
): Tier<UnseenEnsemble, Finish & { trust: Features }> {
  const examples = unseen.filter(isExample).map((one) => {
    const gap = Math.log(one.physics / one.reading.ccs);
    const features = Object.entries(trustFeaturesOf(one)).map(([name, value]) => [name, value * gap] as const);
    const target = Math.log(one.row.measured / one.reading.ccs) - (offsets.get(one.row.source) ?? 0);
    return { features: Object.fromEntries(features), target };
  });
  const trust = briefValues(robustRidge(examples, (name) => (name === 'all' ? 1 : 0.15)));
  const valueOf = (one: UnseenEnsemble) => ({
    ccs: inMainGas(one) ? blended(trust, one) : one.physics,
    widthFeatures: ensembleWidthFeatures(one, inMainGas(one)),
  });
  return { parts: { trust, ...fitFinish(unseen, valueOf, INSTRUMENT_PRIORS) }, valueOf };
}
