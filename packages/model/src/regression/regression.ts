import { classesOf } from '../descriptors/classes.ts';
import type { Profile } from '../descriptors/profile.ts';
import { namedCode, type Terms } from '../descriptors/terms.ts';
import { clamp } from '../statistics/features.ts';
import type { Space } from './space.ts';

/** The descriptors that the model follows in a straight line, also where it knows no similar ion. */
export const TRENDS = [
  'size',
  'stretchedArea',
  'coiledArea',
  'localArea',
  'rodLikeness',
  'polarisation',
  'repulsion',
  'furtherMolecules',
] as const;

const TREND_CODES = TRENDS.map((name) => namedCode('trend', name));
const CURVATURE = namedCode('trend', 'curvature');
export const CONSTANT = namedCode('trend', 'constant');
/** Other laboratories measured the lipids, so they have a zero of their own. */
export const LIPID_SCALE = namedCode('laboratory', 'lipids');

/** What all fits of one regression share. */
export interface Basis {
  /** Each of its centres is the mean position of ions of several skeletons. */
  space: Space;
  /** Of each trend among the fitted ions. Beyond it, the term stays constant. */
  ranges: Record<(typeof TRENDS)[number], [number, number]>;
}

/** An ion as a regression sees it. */
export interface Point {
  likenesses: Float32Array;
  /** The profile's counts, and the trends. */
  terms: Terms[];
}

/** A Gaussian process in its sparse form: a weight for each centre, and one for each term. */
export interface Regression {
  centres: Float64Array;
  terms: Map<number, number>;
}

/** Its likenesses last until the next point of the same space is made. */
export function pointOf(profile: Profile, { space, ranges }: Basis): Point {
  const { descriptors, counts, adduct } = profile;
  const held = TRENDS.map((name) => clamp(descriptors[name], ...ranges[name]));
  const size = held[0]!;
  const trends = {
    codes: [
      ...TREND_CODES,
      CONSTANT,
      CURVATURE,
      LIPID_SCALE,
      namedCode('adduct', adduct),
      namedCode('adduct', `${adduct} size`),
    ],
    values: [...held, 1, size * size, classesOf(profile).lipid, 1, size],
  };
  return { likenesses: space.likenesses(space.positionOf(descriptors)), terms: [counts, trends] };
}

export function valueAt({ centres, terms }: Regression, point: Point): number {
  const { likenesses } = point;
  let value = 0;
  for (let k = 0; k < centres.length; k++) value += centres[k]! * likenesses[k]!;
  for (const { codes, values } of point.terms) {
    for (let k = 0; k < codes.length; k++) value += values[k]! * (terms.get(codes[k]!) ?? 0);
  }
  return value;
}
