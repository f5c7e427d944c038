// What the rest of a molecule does to a new charge through space: it folds round it, or repels it. In kJ/mol.
import { distance } from '../vector.ts';
import { bondDistances } from '../graph/graph.ts';
import { COULOMB_CONSTANT, KJ_PER_KCAL } from '../units.ts';
import { diminishingSum } from './acidity.ts';
import type { Surroundings } from '../graph/surroundings.ts';

/** A hydrogen bond from a protonated group to one of these, or from one of these to an anion. */
const HYDROGEN_BOND = { toCarbonylOrAmine: 25, toOtherOxygen: 12, fromHydroxyl: 30, fromNitrogen: 18 };
const MOST_BONDS_TO_ANION = 3;
/** In bonds. At the least, the hydrogen bond closes a ring of five atoms, and is bent and half as strong. */
const NEAREST_PARTNER = 3;
const FURTHEST_PARTNER = 10;
/** With this many free bonds between them, two groups can meet round a ring. */
const FREE_BONDS_ROUND_RING = 5;

const PERMITTIVITY = 2.2;
/** Ångström. */
const CLOSEST_CHARGES = 4;
/** For a charge in another part of a complex. */
const BONDS_TO_OTHER_PART = 8;

/** The nitrogens and oxygens that can fold back onto `start`, each with how many bonds away it is. */
function withinReach(near: Surroundings, start: number): [atom: number, steps: number][] {
  const ringBonds = new Int8Array(near.atoms.length);
  const partners: [number, number][] = [];
  near.walk(start, FURTHEST_PARTNER, (atom, steps, from) => {
    const inRings = ringBonds[from]! + Number(near.isRingBond(from, atom));
    ringBonds[atom] = inRings;
    const canFold = inRings <= 1 || steps - inRings >= FREE_BONDS_ROUND_RING;
    if (canFold && steps >= NEAREST_PARTNER && near.is(atom, 'N', 'O')) partners.push([atom, steps]);
  });
  return partners;
}

function hydrogenBonds(near: Surroundings, atom: number, most: number, strength: (partner: number) => number): number {
  const bonds = withinReach(near, atom).map(([other, steps]) => strength(other) / (steps === NEAREST_PARTNER ? 2 : 1));
  return diminishingSum(bonds.sort((a, b) => b - a).slice(0, most));
}

/** What hydrogen bonds within the ion add when `atom` is protonated. */
export function solvationOfCation(near: Surroundings, atom: number): number {
  if (near.is(atom, 'C')) return 0;
  return hydrogenBonds(near, atom, near.hydrogens(atom).length + 1, (partner) => {
    if (near.charge(partner) > 0) return 0;
    if (near.is(partner, 'N')) return near.isAcylated(partner) ? 0 : HYDROGEN_BOND.toCarbonylOrAmine;
    return near.piBonds(partner) > 0 ? HYDROGEN_BOND.toCarbonylOrAmine : HYDROGEN_BOND.toOtherOxygen;
  });
}

/** What hydrogen bonds within the ion add when `atom` is deprotonated. */
export function solvationOfAnion(near: Surroundings, atom: number): number {
  if (near.is(atom, 'C')) return 0;
  return hydrogenBonds(near, atom, near.is(atom, 'O') ? MOST_BONDS_TO_ANION : 1, (partner) => {
    if (near.hydrogens(partner).length === 0) return 0;
    return near.is(partner, 'O') ? HYDROGEN_BOND.fromHydroxyl : HYDROGEN_BOND.fromNitrogen;
  });
}

/** Ångström between atoms so many bonds apart: a short chain is straight, and a long one coils. */
function usualDistance(bonds: number): number {
  return Math.min(1 + 1.1 * bonds, 3.5 * Math.sqrt(bonds));
}

/** Gives the energy of a positive charge on an atom, among the charges that are there already. */
export function electricPotential(near: Surroundings): (atom: number) => number {
  const { coordinates } = near.molecule;
  const sources = near.atoms
    .filter((source) => near.netCharge(source) !== 0)
    .map((source) => ({ source, steps: bondDistances(near.adjacent, source) }));
  const coulomb = (COULOMB_CONSTANT * KJ_PER_KCAL) / PERMITTIVITY;
  return (atom) => {
    let energy = 0;
    for (const { source, steps } of sources.filter((other) => other.source !== atom)) {
      const apart = coordinates
        ? distance(coordinates[atom]!, coordinates[source]!)
        : usualDistance(steps.get(atom) ?? BONDS_TO_OTHER_PART);
      energy += (coulomb * near.charge(source)) / Math.max(apart, CLOSEST_CHARGES);
    }
    return energy;
  };
}
