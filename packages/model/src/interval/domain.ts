import { POLARISATION_LIMIT, type Profile } from '../descriptors/profile.ts';
import type { Basis } from '../regression/regression.ts';
import type { Estimate } from './estimate.ts';
import type { Novelty } from './familiarity.ts';

/** With less support than this, errors grow faster than any interval follows. */
const FURTHEST = 3.5;
/** As a logarithm. A wider interval tells no more than the ion's mass does. */
const WIDEST = 0.16;
/** Repulsion at short range can take an ion this far under the polarisation limit, and no further. */
const FLOOR = 0.9 * POLARISATION_LIMIT;
/** As a logarithm of the volume: how far the trend with size is followed beyond the largest fitted ion. */
const SIZE_MARGIN = 0.05;

export function isTooLarge({ ranges }: Pick<Basis, 'ranges'>, { descriptors }: Profile): boolean {
  return descriptors.size > ranges.size[1] + SIZE_MARGIN;
}

/** Why the model on the graph cannot answer for this ion, or undefined if it can. `ccs` is its value in N2. */
export function outsideDomain(
  profile: Profile,
  novelty: Novelty,
  { ccs, halfWidth }: Pick<Estimate, 'ccs' | 'halfWidth'>,
): string | undefined {
  if (novelty.distanceFromAll > FURTHEST) return 'it knows no ion of a similar structure, size and charge';
  if (ccs < FLOOR * Math.abs(profile.charge)) return 'it knows no ion that is so small for its charge';
  if (halfWidth > WIDEST) return `it is uncertain by over ${Math.round(100 * WIDEST)}% for such an ion`;
  return undefined;
}
