import { extent, max, sum } from 'd3-array';
import { labelOf, type Belonging } from '../read/belonging.ts';
import type { Entry } from '../read/entry.ts';
import type { Feature } from '../read/features.ts';
import type { Conditions, Offsets } from './evidence.ts';
import { withTallIsotopes } from './isotopes.ts';
import { MOST_SAMPLED, offsetFrom, type Offset } from './offset.ts';
import { judgeCandidates, type Candidate, type Judged, type Searched } from './probability.ts';
import { featureCcsOf, massSearch } from './search.ts';
import { synonymFinder } from './synonyms.ts';

export interface Tolerances {
  ppm: number;
  /** Percent. */
  ccsTolerance?: number | undefined;
  /** Minutes. */
  rtTolerance?: number | undefined;
  /** Percent by which the run's cross sections lie above the library's, if that is not to be estimated. */
  ccsOffset?: number | undefined;
}

/** A feature with the candidates that lie within the tolerances, the most probable first. */
export interface Ranked extends Judged {
  /** Å², if it was measured. */
  ccs: number | undefined;
  /** Those that lie beyond the tolerances for CCS or retention time. */
  leftOut: Candidate[];
  /** How many entries fit the m/z, but have another polarity, charge or adduct. */
  otherIons: number;
}

export interface Ranking {
  features: Ranked[];
  offsets: Offsets;
  /** Those that were estimated. */
  estimates: Partial<Record<keyof Offsets, Offset>>;
}

/** Minutes: the tolerance of a method that someone else ran, and the shortest run. */
const RETENTION = { tolerance: 0.5, span: 10 };

/** The chance that a library's time is of another method. Who gives a tolerance vouches for it. */
const UNRELATED_TIME = { assumed: 0.2, vouched: 0 };

export function rankCandidates(
  features: Feature[],
  library: { entries: Entry[]; gas: string },
  { labels, logPriors }: Omit<Belonging, 'notes'>,
  tolerances: Tolerances,
): Ranking {
  const { ppm, ccsOffset, rtTolerance } = tolerances;
  const search = massSearch(withTallIsotopes(library.entries), ppm);
  const synonymsAmong = synonymFinder();
  const searched = features.map((feature) => {
    const { entries, otherIons } = search(feature);
    const own = labels ? entries.filter(({ row }) => ['', labelOf(feature.name)].includes(labels[row]!)) : entries;
    const candidates = synonymsAmong(own).map((same) => ({
      entries: same,
      logPrior: logPriors ? max(same, ({ row }) => logPriors[row])! : 0,
    }));
    return { feature, candidates, otherIons };
  });

  const [first = 0, last = 0] = extent(features, ({ retentionTime }) => retentionTime);
  const retention = {
    tolerance: rtTolerance ?? RETENTION.tolerance,
    span: Math.max(RETENTION.span, last - first),
    unrelated: rtTolerance === undefined ? UNRELATED_TIME.assumed : UNRELATED_TIME.vouched,
  };
  const conditions = { gas: library.gas, ppm, retention };
  const estimates = ccsOffset === undefined ? estimatedOffsets(searched, conditions) : {};
  const offsets = {
    predicted: ccsOffset ?? estimates.predicted?.percent ?? 0,
    measured: ccsOffset ?? estimates.measured?.percent ?? 0,
  };
  const ranked = judgeCandidates(searched, { ...conditions, offsets }).map((judged, at): Ranked => {
    const { feature, candidates, none, combinedWith } = judged;
    candidates.sort((a, b) => b.probability - a.probability);
    // The tolerances are applied last, so that leaving a candidate out makes no other more probable.
    const kept = candidates.filter((candidate) => isWithin(candidate, tolerances));
    const leftOut = candidates.filter((candidate) => !isWithin(candidate, tolerances));
    const ccs = kept[0]?.fit.featureCcs ?? featureCcsOf(feature, library.gas);
    return { feature, candidates: kept, none, combinedWith, ccs, leftOut, otherIons: searched[at]!.otherIons };
  });
  return { features: ranked, offsets, estimates };
}

function isWithin({ fit }: Candidate, { ccsTolerance = Infinity, rtTolerance = Infinity }: Tolerances): boolean {
  return Math.abs(fit.ccsError ?? 0) <= ccsTolerance + 1e-9 && Math.abs(fit.retentionError ?? 0) <= rtTolerance + 1e-9;
}

function estimatedOffsets(searched: Searched[], conditions: Omit<Conditions, 'offsets'>): Ranking['estimates'] {
  const usable = searched.filter(({ feature, candidates }) => feature.mobility && candidates.length > 0);
  const stride = Math.ceil(sum(usable, ({ candidates }) => Math.sqrt(candidates.length)) / MOST_SAMPLED);
  const sample = usable.filter((_, at) => at % stride === 0);
  const judge = (offsets: Offsets) => judgeCandidates(sample, { ...conditions, offsets });
  return { predicted: offsetFrom('predicted', judge), measured: offsetFrom('measured', judge) };
}
