import type { Metabolite } from '@ccsflow/chem';
import type { Prediction } from '@ccsflow/compounds';
import { rounded } from '@ccsflow/tables';
import { least, min, sort, sum } from 'd3-array';
import { logPercent } from '../errors/error-model.ts';
import { clausesOf } from '../predictor/predictor.ts';
import { areToldApart, type Expected } from './chances.ts';

/** One position at which the parent may have been modified. */
export type LocationRow = {
  rank: number | null;
  site: string;
  smiles: string;
  adduct: string;
  mz: number | null;
  /** Its peak that is nearest to the measurement, on the scale of the parent's measurement if there is one. */
  ccs: number | null;
  /** From the parent. */
  difference_percent: number | null;
  /** Measured less `ccs`. */
  ccs_error_percent: number | null;
  probability: number | null;
  /** The numbers of the parent's atoms that give this product, with spaces between. */
  atoms: string;
  status: 'ok' | 'failed';
  message: string;
};

export const locationColumns: (keyof LocationRow)[] = [
  ...(['rank', 'site', 'smiles', 'adduct', 'mz', 'ccs', 'difference_percent', 'ccs_error_percent'] as const),
  ...(['probability', 'atoms', 'status', 'message'] as const),
];

/** It has no peaks if its prediction failed. */
export interface Position extends Metabolite, Expected {
  prediction: Prediction;
  probability: number;
}

/** In Å². */
interface Values {
  measured: number;
  parent: number;
}

/** A row's message names no more. */
const MOST_NAMED = 6;

const inWords = new Intl.ListFormat('en-GB');

/** The rows, the most probable first, and what they come to. */
export function locationRows(positions: Position[], values: Values): { rows: LocationRow[]; conclusion: string } {
  const ranked = sort(
    positions.filter(({ peaks }) => peaks.length > 0),
    ({ probability }) => -probability,
  );
  const rows = ranked.map((position, at) => ({ ...rankedRow(position, ranked, values), rank: at + 1 }));
  const failed = positions.filter((position) => !ranked.includes(position)).map(failedRow);
  return { rows: [...rows, ...failed], conclusion: conclusionOf(ranked, failed, values) };
}

function failedRow({ site, smiles, atoms, prediction: { adduct, mz, error = '' } }: Position): LocationRow {
  return {
    rank: null,
    site,
    smiles,
    adduct,
    mz: mz === undefined ? null : rounded(mz, 4),
    ccs: null,
    difference_percent: null,
    ccs_error_percent: null,
    probability: null,
    atoms: atoms.join(' '),
    status: 'failed',
    message: error,
  };
}

function rankedRow(position: Position, all: Position[], { measured, parent }: Values): LocationRow {
  const ccs = least(position.peaks, (peak) => Math.abs(peak - measured))!;
  const twins = all.filter((other) => other !== position && !areToldApart(position, other)).map(({ site }) => site);
  const remarks = [
    twins.length > 0 &&
      `cannot be told apart from ${twins.length > MOST_NAMED ? `${twins.length} other positions` : inWords.format(twins)}`,
    ccs !== position.peaks[0] && `its main peak is at ${position.peaks[0]!.toFixed(1)}`,
    ...clausesOf(position.prediction),
  ];
  return {
    ...failedRow(position),
    ccs: rounded(ccs, 2),
    difference_percent: rounded(100 * (ccs / parent - 1), 2),
    ccs_error_percent: rounded(100 * (measured / ccs - 1), 2),
    probability: rounded(position.probability, 3),
    status: 'ok',
    message: remarks.filter(Boolean).join('; '),
  };
}

function conclusionOf(ranked: Position[], failed: LocationRow[], { measured }: Values): string {
  const best = ranked.filter((position) => !areToldApart(position, ranked[0]!));
  const sites = inWords.format(best.map(({ site }) => site));
  const chance = `${Math.floor(100 * sum(best, ({ probability }) => probability))}%`;
  const findings =
    best.length === ranked.length
      ? [`${sites} is the only position.`, `The CCS cannot tell ${sites} apart.`]
      : [
          `${sites} is the most probable position (${chance}).`,
          `The CCS cannot tell ${sites} apart; together they have ${chance}.`,
        ];
  const misfitOf = ({ peaks, halfWidth }: Position) =>
    min(peaks, (ccs) => Math.abs(logPercent(ccs, measured)))! / halfWidth;
  return [
    findings[Number(best.length > 1)],
    min(ranked, misfitOf)! > 1 && 'The measured value lies outside every interval, so check the change and the adduct.',
    failed.length > 0 && `Left out, for want of a value: ${inWords.format(failed.map(({ site }) => site))}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
