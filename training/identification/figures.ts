import { groups, max, mean, sort } from 'd3-array';

/** A stated probability, and whether what it was stated of came true. */
export interface Forecast {
  probability: number;
  isTrue: boolean;
}

/** A bin with fewer says little. */
const FULL_BIN = 100;

export function percent(share: number | undefined, digits = 0): string {
  return share === undefined ? '-' : `${(100 * share).toFixed(digits)}%`;
}

export function shareOf<Item>(items: Item[], test: (item: Item) => boolean): number | undefined {
  return mean(items, (item) => Number(test(item)));
}

/** In bins of ten points. */
export function calibration(forecasts: Forecast[]): string {
  const ordered = sort(forecasts, ({ probability }) => probability);
  const bins = groups(ordered, ({ probability }) => Math.min(9, Math.floor(10 * probability))).map(([, bin]) => ({
    count: bin.length,
    stated: mean(bin, ({ probability }) => probability)!,
    found: shareOf(bin, ({ isTrue }) => isTrue)!,
  }));
  const gap = max(bins, ({ count, stated, found }) => (count >= FULL_BIN ? 100 * Math.abs(stated - found) : undefined));
  const cells = bins.map(({ count, stated, found }) => `${percent(stated)} -> ${percent(found)} (${count})`);
  return `within ${gap?.toFixed(1) ?? '-'} points in bins of ${FULL_BIN} or more: ${cells.join(', ')}`;
}

/** Of choices that may tie for the first place, the share of that place that the true one has. */
export function firstPlaceOf(choices: Forecast[]): number {
  const highest = max(choices, ({ probability }) => probability)!;
  const first = choices.filter(({ probability }) => probability > highest - 1e-9);
  return shareOf(first, ({ isTrue }) => isTrue) ?? 0;
}
