import type { Descriptors } from '../graph/profile.ts';

/**
 * The change in each descriptor that makes two ions about half as alike. They maximise the marginal likelihood of two
 * fifths of the small ions' skeletons. Those of ammonium and further charges, which are rare there, are judgements.
 */
const LENGTH_SCALES: Record<keyof Descriptors, number> = {
  ...{ size: 1.67, growth: 1.45, negative: 1.49, furtherCharges: 2, furtherMolecules: 1.99, attachedCation: 5.08 },
  ...{ cationRadius: 1.29, ammonium: 3, attachedAnion: 3.66, watersLost: 2.35, otherLoss: 2.16 },
  ...{ stretchedArea: 2.04, coiledArea: 1.13, localArea: 1.03, stretchedRadius: 1.14, coiledRadius: 1.73 },
  ...{ elongation: 1.86, meanTurns: 7.48, mostTurns: 11 },
  ...{ siteOutwardness: 2.2, siteCrowding: 4.86, siteTurns: 2.52, siteStrength: 7.42, siteCount: 7.09 },
  ...{ nearPartners: 8.91, middlePartners: 4.85, farPartners: 5.4, ringsInReach: 7.15, greaseInReach: 4.39 },
  ...{ foldToPartner: 4.05, foldToRing: 4.05 },
  ...{ density: 0.86, atomDensity: 2.34, hydrogens: 4.87, rotors: 3.34, rings: 1.09, macrocyclic: 1.94 },
  ...{ aromatic: 7.29, alicyclic: 5.69, branches: 2.19, methylenes: 2.81, methyls: 3.33, alkenes: 2.16 },
  ...{ alcohols: 2.05, ethers: 2.23, amines: 2.8, amides: 5.35, sulfonyls: 1.12, nitrogen: 4.25, oxygen: 4.53 },
  ...{ fluorine: 3.68, phosphorus: 2.29, donors: 0.68, bases: 5.33, basicity: 13.9 },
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
