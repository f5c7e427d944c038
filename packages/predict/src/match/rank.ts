import type { Entry, Polarity } from './peaks.ts';

export interface Candidate {
  entry: Entry;
  /** Measured less library, in parts per million of the library's m/z. */
  ppm: number;
  /** Measured less library, in per cent of the library's CCS. Absent for a feature with no CCS. */
  ccsError?: number | undefined;
}

interface Measured {
  mz: number;
  ccs?: number | undefined;
  polarity?: Polarity | undefined;
}

/** Makes a search that gives a feature's candidates, the best fit of the CCS first. */
export function candidateSearch(library: Entry[], tolerancePpm: number): (feature: Measured) => Candidate[] {
  const sorted = library.toSorted((a, b) => a.mz - b.mz);
  // Rounding must not exclude a candidate that lies exactly on the limit.
  const tolerance = tolerancePpm + 1e-6;
  return ({ mz, ccs, polarity }) => {
    const ppmFrom = (entry: Entry): number => ((mz - entry.mz) / entry.mz) * 1e6;
    const start = firstWhere(sorted, (entry) => ppmFrom(entry) <= tolerance);
    const end = firstWhere(sorted, (entry) => ppmFrom(entry) < -tolerance);
    return sorted
      .slice(start, end)
      .filter((entry) => !polarity || !entry.polarity || entry.polarity === polarity)
      .map((entry) => ({ entry, ppm: ppmFrom(entry), ccsError: ccs && ((ccs - entry.ccs) / entry.ccs) * 100 }))
      .sort((a, b) => Math.abs(a.ccsError ?? 0) - Math.abs(b.ccsError ?? 0) || Math.abs(a.ppm) - Math.abs(b.ppm));
  };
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
