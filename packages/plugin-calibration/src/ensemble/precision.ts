/** The error that each member may have, in percent, if independent errors are to leave `precision` in the mean. */
export function memberPrecision(precision: number, weights: readonly number[]): number {
  return Number(Math.min(100, precision / Math.hypot(...weights)).toPrecision(3));
}
