import type { Member } from '@ccsflow/chem';
import { meanCcs } from '@ccsflow/compounds';
import type { IonDetails, Peak, Site } from '../model.ts';
import { describeEnsemble } from './ensemble.ts';
import type { IonOutputs, OutputValue } from './outputs.ts';

/** An ion's peaks, sites and conformers. Undefined if its workflow gives none of them. */
export function describeIon(output: IonOutputs, geometries: number): IonDetails | undefined {
  const members = (output('ensemble') ?? []) as Member[];
  const { sites: sampled, conformers, energyMethod } = describeEnsemble(members, geometries);
  const sites = withCandidates(sampled, output('sites') ?? []);
  const peaks = describePeaks(output('peaks') ?? [], sites);
  if (sites.length + peaks.length === 0) return undefined;
  return { sites, peaks, conformers, energyMethod, correction: correctionOf(members, output('uncorrected')) };
}

function correctionOf(members: Member[], uncorrected: number | undefined): number | undefined {
  if (members.length === 0 || uncorrected === undefined) return undefined;
  const factor = meanCcs(members) / uncorrected;
  return Math.abs(factor - 1) > 1e-9 ? factor : undefined;
}

/** Adds what the workflow says of every site that it considered. Those without conformers come last. */
function withCandidates(sampled: Site[], candidates: OutputValue<'sites'>): Site[] {
  const sites = [...sampled];
  const unclaimed = new Set(sampled);
  // A dropped site may share its label with a tautomer's that was sampled.
  const kept = candidates.filter(({ dropped }) => dropped === undefined);
  for (const candidate of [...kept, ...candidates.filter((other) => !kept.includes(other))]) {
    const same = findSite([...unclaimed], candidate);
    const site = {
      ...same,
      label: candidate.site ?? same?.label ?? 'As given',
      smiles: candidate.smiles,
      ccs: candidate.ccs ?? same?.ccs,
      weight: candidate.weight ?? same?.weight,
      energy: candidate.kcal ?? undefined,
      dropped: candidate.dropped,
    };
    sites[same ? sampled.indexOf(same) : sites.length] = site;
    unclaimed.delete(same!);
  }
  return sites;
}

/** Sites that an instrument cannot resolve are one peak, so a peak has the weight of all that lie nearest to it. */
function describePeaks(peaks: OutputValue<'peaks'>, sites: Site[]): Peak[] {
  const nearestTo = (ccs: number): unknown =>
    peaks.reduce((best, peak) => (Math.abs(peak.ccs - ccs) < Math.abs(best.ccs - ccs) ? peak : best));
  return peaks.map((peak) => {
    const { site = '', smiles, ccs, low, high, reason = '' } = peak;
    const own = sites.filter((site) => site.ccs !== undefined && nearestTo(site.ccs) === peak);
    const weight = own.length > 0 ? own.reduce((sum, site) => sum + (site.weight ?? 0), 0) : undefined;
    return { label: site, smiles, ccs, low: low ?? undefined, high: high ?? undefined, weight, reason };
  });
}

/** One structure can have two SMILES, with and without the stereochemistry of its geometry, so the label stands in. */
function findSite(sites: Site[], { smiles, site }: { smiles: string; site?: string }): Site | undefined {
  return sites.find((other) => other.smiles === smiles) ?? sites.find(({ label }) => label === site);
}
