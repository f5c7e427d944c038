import { namesBeside, OWN_PREFIX, rounded, type Cell, type Sheet } from '@ccsflow/tables';
import type { ExpectedPeak } from '../read/entry.ts';
import type { Features } from '../read/features.ts';
import type { Library } from '../read/library.ts';
import { originOf, type Offsets } from './evidence.ts';
import { isotopeLabel } from './isotopes.ts';
import type { Candidate } from './probability.ts';
import type { Ranked, Ranking, Tolerances } from './ranking.ts';

type FirstCells = {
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
};

type LastCells = {
  probability: number | null;
  basis: ExpectedPeak['basis'] | null;
  isotope: string | null;
  rt_error: number | null;
  ccs_offset_percent: number | null;
};

/** A feature with one of its candidates, or with none. The other columns of both tables are there too. */
export type MatchRow = FirstCells & LastCells & Record<string, Cell>;

export interface MatchSheet extends Sheet {
  /** The header under which each of our columns stands. It has a prefix where the user's table has that name. */
  own: Record<string, string>;
}

export const firstColumns = [
  ...['feature', 'feature_mz', 'feature_ccs', 'rank', 'name', 'smiles', 'adduct', 'mz', 'ccs', 'low', 'high'],
  ...['ppm', 'ccs_error_percent', 'outside_interval', 'status', 'message'],
];
export const lastColumns = ['probability', 'basis', 'isotope', 'rt_error', 'ccs_offset_percent'];

type Row = Record<string, Cell>;

/** A row for each feature and candidate, and one for each feature that has none. */
export function matchRows(features: Features, library: Library, ranking: Ranking, tolerances: Tolerances): MatchSheet {
  const { table, passed } = library;
  const featureColumns = namesBeside(firstColumns, features.others, 'feature_');
  const libraryColumns = namesBeside(
    [...firstColumns, ...featureColumns],
    passed.map((at) => table.columns[at]!),
    'library_',
  );
  const last = namesBeside([...featureColumns, ...libraryColumns], lastColumns, OWN_PREFIX);
  const rows = ranking.features.flatMap((ranked): Row[] => {
    const { feature, candidates } = ranked;
    if (candidates.length === 0) return [withCells(unmatchedCells(ranked, tolerances), featureColumns, feature.others)];
    return candidates.map((candidate, at) => {
      const { cells } = table.rows[candidate.fit.entry.row]!;
      const row = withCells(firstCells(ranked, candidate, at + 1, ranking.offsets), featureColumns, feature.others);
      withCells(
        row,
        libraryColumns,
        passed.map((column) => cells[column]!),
      );
      return withCells(row, last, Object.values(lastCells(candidate, ranking.offsets)));
    });
  });
  const own = withCells(withCells({}, firstColumns, firstColumns), lastColumns, last) as MatchSheet['own'];
  return { columns: [...firstColumns, ...featureColumns, ...libraryColumns, ...last], rows, own };
}

export function withCells(row: Row, columns: string[], cells: Cell[]): Row {
  for (const [at, column] of columns.entries()) row[column] = cells[at]!;
  return row;
}

export function firstCells(
  { feature, combinedWith }: Ranked,
  candidate: Candidate,
  rank: number,
  offsets: Offsets,
): FirstCells {
  const { entry, ppm, featureCcs, peak, ccsError, retentionError } = candidate.fit;
  const { interval } = peak;
  const onLibraryScale = featureCcs && featureCcs / (1 + offsets[originOf(peak)] / 100);
  const outside = interval && onLibraryScale ? onLibraryScale < interval[0] || onLibraryScale > interval[1] : null;
  const synonyms = synonymsOf(candidate);
  const remarks = [
    feature.noMobility &&
      `ranked by m/z ${retentionError === undefined ? 'alone' : 'and retention time'}: ${feature.noMobility}`,
    outside && 'outside the prediction interval',
    entry.isotope !== 0 && `the isotopic peak ${isotopeLabel(entry.isotope)}`,
    synonyms.length > 0 && `also listed as ${synonyms.join(', ')}`,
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

/** In the order of `lastColumns`. */
export function lastCells({ fit, probability }: Candidate, offsets: Offsets): LastCells {
  return {
    probability: rounded(probability, 3),
    basis: fit.peak.basis,
    isotope: isotopeLabel(fit.entry.isotope),
    rt_error: fit.retentionError === undefined ? null : rounded(fit.retentionError, 3),
    ccs_offset_percent: offsets[originOf(fit.peak)],
  };
}

/** A candidate's other names. */
export function synonymsOf({ entries, fit }: Candidate): string[] {
  if (entries.length === 1) return [];
  return [...new Set(entries.map(({ name }) => name))].filter((name) => name && name !== fit.entry.name);
}

/** Of a feature that has no candidate. */
export function unmatchedCells(
  { feature, ccs, leftOut, otherIons }: Ranked,
  tolerances: Tolerances,
): Row & { message: string } {
  const cells = { feature: feature.name, feature_mz: feature.mz ?? null, feature_ccs: ccs ?? null };
  if (feature.failure) return { ...cells, status: 'failed', message: `${feature.place}: ${feature.failure}` };
  const remarks = [
    `no candidate within ${limitsOf(leftOut.length > 0 ? tolerances : { ppm: tolerances.ppm })}`,
    otherIons > 0 && `${otherIons} with another polarity, charge or adduct`,
    feature.noMobility,
  ];
  return { ...cells, status: 'unmatched', message: remarks.filter(Boolean).join('; ') };
}

export function limitsOf({ ppm, ccsTolerance, rtTolerance }: Tolerances): string {
  const limits = [`${ppm} ppm`, ccsTolerance && `${ccsTolerance}% of the CCS`, rtTolerance && `${rtTolerance} min`];
  return limits.filter(Boolean).join(' and ');
}
