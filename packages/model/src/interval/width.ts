import { classesOf } from '../descriptors/classes.ts';
import type { Profile } from '../descriptors/profile.ts';
import { clamp, dot, type Features } from '../statistics/features.ts';
import type { Novelty } from './familiarity.ts';

/** What the logarithm of the interval's half-width is linear in. */
export function widthFeaturesOf(profile: Profile, novelty: Novelty): Features {
  const { descriptors, carrier } = profile;
  const { size, siteTurns, furtherCharges } = descriptors;
  const { lipid, peptide, small } = classesOf(profile);
  return {
    all: 1,
    distance: clamp(novelty.distance, -4, 3),
    'distance from all': Math.max(0, novelty.distanceFromAll + 1),
    unlike: Number(novelty.differences.length > 0),
    lipid,
    peptide,
    'peptide, size': peptide * (size - 1.5),
    'peptide, two charges': peptide * Number(furtherCharges > 0),
    'peptide, three charges': peptide * Number(furtherCharges > 1),
    'peptide, four charges': peptide * Number(furtherCharges > 2),
    flexibility: small * Math.min(2.5, siteTurns),
    donors: small * Math.min(3, 10 * descriptors.donors),
    size: small * clamp(size, -1, 1.5),
    large: small * clamp(size - 0.5, 0, 1),
    anion: small * Number(carrier === 'anion'),
    'attached cation': small * Number(carrier === 'attached cation'),
    'water loss': Number(descriptors.watersLost > 0),
    dimer: Number(descriptors.furtherMolecules > 0),
    'several charges': small * Number(furtherCharges > 0),
  };
}

export function halfWidthOf(interval: Features, features: Features): number {
  return Math.exp(dot(interval, features));
}
