/** A term's family sets its prior. The models store terms by their codes, so the order here must not change. */
const FAMILIES = ['trend', 'adduct', 'environment', 'binding', 'site', 'pair', 'loop', 'reach', 'laboratory'] as const;
export type Family = (typeof FAMILIES)[number];

/** The linear part of a regression, as an ion has it. Values of one code add up. */
export interface Terms {
  codes: number[];
  values: number[];
}

/** A term's code is its family's plus its own 24 bits. `variant`, from 0 to 3, keeps the kinds of charge apart. */
export function familyCode(family: Family, variant = 0): number {
  return (FAMILIES.indexOf(family) << 26) | (variant << 24);
}

export const familyOf = (code: number): Family => FAMILIES[code >> 26]!;

/** The own bits of a term that is known by a hash. */
export const ownBits = (hash: number): number => hash & 0xffffff;

export function namedCode(family: Family, name: string): number {
  return familyCode(family) + ownBits(hashText(name));
}

export function addTerm({ codes, values }: Terms, code: number, value: number): void {
  codes.push(code);
  values.push(value);
}

export function hashText(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = scramble(hash + text.charCodeAt(at));
  return hash;
}

/** Every bit of the result depends on every bit of the value. */
export function scramble(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/** Sums in numbered cells. One tally serves molecule after molecule, since a new table would cost more than the counting. */
export class Tally {
  readonly #sums = new Float64Array(10_000);
  #used: number[] = [];

  /** `value` is positive. */
  add(cell: number, value: number): void {
    if (this.#sums[cell] === 0) this.#used.push(cell);
    this.#sums[cell]! += value;
  }

  /** Gives the sums by their cells, and starts again. */
  take(): Terms {
    const codes = this.#used;
    const values = codes.map((cell) => this.#sums[cell]!);
    for (const cell of codes) this.#sums[cell] = 0;
    this.#used = [];
    return { codes, values };
  }
}
