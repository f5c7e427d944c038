// The standard error of one site's cross section, from the search and the trajectories together.
import { Type, type Static } from '@ccsflow/backend-kit';

export const Search = Type.Object(
  {
    areas: Type.Array(Type.Number(), { description: "Each geometry's mean shadow, in Å²." }),
    meanArea: Type.Number({ description: 'Of all that the search visited.' }),
    standardError: Type.Number({ description: 'Of that mean, from independent replicas, with any clear drift added.' }),
    rounds: Type.Integer(),
  },
  { description: "What the search found of the ion's size." },
);
export type Search = Static<typeof Search>;

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** In Å². `values` are the members' cross sections, and `errors` the trajectory kernel's for each. */
export function samplingError({ areas, meanArea, standardError }: Search, values: number[], errors: number[]): number {
  const ofSearch = (standardError / meanArea) * mean(values);
  // The members were chosen by their shadows, so only what the shadow does not explain is left to chance. That
  // includes the trajectories' noise, which a few members can understate.
  const variance = Math.max(unexplainedVariance(areas, values), mean(errors.map((error) => error ** 2)));
  return Math.sqrt(ofSearch ** 2 + variance / values.length);
}

/** Of `y` about its least-squares line on `x`. */
function unexplainedVariance(x: number[], y: number[]): number {
  if (x.length < 3) return 0;
  const covariance = (a: number[], b: number[]) => mean(a.map((value, at) => (value - mean(a)) * (b[at]! - mean(b))));
  const explained = covariance(x, y) ** 2 / (covariance(x, x) || 1);
  return ((covariance(y, y) - explained) * x.length) / (x.length - 2);
}
