import { faultsOf, peaksOf, type Prediction } from '@ccsflow/compounds';
import { rounded } from '@ccsflow/tables';
import type { ErrorModel } from '../errors/error-model.ts';
import { relationFinder } from './isomers.ts';
import {
  differenceOf,
  smallestSeparablePercent,
  verdictOf,
  type PredictedValue,
  type Relation,
  type Verdict,
} from './verdict.ts';

/** Two isomers with one adduct. */
export type ComparisonRow = {
  /** Names, or else SMILES. */
  first: string;
  second: string;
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
};

export const comparisonColumns: (keyof ComparisonRow)[] = [
  ...(['first', 'second', 'adduct', 'mz', 'first_ccs', 'second_ccs', 'difference_percent', 'error_percent'] as const),
  ...(['resolving_power_needed', 'verdict', 'first_smiles', 'second_smiles', 'status', 'message'] as const),
];

export function comparisonRows(
  pairs: [Prediction, Prediction][],
  resolvingPower: number,
  model: ErrorModel,
): ComparisonRow[] {
  const relationOf = relationFinder();
  return pairs.map(([first, second]) =>
    comparisonRow(first, second, relationOf(first.ion!, second.ion!), resolvingPower, model),
  );
}

function comparisonRow(
  first: Prediction,
  second: Prediction,
  relation: Relation,
  resolvingPower: number,
  model: ErrorModel,
): ComparisonRow {
  const ccsOf = (side: Prediction): number | null => (side.error ? null : rounded(valueOf(side).ccs, 2));
  const failures = faultsOf([first, second]);
  const row: ComparisonRow = {
    first: labelOf(first),
    second: labelOf(second),
    adduct: first.adduct,
    mz: rounded(first.mz!, 4),
    first_ccs: ccsOf(first),
    second_ccs: ccsOf(second),
    difference_percent: null,
    error_percent: null,
    resolving_power_needed: null,
    verdict: 'undecided',
    first_smiles: first.smiles,
    second_smiles: second.smiles,
    status: 'failed',
    message: failures.join('; '),
  };
  if (failures.length > 0) return row;

  const difference = differenceOf(valueOf(first), valueOf(second), relation, model);
  const percent = rounded(difference.percent, 2);
  const remarks =
    relation === 'identical'
      ? ['one compound, or its mirror image, which no achiral gas separates']
      : [
          ...overlaps(first, second, resolvingPower),
          ...overlaps(second, first, resolvingPower),
          ...notesOf(first),
          ...notesOf(second),
        ];
  return {
    ...row,
    difference_percent: percent,
    error_percent: rounded(difference.errorPercent, 2),
    resolving_power_needed: percent === 0 ? null : Math.ceil(100 / Math.abs(percent)),
    verdict: verdictOf(difference, resolvingPower, model),
    status: 'ok',
    message: remarks.join('; '),
  };
}

function labelOf({ name, smiles }: Prediction): string {
  return name || smiles;
}

function valueOf({ outputs: { ccs, low, high, sampling_error: sampling } }: Prediction): PredictedValue {
  return {
    ccs: ccs as number,
    interval: typeof low === 'number' && typeof high === 'number' ? [low, high] : undefined,
    samplingError: typeof sampling === 'number' ? sampling : undefined,
  };
}

/** The verdict is on the main peaks, but another peak of one isomer may hide under the other's. */
function overlaps(owner: Prediction, other: Prediction, resolvingPower: number): string[] {
  const main = valueOf(other).ccs;
  return peaksOf(owner.outputs)
    .slice(1)
    .filter(({ ccs }) => 100 * Math.abs(ccs / main - 1) < smallestSeparablePercent(resolvingPower))
    .map(({ ccs }) => `another peak of ${labelOf(owner)}, at ${ccs.toFixed(1)}, may overlap ${labelOf(other)}`);
}

function notesOf(side: Prediction): string[] {
  return [...new Set(side.notes)].map(
    (note) => `${labelOf(side)}: ${note.trim().replace(/\s+/g, ' ').replace(/\.$/, '')}`,
  );
}
