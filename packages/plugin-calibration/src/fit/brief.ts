import type { Features } from '../calibration/features.ts';

/** A fitted number, with no more digits than a file needs. */
export function brief(value: number): number {
  return Number(value.toPrecision(4));
}

export function briefValues(weights: Features): Features {
  return Object.fromEntries(Object.entries(weights).map(([name, weight]) => [name, brief(weight)]));
}
