import type { Profile } from '../descriptors/profile.ts';
import type { Point } from '../regression/regression.ts';
import { clamp } from '../statistics/features.ts';

/** Beyond this distance lie about one in thirty of the ions that cross-validation leaves out. */
const REMOTE = 1.5;
/** Between these values of the distance, what the measurements say fades away. */
const FADING = { from: 2, to: 6 };
/** Keeps the distance finite. */
const LEAST_SUPPORT = 1e-4;

/** What the fitted ions were like. */
export interface Familiar {
  /** For each centre, how many measured skeletons have an ion nearest to it, and how many ions that `fast` computed. */
  measured: number[];
  taught: number[];
  /** Those that were often measured. */
  elements: string[];
  adducts: string[];
  /** Those that were often measured or taught. */
  knownElements: string[];
  knownAdducts: string[];
}

export interface Novelty {
  /** From the training set: minus the logarithm of about how many measured skeletons are much like the ion. */
  distance: number;
  /** The same, with the taught ions counted too. */
  distanceFromAll: number;
  /** Ways in which the ion is unlike those measured. */
  differences: string[];
  /** Its elements and adduct, as far as the model has neither measurements nor lessons for them. */
  unknown: string[];
}

export function noveltyOf(familiar: Familiar, { elements, adduct }: Profile, { likenesses }: Point): Novelty {
  const { measured, taught } = familiar;
  let support = LEAST_SUPPORT;
  let lessons = 0;
  for (let centre = 0; centre < measured.length; centre++) {
    // The eighth power keeps only close neighbours.
    const square = likenesses[centre]! * likenesses[centre]!;
    const closeness = square * square * (square * square);
    support += measured[centre]! * closeness;
    lessons += taught[centre]! * closeness;
  }
  const distance = -Math.log(support);
  const foreign = elements.filter((element) => !familiar.elements.includes(element));
  const differences = [
    ...(foreign.length > 0 ? [`contains ${foreign.join(', ')}`] : []),
    ...(familiar.adducts.includes(adduct) ? [] : [`few or none were ${adduct}`]),
    ...(distance > REMOTE ? ['none has a similar structure, size and charge'] : []),
  ];
  const unknown = [
    ...foreign.filter((element) => !familiar.knownElements.includes(element)),
    ...(familiar.knownAdducts.includes(adduct) ? [] : [adduct]),
  ];
  return { distance, distanceFromAll: -Math.log(support + lessons), differences, unknown };
}

/** From 1 among the measured ions to 0 far from all of them, where only the physics knows anything. */
export function reachOf({ distance }: Novelty): number {
  return clamp((FADING.to - distance) / (FADING.to - FADING.from), 0, 1);
}
