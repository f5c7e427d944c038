import { brief, Space, TRENDS, type Basis, type LengthScales, type Profile } from '@ccsflow/model/parts';
import { extent, sum } from 'd3-array';

/** A centre stands for a class of ions, never for one compound. */
const SKELETONS_PER_CENTRE = 3;
const DECIMALS = 2;
/** An ion that is further from every centre is no likelier to get one, or the outliers would take them from the many. */
const FAR = 0.5;
/** Successive multiples of this, modulo 1, spread evenly, and serve as repeatable random numbers. */
const GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

export interface PlacedIon {
  profile: Profile;
  skeleton: string;
}

/**
 * Spreads so many centres over each group of ions in turn, each drawn by its distance from those before it. A later group gets them
 * where the earlier ones left room. No measured value enters.
 */
export function basisOf(lengths: LengthScales, groups: [ions: readonly PlacedIon[], count: number][]): Basis {
  const empty = new Space(lengths);
  const centres = new Map<string, number[]>();
  for (const [ions, count] of groups) {
    const positions = ions.map(({ profile }) => empty.positionOf(profile.descriptors));
    const among = new Space(lengths, positions);
    const gaps = new Float64Array(ions.length).fill(FAR);
    const cover = (position: number[]) => {
      const distances = among.squaredDistances(position);
      for (let k = 0; k < gaps.length; k++) gaps[k] = Math.min(gaps[k]!, Math.sqrt(distances[k]!));
      return distances;
    };
    for (const centre of centres.values()) cover(centre);
    for (let round = 1; round <= count; round++) {
      const distances = cover(positions[draw(gaps, (round * GOLDEN_SECTION) % 1)]!);
      const members = nearestOfDifferentSkeletons(ions, distances).map((index) => positions[index]!);
      const centre = members[0]!.map(
        (_, axis) => Number((sum(members, (one) => one[axis]) / members.length).toFixed(DECIMALS)) + 0,
      );
      centres.set(centre.join(), centre);
    }
  }
  const all = groups.flatMap(([ions]) => ions);
  const ranges = TRENDS.map((name) => [name, extent(all, ({ profile }) => brief(profile.descriptors[name]))]);
  return { space: new Space(lengths, [...centres.values()]), ranges: Object.fromEntries(ranges) as Basis['ranges'] };
}

/** The index on which `fraction` of the weights' sum falls. */
function draw(weights: Float64Array, fraction: number): number {
  let left = fraction * weights.reduce((total, weight) => total + weight, 0);
  return Math.max(
    0,
    weights.findIndex((weight) => (left -= weight) < 0),
  );
}

function nearestOfDifferentSkeletons(ions: readonly PlacedIon[], distances: Float32Array): number[] {
  const chosen: number[] = [];
  while (chosen.length < SKELETONS_PER_CENTRE) {
    let nearest = -1;
    for (let index = 0; index < ions.length; index++) {
      if (nearest >= 0 && distances[index]! >= distances[nearest]!) continue;
      if (chosen.every((other) => ions[other]!.skeleton !== ions[index]!.skeleton)) nearest = index;
    }
    chosen.push(nearest);
  }
  return chosen;
}
