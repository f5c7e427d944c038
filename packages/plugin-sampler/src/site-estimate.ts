// One site's cross section and its members', with the shadow as a control variate: the search knows the mean shadow
// from hundreds of snapshots, and each member's without noise.
import { populations, samplingOf, Type, type Molecule, type Static } from '@ccsflow/backend-kit';
import { mean, sum } from 'd3-array';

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

/** All in Å². */
export interface SiteEstimate {
  ccs: number;
  /** From the search and the trajectories together. */
  samplingError: number;
  /** They average to `ccs`. */
  members: { ccs: number; stderr: number; weight: number }[];
}

/** The relative change in a cross section for one in the shadow, and how far ions differ in that. */
const SLOPE = { usual: 0.85, spread: 0.3 };
/** The relative scatter of true cross sections about that line, and how many members' evidence it is worth. */
const SCATTER = { usual: 0.006, members: 4 };

/** Kelvin, for the weights of conformers that come with energies. */
const ROOM_TEMPERATURE = 298.15;

/** Whether these are the geometries whose shadows the search gave. A workflow may have put its own in their place. */
export function isOfSearch(members: readonly Molecule[], { areas }: Search): boolean {
  return (
    members.length === areas.length &&
    members.every((member) => member.sampling && samplingOf(member) === member.sampling)
  );
}

/** For conformers from elsewhere, of which the search knows nothing. Only the trajectories' error is known. */
export function estimateOwnSite(members: readonly Molecule[], values: number[], errors: number[]): SiteEstimate {
  const weights = members.every(({ energy }) => energy)
    ? populations(members, ROOM_TEMPERATURE)
    : members.map(() => 1 / members.length);
  return {
    ccs: sum(weights, (weight, at) => weight * values[at]!),
    samplingError: Math.hypot(...weights.map((weight, at) => weight * errors[at]!)),
    members: weights.map((weight, at) => ({ ccs: values[at]!, stderr: errors[at]!, weight })),
  };
}

/** `values` are the members' cross sections, and `errors` the trajectory kernel's for each. */
export function estimateSite(
  { areas, meanArea, standardError }: Search,
  values: number[],
  errors: number[],
): SiteEstimate {
  const [level, area] = [mean(values)!, mean(areas)!];
  const x = areas.map((own) => own / area - 1);
  const y = values.map((value) => value / level - 1);
  const noise = mean(errors, (error) => (error / level) ** 2)!;

  const stiffness = (noise + SCATTER.usual ** 2) / SLOPE.spread ** 2;
  const leverage = sum(x, (own) => own ** 2) + stiffness;
  const slope = (sum(x, (own, at) => own * y[at]!) + stiffness * SLOPE.usual) / leverage;
  const residuals = y.map((own, at) => own - slope * x[at]!);
  const freedoms = values.length - 1;
  const excess = Math.max(0, sum(residuals, (residual) => residual ** 2) - freedoms * noise);
  const scatter = (excess + SCATTER.members * SCATTER.usual ** 2) / (freedoms + SCATTER.members);

  // A member's own trajectories count for as much as they say beyond their noise.
  const trust = scatter / (scatter + noise);
  const lineVariance = (own: number) => (scatter + noise) * (1 / values.length + own ** 2 / leverage);
  const ccs = level * (1 + slope * (meanArea / area - 1));
  return {
    ccs,
    samplingError: ccs * Math.hypot((slope * standardError) / meanArea, Math.sqrt(lineVariance(0))),
    members: x.map((own, at) => ({
      ccs: ccs * (1 + slope * own + trust * residuals[at]!),
      weight: 1 / values.length,
      stderr: ccs * Math.sqrt(trust * noise + (1 - trust) ** 2 * lineVariance(own)),
    })),
  };
}
