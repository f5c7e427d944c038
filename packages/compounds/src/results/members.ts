import type { Member } from '@ccsflow/chem';
import { groups, sum } from 'd3-array';

export type Grouping = 'site' | 'conformer';

/** One site or conformer, as its heaviest member with the averages of all. Its `weight` is their sum. */
export interface Part extends Member {
  spread: number;
  conformers: number;
}

/** An ensemble's sites or conformers, the most populated first. */
export function partsOf(ensemble: Member[], per: Grouping): Part[] {
  const members = ensemble.toSorted((a, b) => b.weight - a.weight);
  return groups(members, (member) => (per === 'site' ? member.molecule.site : member))
    .map(([, own]) => combine(own))
    .sort((a, b) => b.weight - a.weight);
}

/** The output `ensemble`. Where a workflow corrects the mean alone, that correction applies to each member alike. */
export function ensembleOf({ ensemble = [], ccs, uncorrected }: Record<string, unknown>): Member[] {
  const members = (ensemble ?? []) as Member[];
  if (typeof uncorrected !== 'number' || members.some((member) => member.uncorrected !== undefined)) return members;
  const factor = (ccs as number) / meanCcs(members);
  return members.map((member) => ({ ...member, ccs: member.ccs * factor }));
}

export function weightOf(members: Member[]): number {
  return sum(members, ({ weight }) => weight);
}

/** The weighted mean of the members' cross sections, or of a function of them. */
export function meanCcs(members: Member[], of = (ccs: number): number => ccs): number {
  const total = weightOf(members);
  // The weights of a site far above the best one may all have underflowed.
  return sum(members, ({ ccs, weight }) => of(ccs) * (total > 0 ? weight / total : 1 / members.length));
}

export function spreadOf(members: Member[]): number {
  const mean = meanCcs(members);
  return Math.sqrt(meanCcs(members, (ccs) => (ccs - mean) ** 2));
}

function combine(members: Member[]): Part {
  const [{ molecule, stderr }] = members as [Member];
  return {
    molecule,
    ccs: meanCcs(members),
    spread: spreadOf(members),
    weight: weightOf(members),
    conformers: members.length,
    // That of a site's mean would need the error of the search, which is known only for a peak.
    ...(members.length === 1 && stderr !== undefined && { stderr }),
  };
}
