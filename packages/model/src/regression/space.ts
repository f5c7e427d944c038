import type { Descriptors } from '../descriptors/profile.ts';

/** The change in each descriptor that makes two ions about half as alike. One that is not listed does not count. */
export type LengthScales = Partial<Record<keyof Descriptors, number>>;

/** So many axes are taken in one pass over the centres, which spares most loads and stores. */
const AT_ONCE = 6;

/** Matérn's covariance of order 3/2, in steps of the distance. Between them a straight line errs by two millionths. */
const STEPS_PER_UNIT = 256;
const MATERN = Float64Array.from(
  { length: 24 * STEPS_PER_UNIT },
  (_, step) => (1 + step / STEPS_PER_UNIT) * Math.exp(-step / STEPS_PER_UNIT),
);

/** Where ions lie among each other. Those of one chemical class, size and adduct lie close together. */
export class Space {
  readonly lengths: LengthScales;
  readonly centres: readonly (readonly number[])[];
  /** For each axis, every centre's coordinate. In single precision they fit the processor's cache. */
  readonly #columns: Float32Array[];
  readonly #squaredNorms: Float64Array;
  readonly #axes: [keyof Descriptors, number][];

  constructor(lengths: LengthScales, centres: readonly (readonly number[])[] = []) {
    this.lengths = lengths;
    this.centres = centres;
    this.#axes = Object.entries(lengths) as [keyof Descriptors, number][];
    this.#columns = this.#axes.map(() => new Float32Array(centres.length));
    this.#squaredNorms = new Float64Array(centres.length);
    centres.forEach((centre, index) => {
      for (let axis = 0; axis < centre.length; axis++) {
        this.#columns[axis]![index] = centre[axis]!;
        this.#squaredNorms[index]! += Math.fround(centre[axis]!) ** 2;
      }
    });
  }

  positionOf(descriptors: Descriptors): number[] {
    return this.#axes.map(([name, length]) => descriptors[name] / length);
  }

  /** To each centre. A third of an ion's descriptors are zero, and cost nothing. */
  squaredDistances(position: readonly number[], into = new Float64Array(this.centres.length)): Float64Array {
    const used: number[] = [];
    let own = 0;
    position.forEach((value, axis) => {
      if (value !== 0) used.push(axis);
      own += value * value;
    });
    const norms = this.#squaredNorms;
    for (let k = 0; k < norms.length; k++) into[k] = own + norms[k]!;
    const columnAt = (at: number) => this.#columns[used[at] ?? 0]!;
    const factorAt = (at: number) => (at < used.length ? 2 * position[used[at]!]! : 0);
    for (let at = 0; at < used.length; at += AT_ONCE) {
      const [a, b, c] = [columnAt(at), columnAt(at + 1), columnAt(at + 2)];
      const [d, e, f] = [columnAt(at + 3), columnAt(at + 4), columnAt(at + 5)];
      const [p, q, r] = [factorAt(at), factorAt(at + 1), factorAt(at + 2)];
      const [s, t, u] = [factorAt(at + 3), factorAt(at + 4), factorAt(at + 5)];
      for (let k = 0; k < into.length; k++) {
        into[k]! -= p * a[k]! + q * b[k]! + r * c[k]! + (s * d[k]! + t * e[k]! + u * f[k]!);
      }
    }
    return into;
  }

  /** How alike the position and each centre are, from 1 down to 0. */
  likenesses(position: readonly number[], into?: Float64Array<ArrayBuffer>): Float64Array {
    const values = this.squaredDistances(position, into);
    for (let k = 0; k < values.length; k++) {
      const steps = STEPS_PER_UNIT * Math.sqrt(3 * Math.abs(values[k]!));
      const below = steps | 0;
      values[k] =
        below < MATERN.length - 1 ? MATERN[below]! + (steps - below) * (MATERN[below + 1]! - MATERN[below]!) : 0;
    }
    return values;
  }

  toJSON(): object {
    return { lengths: this.lengths, centres: this.centres };
  }
}
