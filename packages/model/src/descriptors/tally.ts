export type Cells = [cell: number, value: number][];

/**
 * Sums in cells whose number has a decimal digit for each of two classes and two bands. One tally serves molecule after
 * molecule, because making its table and its names anew would cost more than the counting.
 */
export class Tally {
  readonly #family: string;
  readonly #sums = new Float64Array(10_000);
  #used: number[] = [];
  readonly #names = new Map<string, Map<number, string>>();

  constructor(family: string) {
    this.#family = family;
  }

  /** `value` is positive. A band of -1 counts nowhere. */
  add(firstClass: number, secondClass: number, distanceBand: number, turnBand: number, value: number): void {
    if (distanceBand < 0) return;
    const cell = 1000 * firstClass + 100 * secondClass + 10 * distanceBand + turnBand;
    if (this.#sums[cell] === 0) this.#used.push(cell);
    this.#sums[cell]! += value;
  }

  /** Gives the sums, and starts again. */
  take(): Cells {
    const cells: Cells = this.#used.map((cell) => [cell, this.#sums[cell]!]);
    for (const cell of this.#used) this.#sums[cell] = 0;
    this.#used = [];
    return cells;
  }

  /** The name of a cell's term. */
  nameOf(cell: number, qualifier = ''): string {
    const names = this.#names.get(qualifier) ?? this.#names.set(qualifier, new Map()).get(qualifier)!;
    return names.get(cell) ?? names.set(cell, `${this.#family}: ${cell}${qualifier && `, ${qualifier}`}`).get(cell)!;
  }
}
