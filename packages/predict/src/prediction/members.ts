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
  const scale = typeof outputs.uncorrected === 'number' ? (outputs.ccs as number) / combine(members).ccs : 1;
  const groups = new Map<unknown, Member[]>();
  for (const member of members) {
    const key = per === 'site' ? member.molecule.site : member;
    groups.set(key, [...(groups.get(key) ?? []), { ...member, ccs: member.ccs * scale }]);
  }
  return [...groups.values()].map(combine).sort((a, b) => b.weight - a.weight);
}

function combine(members: Member[]): Part {
  const weight = members.reduce((sum, member) => sum + member.weight, 0);
  // The weights of a site far above the best one may all have underflowed.
  const mean = (of: (ccs: number) => number): number =>
    members.reduce(
      (sum, member) => sum + of(member.ccs) * (weight > 0 ? member.weight / weight : 1 / members.length),
      0,
    );
  const ccs = mean((value) => value);
  const spread = Math.sqrt(mean((value) => (value - ccs) ** 2));
  return { molecule: members[0]!.molecule, ccs, spread, weight, conformers: members.length };
}
