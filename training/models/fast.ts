import {
  blended,
  dot,
  holdingPhysics,
  MAIN_GAS,
  robustRidge,
  trustFeaturesOf,
  twoEstimatesOf,
  withInterval,
  type Blend,
  type TwoEstimates,
  type Uncertainty,
} from '@ccsflow/model/parts';
import type { Computed } from './computed.ts';
import type { Scales } from './laboratories.ts';
import { peptideOffset } from './peptide-scale.ts';
import type { Unseen } from './regressions.ts';
import type { Measurement, TableRow } from './tables.ts';
import { changedBy, CONVERSION_PRIORS, fitGasScales, fitUncertainty, isExample, type Tier } from './tiers.ts';

/**
 * Where the physics' share is expected to lie, and how far the data may move it. The graph's error grows with an ion's
 * distance, and its conversion to another gas knows nothing of the atoms. Few measurements show either.
 */
const EXPECTED_TRUST: Record<string, number> = { all: 0.5, distance: 0.05, 'other gas': 0.25 };
const TRUST_WIDTHS: Record<string, number> = { all: 0.3, lipid: 0.3, peptide: 0.3, distance: 0.01, others: 0.07 };
/** Both values are already in the other gas, so its scale stays small. */
const GAS_PRIORS = { offset: 0.01, size: 0.01, curvature: 0.005, negative: 0.01, charge: 0.005 };

/** A row with a computed value, as regressions that saw none of its skeleton read it. */
export type UnseenEnsemble = Unseen & TwoEstimates & { samplingError: number };

export function withEnsembles(unseen: readonly Unseen[], computed: Map<TableRow, Computed | null>): UnseenEnsemble[] {
  return unseen.flatMap((one) => {
    const values = computed.get(one.row);
    if (!values) return [];
    const [ccs, spread, samplingError] = values;
    return { ...one, ...twoEstimatesOf(one.graph, one.residual, { ccs, spread }), samplingError };
  });
}

/**
 * The shares are fitted without the laboratories' offsets, which neither value is to follow. The interval starts from
 * instant's, which rests on many more rows.
 */
export function fitFastTier(
  unseen: readonly UnseenEnsemble[],
  effects: Scales['effects'],
  instantInterval: Uncertainty['interval'],
): Tier<UnseenEnsemble, Uncertainty & Blend> {
  const examples = unseen.filter(isExample).map((one) => {
    const gap = Math.log(one.physics / one.graph.ccs);
    const terms = Object.entries(trustFeaturesOf(one, MAIN_GAS)).map(([name, value]) => [name, value * gap] as const);
    const features = Object.fromEntries(terms);
    return {
      features,
      target: Math.log(onDriftTubeScale(one.row, effects) / one.graph.ccs) - dot(EXPECTED_TRUST, features),
    };
  });
  const changes = robustRidge(examples, (name) => TRUST_WIDTHS[name] ?? TRUST_WIDTHS.others!);
  const blend = {
    trust: changedBy(EXPECTED_TRUST, changes),
    conversions: fitGasScales(unseen, ({ graph }) => ({ ccs: graph.ccs }), {}, CONVERSION_PRIORS),
  };
  const valueOf = (one: UnseenEnsemble) => blended(blend, one, one.row.gas);
  const parts = { ...blend, ...fitUncertainty(unseen, valueOf, GAS_PRIORS, { expected: instantInterval }) };
  return { parts, estimate: (one) => holdingPhysics(withInterval(parts, one.graph, valueOf(one), one.row.gas), one) };
}

function onDriftTubeScale(row: Measurement, effects: Scales['effects']): number {
  return row.measured / Math.exp(effects.get(row) ?? peptideOffset(row));
}
