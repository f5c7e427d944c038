import type { Basis, Regression } from '../regression/regression.ts';
import { Space, type LengthScales } from '../regression/space.ts';

/** What the files of both tiers hold as plain JSON, and the models hold in a quicker form. */
interface StoredRegression {
  space: { lengths: LengthScales; centres: number[][] };
  regression: { centres: number[]; terms: [code: number, weight: number][] };
}

export function parseModel(content: object): Basis & { regression: Regression } {
  const { space, regression, ...rest } = content as StoredRegression & Pick<Basis, 'ranges'>;
  return {
    ...rest,
    space: new Space(space.lengths, space.centres),
    regression: { centres: Float64Array.from(regression.centres), terms: new Map(regression.terms) },
  };
}
