import { classesOf } from '../descriptors/classes.ts';
import type { Profile } from '../descriptors/profile.ts';
import { clamp, dot, type Features } from '../statistics/features.ts';
import type { Novelty } from './familiarity.ts';

/** What the logarithm of the interval's half-width is linear in. */
export function widthFeaturesOf(profile: Profile, { remoteness, differences }: Novelty): Features {
  const { descriptors, carrier } = profile;
  const { size, siteTurns } = descriptors;
  const { lipid, peptide, small } = classesOf(profile);
  return {
    all: 1,
    remoteness: Math.max(-4, remoteness),
    unlike: Number(differences.length > 0),
    lipid,
    peptide,
    flexibility: small * Math.min(2.5, siteTurns),
    donors: small * Math.min(3, 10 * descriptors.donors),
    size: small * clamp(size, -1, 1),
    anion: small * Number(carrier === 'anion'),
    'attached cation': small * Number(carrier === 'attached cation'),
    'water loss': Number(descriptors.watersLost > 0),
    'three charges': Number(descriptors.furtherCharges > 1),
  };
}

export function halfWidthOf(interval: Features, features: Features): number {
  return Math.exp(dot(interval, features));
}
