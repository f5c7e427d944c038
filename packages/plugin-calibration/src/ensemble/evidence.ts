import { Molecule, Type, type Static } from '@ccsflow/backend-kit';
import { Provenance, provenanceOf } from '@ccsflow/model/parts';
import { describeIon, Description } from './describe.ts';

/** All that a correction needs of an ensemble, apart from its cross sections. */
export const Evidence = Type.Object({
  ion: Description,
  provenance: Provenance,
  adduct: Type.String(),
  molecule: Molecule,
  isParent: Type.Boolean({ description: 'Whether `molecule` is the M of the adduct, and not the ion.' }),
});
export type Evidence = Static<typeof Evidence>;

/** `weights` add up to 1. */
export function evidenceOf(
  members: readonly Molecule[],
  weights: readonly number[],
  adduct: string,
  parent?: Molecule,
): Evidence {
  const { coordinates, partialCharges, ...molecule } = parent ?? members[weights.indexOf(Math.max(...weights))]!;
  const ion = describeIon(members, weights, adduct);
  return { ion, provenance: provenanceOf(members), adduct, molecule, isParent: parent !== undefined };
}
