import type { Features } from '@ccsflow/model/parts';

/** The squared distance at which a region's term has fallen to 1/e. Unrelated ions lie about four times as far apart. */
const REACH = 3;
const NEGLIGIBLE = 0.01;

/** Centres in the space of `positionOf`, laid out for quick distances. */
class Regions {
  readonly #count: number;
  /** For each dimension, every centre's coordinate. */
  readonly #columns = new Map<string, Float64Array>();
  readonly #squaredLengths: Float64Array;

  constructor(centres: readonly Features[]) {
    this.#count = centres.length;
    this.#squaredLengths = new Float64Array(centres.length);
    centres.forEach((centre, index) => {
      for (const [name, value] of Object.entries(centre)) {
        if (!this.#columns.has(name)) this.#columns.set(name, new Float64Array(centres.length));
        this.#columns.get(name)![index] = value;
        this.#squaredLengths[index]! += value * value;
      }
    });
  }

  squaredDistances(position: Features): Float64Array {
    const distances = this.#squaredLengths.slice();
    for (const [name, value] of Object.entries(position)) {
      const column = this.#columns.get(name);
      for (let k = 0; k < this.#count; k++) distances[k]! += value * (value - (column ? 2 * column[k]! : 0));
    }
    return distances;
  }

  /** A Gaussian for each centre within reach. Far from all of them there is none, and the physics stands. */
  features(position: Features): Features {
    const features: Features = {};
    this.squaredDistances(position).forEach((squared, index) => {
      const nearness = Math.exp(-squared / REACH) - NEGLIGIBLE;
      if (nearness > 0) features[`region: ${index}`] = nearness;
    });
    return features;
  }
}

const laidOut = new WeakMap<readonly Features[], Regions>();

export function regionsOf(centres: readonly Features[]): Regions {
  if (!laidOut.has(centres)) laidOut.set(centres, new Regions(centres));
  return laidOut.get(centres)!;
}
