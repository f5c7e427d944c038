import { namesBeside, OWN_PREFIX, rounded, type Cell, type Sheet } from '@ccsflow/tables';
import type { ExpectedPeak } from '../read/entry.ts';
import type { Feature, Features } from '../read/features.ts';
import type { Library } from '../read/library.ts';
import { judgeCandidates, type Judgement } from './probability.ts';
import { candidateSearch, featureCcsOf, type Candidate, type Search } from './search.ts';

export interface Tolerances {
  ppm: number;
  /** Percent. */
  ccsTolerance?: number | undefined;
}

/** A feature with one of its candidates, or with none. The other columns of both tables are there too. */
export type MatchRow = {
  feature: string;
  feature_mz: number | null;
  feature_ccs: number | null;
  rank: number | null;
  name: string | null;
  smiles: string | null;
  adduct: string | null;
  mz: number | null;
  ccs: number | null;
  low: number | null;
  high: number | null;
  ppm: number | null;
  ccs_error_percent: number | null;
  outside_interval: boolean | null;
  status: 'matched' | 'unmatched' | 'failed';
  message: string;
  probability: number | null;
  basis: ExpectedPeak['basis'] | null;
} & Record<string, Cell>;

const firstColumns = [
  ...['feature', 'feature_mz', 'feature_ccs', 'rank', 'name', 'smiles', 'adduct', 'mz', 'ccs', 'low', 'high'],
  ...['ppm', 'ccs_error_percent', 'outside_interval', 'status', 'message'],
];
const lastColumns = ['probability', 'basis'];

type Row = Record<string, Cell>;

/** A row for each feature and candidate, and one for each feature that has none. */
export function matchRows(features: Features, library: Library, tolerances: Tolerances): Sheet {
  const featureColumns = namesBeside(firstColumns, features.others, 'feature_');
  const libraryColumns = namesBeside([...firstColumns, ...featureColumns], library.others, 'library_');
  const [probability, basis] = namesBeside([...featureColumns, ...libraryColumns], lastColumns, OWN_PREFIX) as [
    string,
    string,
  ];
  const search = candidateSearch(library.entries, tolerances.ppm, library.gas);
  const searched = features.rows.map((feature) => ({ feature, ...search(feature) }));
  const judgements = judgeCandidates(searched, tolerances.ppm);

  const rows = searched.flatMap((found, at) => {
    const { feature } = found;
    const judgement = judgements[at]!;
    const ranked = rankedCandidates(found, judgement, tolerances);
    if (ranked.length === 0)
      return [withCells(unmatchedRow(feature, found, tolerances, library.gas), featureColumns, feature.others)];
    return ranked.map(({ candidate, chance }, position) => {
      const row = candidateRow(feature, candidate, position + 1, judgement);
      row[probability] = rounded(chance, 3);
      row[basis] = candidate.peak.basis;
      return withCells(withCells(row, featureColumns, feature.others), libraryColumns, candidate.entry.others);
    });
  });
  return { columns: [...firstColumns, ...featureColumns, ...libraryColumns, probability, basis], rows };
}

/** The tolerance is applied last, so that leaving a candidate out makes no other more probable. */
function rankedCandidates(
  { candidates }: Search,
  { probabilities, combinedWith }: Judgement,
  { ccsTolerance = Infinity }: Tolerances,
): { candidate: Candidate; chance: number }[] {
  const kept = candidates
    .map((candidate, at) => ({ candidate, chance: probabilities[at]! }))
    .filter(({ candidate }) => Math.abs(candidate.ccsError ?? 0) <= ccsTolerance + 1e-9);
  return combinedWith.length > 0 ? kept.sort((a, b) => b.chance - a.chance) : kept;
}

function withCells(row: Row, columns: string[], cells: string[]): Row {
  for (const [at, column] of columns.entries()) row[column] = cells[at]!;
  return row;
}

function candidateRow(feature: Feature, candidate: Candidate, rank: number, { combinedWith }: Judgement): Row {
  const { entry, ppm, featureCcs, peak, ccsError } = candidate;
  const { interval } = peak;
  const outside = interval && featureCcs !== undefined ? featureCcs < interval[0] || featureCcs > interval[1] : null;
  const remarks = [
    feature.noMobility && `ranked by m/z alone: ${feature.noMobility}`,
    outside && 'outside the prediction interval',
    combinedWith.length > 0 && `combined with ${combinedWith.join(' and ')}`,
    feature.kind.note,
  ];
  return {
    feature: feature.name,
    feature_mz: feature.mz!,
    feature_ccs: featureCcs ?? null,
    rank,
    name: entry.name,
    smiles: entry.smiles,
    adduct: entry.adduct,
    mz: entry.mz,
    ccs: peak.ccs,
    low: interval?.[0] ?? null,
    high: interval?.[1] ?? null,
    ppm: rounded(ppm, 2),
    ccs_error_percent: ccsError === undefined ? null : rounded(ccsError, 2),
    outside_interval: outside,
    status: 'matched',
    message: remarks.filter(Boolean).join('; '),
  };
}

function unmatchedRow(
  feature: Feature,
  { candidates, otherIons }: Search,
  { ppm, ccsTolerance }: Tolerances,
  gas: string,
): Row {
  const cells = {
    feature: feature.name,
    feature_mz: feature.mz ?? null,
    feature_ccs: featureCcsOf(feature, gas) ?? null,
  };
  if (feature.failure) return { ...cells, status: 'failed', message: `${feature.place}: ${feature.failure}` };
  const remarks = [
    `no candidate within ${ppm} ppm${candidates.length > 0 ? ` and ${ccsTolerance}% of the CCS` : ''}`,
    otherIons > 0 && `${otherIons} with another polarity, charge or adduct`,
    feature.noMobility,
  ];
  return { ...cells, status: 'unmatched', message: remarks.filter(Boolean).join('; ') };
}
