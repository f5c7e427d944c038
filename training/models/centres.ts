import { squaredDistance } from '@ccsflow/model/parts';

/** A centre stands for a class of ions, never for one compound. */
const SKELETONS_PER_CENTRE = 3;
const DECIMALS = 2;
/** Successive multiples of this, modulo 1, spread evenly, and serve as repeatable random numbers. */
const GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

export interface Placed {
  position: Float64Array;
  skeleton: string;
}

/** Spreads up to `count` centres over the ions, as k-means++ chooses its starts. No measured value enters. */
export function chooseCentres(ions: readonly Placed[], count: number): Float64Array[] {
  const gaps = ions.map(() => Number.MAX_SAFE_INTEGER);
  const centres = new Map<string, Float64Array>();
  for (let round = 1; round <= count; round++) {
    const seed = ions[draw(gaps, (round * GOLDEN_SECTION) % 1)]!;
    const distances = ions.map(({ position }) => squaredDistance(position, seed.position));
    distances.forEach((distance, index) => (gaps[index] = Math.min(gaps[index]!, distance)));
    const centre = meanOf(nearestOfDifferentSkeletons(ions, distances));
    centres.set(centre.join(), centre);
  }
  return [...centres.values()];
}

/** The index on which `fraction` of the weights' sum falls. */
function draw(weights: number[], fraction: number): number {
  let left = fraction * weights.reduce((total, weight) => total + weight, 0);
  for (const [index, weight] of weights.entries()) {
    left -= weight;
    if (left < 0) return index;
  }
  return 0;
}

function nearestOfDifferentSkeletons(ions: readonly Placed[], distances: number[]): Placed[] {
  const chosen: Placed[] = [];
  while (chosen.length < SKELETONS_PER_CENTRE) {
    let nearest = -1;
    for (let index = 0; index < ions.length; index++) {
      if (nearest >= 0 && distances[index]! >= distances[nearest]!) continue;
      if (chosen.every(({ skeleton }) => skeleton !== ions[index]!.skeleton)) nearest = index;
    }
    chosen.push(ions[nearest]!);
  }
  return chosen;
}

function meanOf(members: Placed[]): Float64Array {
  return members[0]!.position.map((_, axis) => {
    const total = members.reduce((sum, { position }) => sum + position[axis]!, 0);
    return Number((total / members.length).toFixed(DECIMALS)) + 0;
  });
}
