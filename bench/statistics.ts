export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Of true and false, the share that is true. */
export function mean(values: (number | boolean)[]): number {
  return sum(values.map(Number)) / values.length;
}

/** Of an even number of values, the higher of the middle two. */
export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]!;
}
