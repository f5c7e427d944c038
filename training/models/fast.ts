import {
  blended,
  dot,
  MAIN_GAS,
  pointOf,
  robustRidge,
  trustFeaturesOf,
  valueAt,
  type Blend,
  type Finish,
  type Opinions,
  type Regression,
} from '@ccsflow/model/parts';
import type { Computed } from './computed.ts';
import type { GraphFit, Unseen } from './graph.ts';
import { RESIDUAL_WIDTHS } from './priors.ts';
import { fitSubsets } from './regression.ts';
import { splitsOf } from './splits.ts';
import type { Measurement, TableRow } from './tables.ts';
import { changedBy, CONVERSION_PRIORS, fitFinish, fitGasScales, isExample, type Searched, type Tier } from './tiers.ts';

/**
 * Where the physics' share is expected to lie, and how far the data may move it. The graph's error grows with an ion's
 * remoteness, and its conversion to another gas knows nothing of the atoms. Few measurements show either.
 */
const EXPECTED_TRUST: Record<string, number> = { all: 0.5, remoteness: 0.05, 'other gas': 0.25 };
const TRUST_WIDTHS: Record<string, number> = { all: 0.3, lipid: 0.3, peptide: 0.3, remoteness: 0.01, others: 0.07 };
/** Both values are already in the other gas, so its scale stays small. */
const GAS_PRIORS = { offset: 0.01, size: 0.01, curvature: 0.005, negative: 0.01, charge: 0.005 };
/** The residual is smoother than the graph model, and takes the first of its centres, which are spread evenly. */
const CENTRES = 1200;

/** A row as a graph model and a residual that saw none of its skeleton read it. */
export type UnseenEnsemble = Unseen & Opinions & Searched;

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
    .map((row) => ({
      row,
      point: points.get(row.ion)!,
      target: Math.log(onDriftTubeScale(row, graph.effects) / computed.get(row)![0]),
    }));
  const subsets = [...splitsOf(rows).map(({ train }) => train), rows];
  const fits = await fitSubsets(observed, subsets, graph.model.centres.slice(0, CENTRES), RESIDUAL_WIDTHS, {
    hasOffsets: false,
  });
  const unseen = graph.unseen.flatMap((one) => {
    const [uncorrected, spread, samplingError] = computed.get(one.row) ?? [];
    if (uncorrected === undefined) return [];
    const physics = uncorrected * Math.exp(valueAt(fits[one.split]!.regression, points.get(one.row.ion)!));
    return [{ ...one, physics, spread: spread! / uncorrected, uncorrected, samplingError }];
  });
  return { residual: fits.at(-1)!.regression, unseen };
}

/**
 * The shares are fitted without the laboratories' offsets, which neither value is to follow. The interval starts from
 * instant's, which rests on many more rows.
 */
export function fitFastTier(
  unseen: readonly UnseenEnsemble[],
  effects: GraphFit['effects'],
  instantInterval: Finish['interval'],
): Tier<UnseenEnsemble, Finish & Blend> {
  const examples = unseen.filter(isExample).map((one) => {
    const gap = Math.log(one.physics / one.reading.ccs);
    const terms = Object.entries(trustFeaturesOf(one, MAIN_GAS)).map(([name, value]) => [name, value * gap] as const);
    const features = Object.fromEntries(terms);
    return {
      features,
      target: Math.log(onDriftTubeScale(one.row, effects) / one.reading.ccs) - dot(EXPECTED_TRUST, features),
    };
  });
  const changes = robustRidge(examples, (name) => TRUST_WIDTHS[name] ?? TRUST_WIDTHS.others!);
  const blend = {
    trust: changedBy(EXPECTED_TRUST, changes),
    conversions: fitGasScales(unseen, ({ reading }) => ({ ccs: reading.ccs }), {}, CONVERSION_PRIORS),
  };
  const valueOf = (one: UnseenEnsemble) => blended(blend, one, one.row.gas);
  return { parts: { ...blend, ...fitFinish(unseen, valueOf, GAS_PRIORS, instantInterval) }, valueOf };
}

function onDriftTubeScale(row: Measurement, effects: GraphFit['effects']): number {
  return row.measured / Math.exp(effects.get(row) ?? 0);
}
