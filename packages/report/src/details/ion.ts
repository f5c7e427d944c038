import type { Member } from '@ccsflow/chem';
import type { IonDetails, Peak, Site } from '../model.ts';
import { describeEnsemble, meanCcs } from './ensemble.ts';
import type { IonOutputs, OutputValue } from './outputs.ts';

/** An ion's peaks, sites and conformers. Undefined if its workflow gives none of them. */
export function describeIon(output: IonOutputs, geometries: number): IonDetails | undefined {
  const members = (output('ensemble') ?? []) as Member[];
  const { sites: sampled, conformers, energyMethod } = describeEnsemble(members, geometries);
  const [ccs, uncorrected] = [output('ccs'), output('uncorrected')];
  const corrected = ccs !== undefined && uncorrected !== undefined && ccs !== uncorrected;
  // A correction of the ion's mean applies to its sites alike, unless the workflow gives each its own value.
  const scale = corrected && members.length > 0 ? ccs / meanCcs(members) : 1;
  const scaled = sampled.map((site) => ({ ...site, ccs: site.ccs! * scale }));
  const sites = withCandidates(scaled, output('sites') ?? []);
  const peaks = (output('peaks') ?? []).map((peak) => describePeak(peak, sites));
  return sites.length + peaks.length > 0 ? { sites, peaks, conformers, energyMethod, corrected } : undefined;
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

function describePeak(peak: OutputValue<'peaks'>[number], sites: Site[]): Peak {
  const { site = '', smiles, ccs, low, high, reason = '' } = peak;
  const weight = findSite(sites, peak)?.weight;
  return { label: site, smiles, ccs, low: low ?? undefined, high: high ?? undefined, weight, reason };
}

/** One structure can have two SMILES, with and without the stereochemistry of its geometry, so the label stands in. */
function findSite(sites: Site[], { smiles, site }: { smiles: string; site?: string }): Site | undefined {
  return sites.find((other) => other.smiles === smiles) ?? sites.find(({ label }) => label === site);
}
