import { inSquareAngstroms } from '@ccsflow/compounds/measured';
import { ascending, bisectLeft, bisectRight } from 'd3-array';
import type { Entry } from '../read/entry.ts';
import type { Feature } from '../read/features.ts';
import { kindsAgree } from '../read/ion-kind.ts';

type Listed = Pick<Entry, 'mz' | 'kind'>;

export interface Search<Found = Entry> {
  /** Those that fit the feature's m/z and kind of ion, in the library's order. */
  entries: Found[];
  /** How many more fit the m/z, but have another polarity, charge or adduct. */
  otherIons: number;
}

export function massSearch<Found extends Listed>(
  library: Found[],
  tolerancePpm: number,
): (feature: Feature) => Search<Found> {
  const libraryMz = new Float64Array(library.map(({ mz }) => mz));
  const order = library.map((_, at) => at).sort((a, b) => libraryMz[a]! - libraryMz[b]!);
  const sortedMz = order.map((at) => libraryMz[at]!);
  // Rounding must not exclude a candidate that lies exactly on the limit.
  const tolerance = (tolerancePpm + 1e-6) * 1e-6;
  return ({ mz, kind, failure }) => {
    if (mz === undefined || failure) return { entries: [], otherIons: 0 };
    const [start, end] = [
      bisectLeft(sortedMz, mz / (1 + tolerance)),
      bisectRight(sortedMz, mz / Math.max(0, 1 - tolerance)),
    ];
    const near = order
      .slice(start, end)
      .sort(ascending)
      .map((at) => library[at]!);
    const entries = near.filter((entry) => kindsAgree(kind, entry.kind));
    return { entries, otherIons: near.length - entries.length };
  };
}

/** Measured less library, in parts per million of the library's m/z. */
export function ppmBetween(feature: Feature, { mz }: Listed): number {
  return ((feature.mz! - mz) / mz) * 1e6;
}

/** In Å². For a mobility, a feature that states no charge has the entry's, or else one. */
export function featureCcsOf({ mobility, mz, kind }: Feature, gas: string, entry?: Listed): number | undefined {
  if (!mobility || mz === undefined) return undefined;
  return inSquareAngstroms(mobility, { mz, charge: kind.charges ?? entry?.kind.charges }, gas);
}
