import { bondDistances } from '@ccsflow/chem/graph';
import type { Terms } from '../model.ts';

const COULOMB = 332.0716;
/** Å³, for atoms in molecules. */
const POLARISABILITY: Record<string, number> = {
  H: 0.39,
  Li: 0.03,
  C: 1.06,
  N: 1,
  O: 0.6,
  F: 0.3,
  Na: 0.15,
  P: 1.5,
  S: 2.9,
  Cl: 2.3,
  K: 0.8,
  Br: 3,
  I: 5.4,
};
/** Å⁴. Keeps induction finite within 3 Å, where a point polarisability means little. */
const DAMPING = 80;
/** Å². Dispersion is negligible beyond 8 Å. */
const CONTACT_RANGE = 64;
/** Kcal/mol of repulsion in one pair, beyond which a move is not worth finishing. */
const CLASH = 60;
const NEAR_BONDS = 5;
/** Rigid bond angles cannot open to relieve a gauche contact, so near neighbours are made a little smaller. */
const NEAR_SHRINK = 0.92;
/** MMFF94's dispersion is too weak to fold a chain as far as it folds in vacuum. */
const FAR_DEPTH = 1.6;

/**
 * MMFF94's non-bonded energy, plus the attraction between the ion's charge and the dipoles that it induces.
 * MMFF94 lacks that term, and without it a chain does not wrap round a charge as it does in vacuum.
 */
export class Pairs {
  readonly size: number;
  /** For each pair: 1 / the contact distance, the well's depth, the Coulomb factor, the induction factor. */
  readonly #table: Float64Array;

  /** With `plain`, it is MMFF94 as it stands. */
  constructor(elements: readonly string[], adjacent: readonly number[][], terms: Terms, plain = false) {
    const size = (this.size = elements.length);
    const allIonic = terms.ionic.reduce((sum, share) => sum + share, 0) || 1;
    const net = terms.charges.reduce((sum, charge) => sum + charge, 0);
    const induces = (i: number, j: number) =>
      ((COULOMB / 2) * net ** 2 * (POLARISABILITY[elements[j]!] ?? 2) * terms.ionic[i]!) / allIonic;
    this.#table = new Float64Array(4 * size * size);
    for (let i = 0; i < size; i++) {
      const steps = bondDistances(adjacent, i, NEAR_BONDS);
      for (let j = 0; j < size; j++) {
        const bonds = steps.get(j) ?? Infinity;
        if (bonds < 3) continue;
        const [distance, depth] = terms.contacts[terms.kinds[i]!]![terms.kinds[j]!]!;
        const coulomb = COULOMB * terms.charges[i]! * terms.charges[j]!;
        const induction = induces(i, j) + induces(j, i);
        let row = [1 / distance, depth, (bonds === 3 ? 0.75 : 1) * coulomb, 0];
        if (bonds > 3 && !plain) {
          const [shrink, deepen] = bonds <= NEAR_BONDS ? [NEAR_SHRINK, 1] : [1, FAR_DEPTH];
          row = [1 / (distance * shrink), depth * deepen, coulomb, induction];
        }
        this.#table.set(row, 4 * (i * size + j));
      }
    }
  }

  /** The energy between two sets of atoms, or Infinity at a clash. Each pair's part goes to `parts`, row by row. */
  between(x: Float64Array, first: Int32Array, second: Int32Array, parts: Float64Array, clash = CLASH): number {
    const table = this.#table;
    let total = 0;
    let part = 0;
    for (let a = 0; a < first.length; a++) {
      const i = first[a]!;
      const xi = x[3 * i]!;
      const yi = x[3 * i + 1]!;
      const zi = x[3 * i + 2]!;
      for (let b = 0; b < second.length; b++) {
        const j = second[b]!;
        const row = 4 * (i * this.size + j);
        const dx = xi - x[3 * j]!;
        const dy = yi - x[3 * j + 1]!;
        const dz = zi - x[3 * j + 2]!;
        const r2 = dx * dx + dy * dy + dz * dz;
        const r = Math.sqrt(r2);
        const damped = r2 * r2 + DAMPING;
        let energy = (table[row + 2]! * damped - table[row + 3]! * (r + 0.05)) / ((r + 0.05) * damped);
        if (r2 < CONTACT_RANGE) {
          const p = r * table[row]!;
          const p2 = p * p;
          const t = 1.07 / (p + 0.07);
          const t2 = t * t;
          const contact = table[row + 1]! * t2 * t2 * t2 * t * (1.12 / (p2 * p2 * p2 * p + 0.12) - 2);
          if (contact > clash) return Infinity;
          energy += contact;
        }
        total += parts[part++] = energy;
      }
    }
    return total;
  }

  /** The energy of all pairs. `parts` receives each one's, as a square matrix. */
  total(x: Float64Array, parts: Float64Array = new Float64Array(this.size ** 2)): number {
    const all = Int32Array.from({ length: this.size }, (_, atom) => atom);
    return this.between(x, all, all, parts, Infinity) / 2;
  }
}

export function squaredDistance(x: Float64Array, i: number, j: number): number {
  const dx = x[3 * i]! - x[3 * j]!;
  const dy = x[3 * i + 1]! - x[3 * j + 1]!;
  const dz = x[3 * i + 2]! - x[3 * j + 2]!;
  return dx * dx + dy * dy + dz * dz;
}
