// The length scales are near the greatest marginal likelihood of the tuning skeletons' small ions, and so are the widths
// in proportion to each other. Their common factor, and that of the noise, were chosen by cross-validation.
import { createHash } from 'node:crypto';
import type { Family, LengthScales, Profile } from '@ccsflow/model/parts';

/** The standard deviations of the smooth part and of each family's weights before any data, as logarithms. */
export type Widths = { smooth: number } & Partial<Record<Family, number>>;

const hashOf = (skeleton: string): number => createHash('sha256').update(skeleton).digest().readUInt32BE();

/** Three in five. The priors and the gas potential are fitted to no others. */
export function isTuningSkeleton(skeleton: string): boolean {
  return hashOf(skeleton) % 5 < 3;
}

/** The first tenth in the order of `measuredIons`. The sampler's weights are fitted to no others. */
export function isSamplerSkeleton(skeleton: string): boolean {
  return hashOf(skeleton) < 2 ** 32 / 10;
}

// prettier-ignore
export const GRAPH_WIDTHS: Widths = {
  smooth: 0.036, trend: 0.3, adduct: 0.002, environment: 0.0063, binding: 0.0053,
  pair: 0.024, loop: 0.012, reach: 0.0071, site: 0.0027,
};

/** The physics explains most of what the graph does, so its residual has narrower priors. */
// prettier-ignore
export const RESIDUAL_WIDTHS: Widths = {
  smooth: 0.016, trend: 0.03, adduct: 0.003, environment: 0.004, binding: 0.003, pair: 0.008, loop: 0.01,
  reach: 0.002, site: 0.0014,
};

// prettier-ignore
export const GRAPH_LENGTHS: LengthScales = {
  rodLikeness: 0.4,
  polarisation: 0.4, size: 1.3, growth: 2, negative: 1.8, furtherCharges: 0.65, furtherMolecules: 2.3,
  attachedCation: 2, cationRadius: 1.2, ammonium: 2.5, attachedAnion: 4.1, watersLost: 1.5, hasNoCarrier: 4.2,
  otherLoss: 1.5, stretchedArea: 1.5, coiledArea: 1.6, localArea: 0.93, stretchedRadius: 0.56, coiledRadius: 1.5,
  elongation: 1, meanTurns: 7.7, siteOutwardness: 1.1, siteCrowding: 3.7, siteTurns: 5.6, nearPartners: 6.9,
  middlePartners: 1.6, farPartners: 1.9, ringsInReach: 3.4, greaseInReach: 1.4, foldToPartner: 1.9, foldToRing: 3.3,
  siteStrength: 2.7, siteCount: 3.7, repulsion: 2, chargeOutwardness: 1.5, weakestSite: 6, density: 0.58,
  atomDensity: 0.6, hydrogens: 1.1, rotors: 1.5, rings: 1.2, fused: 1.9, macrocyclic: 1.5, aromatic: 3.7,
  alicyclic: 2.9, branches: 0.87, methylenes: 0.98, methyls: 3.9, alkenes: 1.6, alkynes: 1.8, alcohols: 1.6,
  ethers: 1.4, amines: 0.68, amides: 3.6, sulfonyls: 0.98, nitrogen: 0.94, oxygen: 3.1, fluorine: 1.7,
  heavyHalogens: 1.8, phosphorus: 1.7, donors: 0.92, bases: 6.2, basicity: 4.4,
};

// prettier-ignore
export const RESIDUAL_LENGTHS: LengthScales = {
  polarisation: 0.4, size: 1.2, growth: 2.5, negative: 1.3, furtherCharges: 0.88, furtherMolecules: 3.1,
  attachedCation: 2.2, cationRadius: 1.1, ammonium: 2.5, attachedAnion: 1.1, watersLost: 1.4, hasNoCarrier: 4.6,
  otherLoss: 2.2, stretchedArea: 1.5, coiledArea: 1, localArea: 0.91, stretchedRadius: 0.55, coiledRadius: 1,
  elongation: 0.89, meanTurns: 6.5, siteOutwardness: 1.4, siteCrowding: 3.2, siteTurns: 4.9, nearPartners: 3.5,
  middlePartners: 2.2, farPartners: 2.8, ringsInReach: 4.8, greaseInReach: 2.7, foldToPartner: 1.8, foldToRing: 4.2,
  siteStrength: 2.6, siteCount: 4, repulsion: 2, chargeOutwardness: 1.5, weakestSite: 6, density: 0.69,
  atomDensity: 0.54, hydrogens: 1.1, rotors: 1.5, rings: 1.4, fused: 1.5, macrocyclic: 1.2, aromatic: 4.7,
  alicyclic: 3.9, branches: 1.6, methylenes: 1.1, methyls: 3.4, alkenes: 1, alkynes: 1.5, alcohols: 0.91, ethers: 2,
  amines: 0.57, amides: 4.3, sulfonyls: 0.98, nitrogen: 0.95, oxygen: 1.1, fluorine: 2.5, heavyHalogens: 2.6,
  phosphorus: 1.3, donors: 0.71, bases: 3.4, basicity: 5,
};

/** As logarithms: the scatter between laboratories, and the least that no graph explains of an ion. */
const NOISE = { measurement: 0.0052, ion: 0.0046 };

/** The scale of an ion's residual. Attached cations, water losses and a charge on a loose end scatter most. */
export function noiseOf({ descriptors }: Profile): number {
  const { meanTurns, siteTurns, attachedCation, watersLost, donors } = descriptors;
  const excess = 0.8 * siteTurns - 1.15 * meanTurns + 0.8 * attachedCation + 0.6 * Math.min(1, watersLost) + 2 * donors;
  return Math.hypot(NOISE.measurement, NOISE.ion * Math.exp(Math.max(0, excess)));
}
