// Groups an ion's sites into the peaks that an instrument would show.
import { boltzmannWeights, weightedAverage } from '@ccsflow/backend-kit';

export interface SampledSite {
  /** Above the best site. */
  kcal: number;
  favouredInSolution: boolean;
  ccs: number;
  samplingError: number;
}

export interface Peak<Site extends SampledSite> {
  /** Lowest first. */
  sites: Site[];
  weights: number[];
  ccs: number;
  samplingError: number;
  reason: string;
}

/** Two sites are two peaks only if they differ by this many standard errors, so that noise makes no peak. */
const CLEARLY = 2;

/** The main peak comes first. `separation` is the smallest difference that counts, in percent. */
export function peaksOf<Site extends SampledSite>(sites: Site[], separation: number, kelvin: number): Peak<Site>[] {
  const groups: Site[][] = [];
  for (const site of sites.toSorted((a, b) => a.kcal - b.kcal)) {
    const unresolved = groups.find(([leader]) => {
      const least = Math.max(
        (separation / 100) * leader!.ccs,
        CLEARLY * Math.hypot(leader!.samplingError, site.samplingError),
      );
      return Math.abs(site.ccs - leader!.ccs) < least;
    });
    if (unresolved) unresolved.push(site);
    else groups.push([site]);
  }
  return groups.map((group) => {
    const weights = boltzmannWeights(
      group.map(({ kcal }) => kcal),
      kelvin,
    );
    return {
      sites: group,
      weights,
      ccs: weightedAverage(
        group.map(({ ccs }) => ccs),
        weights,
      ).mean,
      samplingError: Math.hypot(...group.map(({ samplingError }, index) => weights[index]! * samplingError)),
      reason: reasonFor(group),
    };
  });
}

function reasonFor(sites: SampledSite[]): string {
  const { kcal } = sites[0]!;
  const inGas =
    kcal === 0 ? 'most stable in the gas phase' : `${kcal.toFixed(1)} kcal/mol above the best site in the gas phase`;
  if (!sites.some(({ favouredInSolution }) => favouredInSolution)) return kcal === 0 ? inGas : `only ${inGas}`;
  return kcal === 0
    ? `${inGas}, and favoured in solution`
    : `favoured in solution, where electrospray can trap it; ${inGas}`;
}
