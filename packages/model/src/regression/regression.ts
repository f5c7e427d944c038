import { classesOf } from '../descriptors/classes.ts';
import type { Terms } from '../descriptors/counts.ts';
import type { Descriptors, Profile } from '../descriptors/profile.ts';
import { clamp } from '../statistics/features.ts';
import { likenesses, positionOf } from './space.ts';

/** The descriptors that the model follows in a straight line, also where it knows no similar ion. */
export const TRENDS = [
  'size',
  'stretchedArea',
  'coiledArea',
  'localArea',
  'furtherCharges',
  'furtherMolecules',
] as const;

/** What both tiers' regressions share. */
export interface Basis {
  /** Each is the mean position of ions of several skeletons. */
  centres: Float64Array[];
  /** Of each trend among the fitted ions. Beyond it, the term stays constant. */
  ranges: Record<(typeof TRENDS)[number], [number, number]>;
}

/** An ion as a regression sees it. */
export interface Point {
  likenesses: Float64Array;
  terms: Terms;
}

/** A Gaussian process in its sparse form: a weight for each centre, and one for each named term. */
export interface Regression {
  centres: Float64Array;
  terms: Map<string, number>;
}

export function pointOf(profile: Profile, { centres, ranges }: Basis): Point {
  const { descriptors, counts, adduct } = profile;
  const held = (name: keyof Basis['ranges'] & keyof Descriptors) => clamp(descriptors[name], ...ranges[name]);
  const terms: Terms = [
    ...counts,
    ['trend: constant', 1],
    ...TRENDS.map((name): Terms[number] => [`trend: ${name}`, held(name)]),
    ['trend: curvature', held('size') ** 2],
    ['scale: lipid', classesOf(profile).lipid],
    [`adduct: ${adduct}`, 1],
    [`adduct: ${adduct}, size`, held('size')],
  ];
  return { likenesses: likenesses(positionOf(descriptors), centres), terms };
}

export function valueAt(regression: Regression, point: Point): number {
  let value = 0;
  for (let k = 0; k < regression.centres.length; k++) value += regression.centres[k]! * point.likenesses[k]!;
  for (const [name, amount] of point.terms) value += amount * (regression.terms.get(name) ?? 0);
  return value;
}
