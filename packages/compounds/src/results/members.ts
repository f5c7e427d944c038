import type { Member, Molecule } from '@ccsflow/chem';
import type { Prediction } from './prediction.ts';

export type Grouping = 'site' | 'conformer';

/** One site or conformer of an ion. */
export interface Part {
  /** Its heaviest member. */
  molecule: Molecule;
  ccs: number;
  spread: number;
  /** Its share of the ion's population. */
  weight: number;
  conformers: number;
}

/** An ion's sites or conformers, the most populated first. Empty if the workflow gave no ensemble. */
export function partsOf({ outputs }: Prediction, per: Grouping): Part[] {
  const members = ((outputs.ensemble ?? []) as Member[]).toSorted((a, b) => b.weight - a.weight);
  if (members.length === 0) return [];
  // A correction of the ion's mean applies to its members alike.
  const scale = typeof outputs.uncorrected === 'number' ? (outputs.ccs as number) / meanCcs(members) : 1;
  const groups = new Map<unknown, Member[]>();
  for (const member of members) {
    const key = per === 'site' ? member.molecule.site : member;
    groups.set(key, [...(groups.get(key) ?? []), { ...member, ccs: member.ccs * scale }]);
  }
  return [...groups.values()].map(combine).sort((a, b) => b.weight - a.weight);
}

export function weightOf(members: Member[]): number {
  return members.reduce((sum, { weight }) => sum + weight, 0);
}

/** The weighted mean of the members' cross sections, or of a function of them. */
export function meanCcs(members: Member[], of = (ccs: number): number => ccs): number {
  const total = weightOf(members);
  // The weights of a site far above the best one may all have underflowed.
  return members.reduce((sum, { ccs, weight }) => sum + of(ccs) * (total > 0 ? weight / total : 1 / members.length), 0);
}

function combine(members: Member[]): Part {
  const ccs = meanCcs(members);
  const spread = Math.sqrt(meanCcs(members, (value) => (value - ccs) ** 2));
  return { molecule: members[0]!.molecule, ccs, spread, weight: weightOf(members), conformers: members.length };
}
