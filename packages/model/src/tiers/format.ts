import type { Basis, Regression } from '../regression/regression.ts';
import { Space, type LengthScales } from '../regression/space.ts';

interface StoredRegression {
  centres: number[];
  terms: [code: number, weight: number][];
}

/** What the files of the tiers hold as plain JSON, and the models hold in a quicker form. */
interface StoredModel extends Pick<Basis, 'ranges'> {
  space: { lengths: LengthScales; centres: number[][] };
  regression: StoredRegression;
  imitation?: StoredRegression;
}

export function parseModel(content: object): Basis & { regression: Regression } {
  const { space, regression, imitation, ...rest } = content as StoredModel;
  return {
    ...rest,
    space: new Space(space.lengths, space.centres),
    regression: parseRegression(regression),
    ...(imitation && { imitation: parseRegression(imitation) }),
  };
}

function parseRegression({ centres, terms }: StoredRegression): Regression {
  return { centres: Float64Array.from(centres), terms: new Map(terms) };
}
