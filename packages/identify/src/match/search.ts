import { inSquareAngstroms } from '@ccsflow/compounds/measured';
import type { Entry, ExpectedPeak } from '../read/entry.ts';
import type { Feature } from '../read/features.ts';
import { kindsAgree } from '../read/ion-kind.ts';

export interface Candidate {
  entry: Entry;
  /** Measured less library, in parts per million of the library's m/z. */
  ppm: number;
  /** The feature's cross section if it is this ion, whose charge matters to 1/K0. Absent if none was measured. */
  featureCcs: number | undefined;
  /** The entry's peak that is nearest to it. */
  peak: ExpectedPeak;
  /** Measured less that peak, in percent of the peak. */
  ccsError: number | undefined;
}

export interface Search {
  /** The best fit of the CCS first. */
  candidates: Candidate[];
  /** How many more entries fit the m/z, but have another polarity, charge or adduct. */
  otherIons: number;
}

export function candidateSearch(library: Entry[], tolerancePpm: number, gas: string): (feature: Feature) => Search {
  const sorted = library.toSorted((a, b) => a.mz - b.mz);
  // Rounding must not exclude a candidate that lies exactly on the limit.
  const tolerance = tolerancePpm + 1e-6;
  return (feature) => {
    const { mz, kind, failure } = feature;
    if (mz === undefined || failure) return { candidates: [], otherIons: 0 };
    const ppmFrom = (entry: Entry): number => ((mz - entry.mz) / entry.mz) * 1e6;
    const start = firstWhere(sorted, (entry) => ppmFrom(entry) <= tolerance);
    const end = firstWhere(sorted, (entry) => ppmFrom(entry) < -tolerance);
    const candidates = sorted
      .slice(start, end)
      .filter((entry) => kindsAgree(kind, entry.kind))
      .map((entry) => candidateOf(entry, ppmFrom(entry), featureCcsOf(feature, gas, entry)))
      .sort((a, b) => Math.abs(a.ccsError ?? 0) - Math.abs(b.ccsError ?? 0) || Math.abs(a.ppm) - Math.abs(b.ppm));
    return { candidates, otherIons: end - start - candidates.length };
  };
}

/** In Å². For 1/K0, a feature that states no charge has the entry's, or else one. */
export function featureCcsOf({ mobility, mz, kind }: Feature, gas: string, entry?: Entry): number | undefined {
  if (!mobility || mz === undefined) return undefined;
  const charge = kind.charges ?? entry?.kind.charges ?? 1;
  return inSquareAngstroms(mobility, { mz, charge }, gas);
}

function candidateOf(entry: Entry, ppm: number, featureCcs: number | undefined): Candidate {
  if (featureCcs === undefined) return { entry, ppm, featureCcs, peak: entry.peaks[0], ccsError: undefined };
  const errorFrom = ({ ccs }: ExpectedPeak): number => ((featureCcs - ccs) / ccs) * 100;
  const peak = entry.peaks.reduce((best, other) =>
    Math.abs(errorFrom(other)) < Math.abs(errorFrom(best)) ? other : best,
  );
  return { entry, ppm, featureCcs, peak, ccsError: errorFrom(peak) };
}

/** Binary search, for a test that is false up to some item and true from there on. */
function firstWhere(items: Entry[], test: (item: Entry) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}
