import type { Profile } from './profile.ts';

/** How far an ion is like a lipid, a peptide or neither, from 0 to 1. One between the classes is a part of each. */
export function classesOf({
  descriptors: { size, methylenes, amides },
}: Profile): Record<'lipid' | 'peptide' | 'small', number> {
  const lipid = ramp(4 * (size - 0.4)) * ramp(10 * (methylenes - 0.2));
  const peptide = ramp(4 * (size - 0.6)) * ramp(20 * (amides - 0.22));
  return { lipid, peptide, small: Math.max(0, 1 - lipid - peptide) };
}

const ramp = (value: number): number => Math.min(1, Math.max(0, value));
