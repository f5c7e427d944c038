import type { Descriptors } from '../descriptors/profile.ts';

/** The change in each descriptor that makes two ions about half as alike. training/models/priors.ts says how they were chosen. */
const LENGTH_SCALES: Record<keyof Descriptors, number> = {
  ...{ size: 1.36, growth: 2.07, negative: 2.49, furtherCharges: 0.822, furtherMolecules: 2.47, attachedCation: 1.95 },
  ...{ cationRadius: 1.1, ammonium: 2.5, attachedAnion: 3.74, watersLost: 1.79, otherLoss: 1.48 },
  ...{ stretchedArea: 1.33, coiledArea: 1.46, localArea: 0.895, stretchedRadius: 0.6, coiledRadius: 1.77 },
  ...{ elongation: 0.798, meanTurns: 7.67, mostTurns: 14 },
  ...{ siteOutwardness: 0.849, siteCrowding: 3.45, siteTurns: 6.15, siteStrength: 2.45, siteCount: 2.87 },
  ...{ nearPartners: 5.8, middlePartners: 1.74, farPartners: 1.67, ringsInReach: 2.68, greaseInReach: 1.75 },
  ...{ foldToPartner: 1.94, foldToRing: 2.88 },
  ...{ density: 0.64, atomDensity: 0.639, hydrogens: 0.801, rotors: 1.72, rings: 1.02, macrocyclic: 1.32 },
  ...{ aromatic: 3.82, alicyclic: 2.97, branches: 0.795, methylenes: 0.894, methyls: 3.3, alkenes: 1.36 },
  ...{ alcohols: 1.1, ethers: 1.2, amines: 0.822, amides: 2.81, sulfonyls: 1.04, nitrogen: 0.783, oxygen: 3.46 },
  ...{ fluorine: 1.84, phosphorus: 1.86, donors: 0.784, bases: 4.32, basicity: 3.43 },
};
const AXES = Object.entries(LENGTH_SCALES) as [keyof Descriptors, number][];

/** Where an ion lies among the others. Ions of one chemical class, size and adduct lie close together. */
export function positionOf(descriptors: Descriptors): Float64Array {
  return Float64Array.from(AXES, ([name, length]) => descriptors[name] / length);
}

export function squaredDistance(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let axis = 0; axis < a.length; axis++) {
    const step = a[axis]! - b[axis]!;
    total += step * step;
  }
  return total;
}

/** How alike the position and each centre are, from 1 down to 0: Matérn's covariance of order 3/2. */
export function likenesses(position: Float64Array, centres: readonly Float64Array[]): Float64Array {
  const values = new Float64Array(centres.length);
  for (let index = 0; index < centres.length; index++) {
    const distance = Math.sqrt(3 * squaredDistance(position, centres[index]!));
    values[index] = (1 + distance) * Math.exp(-distance);
  }
  return values;
}
