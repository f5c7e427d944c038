import type { Profile } from '../descriptors/profile.ts';
import type { Point } from '../regression/regression.ts';

/** Beyond this remoteness lie about one in thirty of the ions that cross-validation leaves out. */
const REMOTE = 1.5;
/** Keeps the remoteness finite. */
const LEAST_SUPPORT = 1e-3;

/** What the fitted ions were like. */
export interface Familiar {
  /** For each centre, how many fitted skeletons have an ion nearest to it. */
  populations: number[];
  elements: string[];
  adducts: string[];
}

export interface Novelty {
  /** Minus the logarithm of about how many fitted skeletons are much like the ion. */
  remoteness: number;
  /** Ways in which the ion is unlike those fitted. */
  differences: string[];
}

export function noveltyOf({ populations, elements, adducts }: Familiar, profile: Profile, point: Point): Novelty {
  let support = LEAST_SUPPORT;
  for (let centre = 0; centre < populations.length; centre++) {
    const likeness = point.likenesses[centre]!;
    // The eighth power keeps only close neighbours.
    const fourth = likeness * likeness * likeness * likeness;
    support += populations[centre]! * fourth * fourth;
  }
  const remoteness = -Math.log(support);
  const foreign = profile.elements.filter((element) => !elements.includes(element));
  const differences = [
    ...(foreign.length > 0 ? [`contains ${foreign.join(', ')}`] : []),
    ...(adducts.includes(profile.adduct) ? [] : [`few or none were ${profile.adduct}`]),
    ...(remoteness > REMOTE ? ['none has a similar structure, size and charge'] : []),
  ];
  return { remoteness, differences };
}
