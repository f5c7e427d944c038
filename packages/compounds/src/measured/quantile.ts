import { rounded } from '@ccsflow/tables';

/** To two decimals, or null if it is not finite. A miss is infinite, and the libraries give NaN beside one. */
export function quantile(values: number[], share: number): number | null {
  const sorted = values.toSorted((a, b) => (a < b ? -1 : a > b ? 1 : 0));
  const position = share * (sorted.length - 1);
  const [below = NaN, above = NaN] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  const value = below + (above - below) * (position % 1);
  return Number.isFinite(value) ? rounded(value, 2) : null;
}
