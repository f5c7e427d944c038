import type { Regression } from '../regression/regression.ts';

type Stored = Record<string, unknown>;

export function parseModel(content: object): unknown {
  const model = { ...content } as Stored;
  const regressionOf = (stored: unknown): Regression => {
    const { centres, terms } = stored as { centres: number[]; terms: Record<string, number> };
    return { centres: Float64Array.from(centres), terms: new Map(Object.entries(terms)) };
  };
  if (model.centres) model.centres = (model.centres as number[][]).map((centre) => Float64Array.from(centre));
  for (const part of ['regression', 'residual']) if (model[part]) model[part] = regressionOf(model[part]);
  return model;
}
