/** Values by name: what a model is linear in, or its weights. */
export type Features = Record<string, number>;

export function dot(weights: Features, features: Features): number {
  let total = 0;
  for (const name in features) total += (weights[name] ?? 0) * features[name]!;
  return total;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** A fitted number, with no more digits than a file needs. */
export function brief(value: number): number {
  return Number(value.toPrecision(4));
}

export function briefValues(weights: Features): Features {
  return Object.fromEntries(Object.entries(weights).map(([name, weight]) => [name, brief(weight)]));
}
