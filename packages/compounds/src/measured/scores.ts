import type { Molecule } from '@ccsflow/chem';
import { rotatableBonds } from '@ccsflow/chem/graph';
import { rounded } from '@ccsflow/tables';
import { group } from 'd3-array';
import { quantile } from './quantile.ts';
import type { Standard } from './standards.ts';

/** A measured value beside its prediction, which a failed ion lacks. */
export interface Pair {
  measured: number;
  ccs?: number;
  uncorrected?: number;
  low?: number;
  high?: number;
}

export type Comparison = Standard & Pair;

/** Percentages. A failed ion counts as a miss, so a figure is null when failures or missing intervals decide it. */
export interface Score {
  rows: number;
  failed: number;
  medianError: number | null;
  within3: number;
  over5: number;
  /** The median of the signed errors. */
  bias: number | null;
  /** The share of measurements inside their intervals. */
  coverage: number | null;
  uncorrectedMedianError: number | null;
  uncorrectedWithin3: number | null;
}

export interface Scores {
  overall: Score;
  bySet: Record<string, Score>;
  byAdduct: Record<string, Score>;
  bySource: Record<string, Score>;
  byFlexibility: Record<string, Score>;
  worst: { name: string; smiles: string; adduct: string; measured: number; ccs: number; error: number }[];
  failures: { place: string; name: string; adduct: string; message: string }[];
}

const WORST = 10;
const flexibilities = ['0-2 rotatable bonds', '3-6 rotatable bonds', '7-14 rotatable bonds', '15+ rotatable bonds'];

export function scoresOf(all: Comparison[]): Scores {
  const by = (keysOf: (standard: Standard) => string[], order?: string[]) => {
    const keyed = all.flatMap((one) => keysOf(one).flatMap((key) => (key ? { ...one, key } : [])));
    const groups = group(keyed, ({ key }) => key);
    const rank = ([key, members]: [string, Comparison[]]) => order?.indexOf(key) ?? -members.length;
    return Object.fromEntries([...groups].sort((a, b) => rank(a) - rank(b)).map(([key, rows]) => [key, scoreOf(rows)]));
  };
  const severalSets = new Set(all.map(({ set }) => set)).size > 1;
  const errors = all.flatMap(({ name, smiles, adduct, measured, ccs }) =>
    ccs === undefined
      ? []
      : [{ name, smiles, adduct, measured, ccs: rounded(ccs, 2), error: rounded(percentError(ccs, measured), 2) }],
  );
  return {
    overall: scoreOf(all),
    bySet: by(({ set }) => [set]),
    byAdduct: by(({ set, adduct }) => [severalSets ? `${set} ${adduct}`.trim() : adduct]),
    bySource: by(({ sources }) => sources),
    byFlexibility: by(({ ion }) => (ion ? [flexibilityOf(ion.molecule)] : []), flexibilities),
    worst: errors.sort((a, b) => Math.abs(b.error) - Math.abs(a.error)).slice(0, WORST),
    failures: all.flatMap(({ place, name, adduct, ccs, error = '' }) =>
      ccs === undefined ? [{ place, name, adduct, message: error }] : [],
    ),
  };
}

export function scoreOf(rows: readonly Pair[]): Score {
  const share = (count: number) => rounded((100 * count) / rows.length, 1);
  const errorsOf = (field: 'ccs' | 'uncorrected') =>
    rows.map((row) => (row[field] === undefined ? Infinity : percentError(row[field], row.measured)));
  const within3 = (errors: number[]) => share(errors.filter((error) => Math.abs(error) <= 3).length);
  const [errors, plain] = [errorsOf('ccs'), errorsOf('uncorrected')];
  const inside = rows.filter(({ low, high, measured }) => low! <= measured && measured <= high!);
  return {
    rows: rows.length,
    failed: errors.filter((error) => error === Infinity).length,
    medianError: quantile(errors.map(Math.abs), 0.5),
    within3: within3(errors),
    over5: share(errors.filter((error) => Math.abs(error) > 5).length),
    bias: quantile(errors.filter(Number.isFinite), 0.5),
    coverage: rows.some(({ low }) => low !== undefined) ? share(inside.length) : null,
    uncorrectedMedianError: quantile(plain.map(Math.abs), 0.5),
    uncorrectedWithin3: plain.some(Number.isFinite) ? within3(plain) : null,
  };
}

export function percentError(predicted: number, measured: number): number {
  return (100 * (predicted - measured)) / measured;
}

function flexibilityOf(molecule: Molecule): string {
  const count = rotatableBonds(molecule).length;
  return flexibilities[[3, 7, 15].filter((start) => count >= start).length]!;
}
