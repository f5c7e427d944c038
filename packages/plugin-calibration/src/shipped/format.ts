import type { Regression } from './regression.ts';

/** The centres' weights are large and nearly cancel, so they need this many decimals. */
const DECIMALS = 6;

type Stored = Record<string, unknown>;

/** JSON, with a line for each part. */
export function modelText(model: object, description: string): string {
  const content = { format: 'ccsflow-model', version: 1, description, ...model };
  const round = (value: number) => Number(value.toFixed(DECIMALS));
  const plain = (_: string, value: unknown): unknown => {
    if (value instanceof Float64Array) return Array.from(value, round);
    if (!(value instanceof Map)) return value;
    const rounded = [...(value as Regression['terms'])].map(([name, weight]) => [name, round(weight)] as const);
    return Object.fromEntries(rounded.sort(([a], [b]) => (a < b ? -1 : 1)));
  };
  const lines = Object.entries(content).map(([name, part]) => `"${name}": ${JSON.stringify(part, plain)}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}

export function parseModel(text: string): unknown {
  const model = JSON.parse(text) as Stored;
  const regressionOf = (stored: unknown): Regression => {
    const { centres, terms } = stored as { centres: number[]; terms: Record<string, number> };
    return { centres: Float64Array.from(centres), terms: new Map(Object.entries(terms)) };
  };
  if (model.centres) model.centres = (model.centres as number[][]).map((centre) => Float64Array.from(centre));
  for (const part of ['regression', 'residual']) if (model[part]) model[part] = regressionOf(model[part]);
  return model;
}
