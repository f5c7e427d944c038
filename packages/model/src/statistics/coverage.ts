/** The share of measurements that an interval is to hold. */
export const COVERAGE = 0.9;

/** The factor on an interval that makes it hold its share, from each miss over its half-width. */
export function conformalFactor(misses: readonly number[]): number {
  const sorted = misses.toSorted((a, b) => a - b);
  // The conformal rank, which keeps its coverage even with few standards.
  return sorted[Math.min(sorted.length, Math.ceil(COVERAGE * (sorted.length + 1))) - 1]!;
}
