import { faultsOf, type Prediction } from '@ccsflow/compounds';
import { rounded } from '@ccsflow/tables';
import { ERROR_MODELS } from '../errors/error-model.ts';
import { clausesOf } from '../predictor/predictor.ts';
import {
  chanceOfOrder,
  chanceSeparable,
  differenceOf,
  errorAbout,
  smallestSeparablePercent,
  verdictOf,
  type Side,
  type Verdict,
} from './difference.ts';
import type { Relation } from './pairs.ts';

/** Two ions that an m/z does not tell apart. */
export type ComparisonRow = {
  /** Names, or else SMILES. */
  first: string;
  second: string;
  /** Of the first. */
  adduct: string;
  mz: number;
  first_ccs: number | null;
  second_ccs: number | null;
  /** The second less the first, in percent of their mean. */
  difference_percent: number | null;
  /** One standard error of that. */
  error_percent: number | null;
  /** If the difference is as predicted. */
  resolving_power_needed: number | null;
  verdict: Verdict;
  first_smiles: string;
  second_smiles: string;
  status: 'ok' | 'failed';
  message: string;
  probability_separable: number | null;
  /** That the one which is predicted to be larger is measured so. */
  probability_order: number | null;
  second_adduct: string;
  second_mz: number;
};

export const comparisonColumns: (keyof ComparisonRow)[] = [
  ...(['first', 'second', 'adduct', 'mz', 'first_ccs', 'second_ccs', 'difference_percent', 'error_percent'] as const),
  ...(['resolving_power_needed', 'verdict', 'first_smiles', 'second_smiles', 'status', 'message'] as const),
  ...(['probability_separable', 'probability_order', 'second_adduct', 'second_mz'] as const),
];

/** A prediction, and unless it failed, its values. */
export interface ComparedIon {
  prediction: Prediction;
  side: Side | undefined;
}

/** Percent. Graphs that give values this close have the same descriptors, as when only a double bond has moved. */
const SAME_TO_THE_GRAPH = 0.1;

export function comparisonRow(
  first: ComparedIon,
  second: ComparedIon,
  relation: Relation,
  resolvingPower: number,
): ComparisonRow {
  const [a, b] = [first.prediction, second.prediction];
  const row: ComparisonRow = {
    first: labelOf(a),
    second: labelOf(b),
    adduct: a.adduct,
    mz: rounded(a.mz!, 4),
    first_ccs: first.side ? rounded(first.side.peaks[0]!, 2) : null,
    second_ccs: second.side ? rounded(second.side.peaks[0]!, 2) : null,
    difference_percent: null,
    error_percent: null,
    resolving_power_needed: null,
    verdict: 'undecided',
    first_smiles: a.smiles,
    second_smiles: b.smiles,
    status: 'ok',
    message: '',
    probability_separable: null,
    probability_order: null,
    second_adduct: b.adduct,
    second_mz: rounded(b.mz!, 4),
  };
  if (!first.side || !second.side) return { ...row, status: 'failed', message: faultsOf([a, b]).join('; ') };
  if (relation === 'identical') {
    const message = 'one compound, or its mirror image, which no achiral gas separates';
    const none = { difference_percent: 0, error_percent: 0, probability_separable: 0, probability_order: 0.5 };
    return { ...row, ...none, verdict: 'not separable', message };
  }

  const { blindness, ...judged } = judgement(first.side, second.side, relation, resolvingPower);
  const remarks = [
    ...blindness,
    ...overlaps(first.side, second.side, resolvingPower).map((ccs) => overlapRemark(a, ccs, b)),
    ...overlaps(second.side, first.side, resolvingPower).map((ccs) => overlapRemark(b, ccs, a)),
    ...[a, b].flatMap((side) => clausesOf(side).map((note) => `${labelOf(side)}: ${note}`)),
  ];
  return { ...row, ...judged, message: remarks.join('; ') };
}

function judgement(first: Side, second: Side, relation: Relation, resolvingPower: number) {
  const hasPhysics = first.physics !== undefined && second.physics !== undefined;
  const difference = differenceOf(first, second, relation, ERROR_MODELS[hasPhysics ? 'fast' : 'instant'].pair);
  const [a, b] = [first.peaks[0]!, second.peaks[0]!];
  const percent = rounded((200 * (b - a)) / (a + b), 2);
  const separable = rounded(chanceSeparable(difference, resolvingPower), 3);
  const isBlind = !hasPhysics && (relation === 'stereo' || Math.abs(percent) < SAME_TO_THE_GRAPH);
  return {
    difference_percent: percent,
    error_percent: rounded(errorAbout(difference, percent), 2),
    resolving_power_needed: percent === 0 ? null : Math.ceil(100 / Math.abs(percent)),
    verdict: isBlind ? 'undecided' : verdictOf(separable),
    probability_separable: separable,
    probability_order: rounded(chanceOfOrder(difference, percent), 3),
    blindness: isBlind ? ['the graph alone cannot see this difference, which takes a search of conformers'] : [],
  };
}

function labelOf({ name, smiles }: Prediction): string {
  return name || smiles;
}

/** The further peaks of `owner` that may hide under the other's main one. */
function overlaps(owner: Side, { peaks: [main] }: Side, resolvingPower: number): number[] {
  return owner.peaks
    .slice(1)
    .filter((ccs) => 100 * Math.abs(ccs / main! - 1) < smallestSeparablePercent(resolvingPower));
}

function overlapRemark(owner: Prediction, ccs: number, other: Prediction): string {
  return `another peak of ${labelOf(owner)}, at ${ccs.toFixed(1)}, may overlap ${labelOf(other)}`;
}
