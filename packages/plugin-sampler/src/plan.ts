// How long to search, and with how many walkers. bench/search measures what these choices cost and achieve.
import { fragments, neighbours, type Molecule } from '@ccsflow/backend-kit';
import type { Terms } from './forcefield/terms.ts';
import type { Plan } from './kernel/jobs.ts';
import { cornersOf, rotorsOf } from './kernel/moves.ts';

/** Of dynamics, in each round. */
const STEPS = 12;
/** The standard error of the mean size at which a short search stops, and a long one, as a share of that size. */
const TOLERANCE = { first: 0.0027, last: 0.005 };
/** The shortest and the longest search of an ion of TYPICAL_ATOMS atoms. */
const ROUNDS = { least: 45, most: 2500 };
const TYPICAL_ATOMS = 50;
/** At any effort: one round to settle, and one to keep. */
const FEWEST_ROUNDS = 2;
/** The charges of a larger ion are computed in pieces, and hardly depend on its fold. */
const MOST_ATOMS_TO_FOLD_FOR_CHARGES = 100;
/** A larger ion would not converge in any affordable time, so its longest search falls steeply to the shortest. */
const MOST_ATOMS_TO_CONVERGE = 85;
/** A minor site has at most half the weight of a peak that it shares, and so a quarter of its variance. */
const MINOR_TOLERANCE = 1.5;
const LARGE_ERROR = 0.007;
const MOST_LEEWAY = 2.5;

/** About how many ways the shape can change. Turning a methyl or a hydroxyl group does not count. */
export function freedomsOf(molecule: Molecule, terms: Terms): number {
  const adjacent = neighbours(molecule);
  const isBranched = (atom: number) => adjacent[atom]!.filter((next) => molecule.elements[next] !== 'H').length > 1;
  const rotors = rotorsOf(molecule, adjacent, terms).filter((bond) => bond.every(isBranched));
  return rotors.length + Math.ceil(cornersOf(adjacent, terms).length / 3) + 2 * (fragments(adjacent).length - 1);
}

export interface FoldWishes {
  effort: number;
  seed: number;
  alone: boolean;
}

/** A short cooling of independent walkers. `alone` is a site whose energy will be compared with no other's. */
export function foldPlan(atoms: number, freedoms: number, { effort, seed, alone }: FoldWishes): Plan {
  const mostRounds = alone && atoms > MOST_ATOMS_TO_FOLD_FOR_CHARGES ? 3 : 30;
  const rounds = Math.ceil(effort * Math.min(mostRounds, 5 + 2 * freedoms));
  return {
    seed,
    kelvin: 300,
    replicas: 8,
    rungs: 1,
    weakest: 0.3,
    steps: STEPS,
    leastRounds: rounds,
    mostRounds: rounds,
    tolerance: 0,
    lastTolerance: 0,
    members: 0,
    minimise: true,
  };
}

export interface Wishes {
  temperature: number;
  effort: number;
  seed: number;
  members?: number;
  minimise?: boolean;
  minor?: boolean | undefined;
}

export function samplePlan(atoms: number, freedoms: number, wishes: Wishes): Plan {
  const { temperature, effort, seed, members, minimise = false, minor } = wishes;
  const smallness = TYPICAL_ATOMS / atoms;
  const isRigid = freedoms <= 1;
  // A small ion's rounds cost far less than its trajectories, so it gets more than it needs.
  const shortest = effort * ROUNDS.least * Math.min(2, Math.max(1, smallness)) * (isRigid ? 0.4 : 1);
  const leastRounds = Math.max(FEWEST_ROUNDS, Math.ceil(shortest));
  // A round costs the square of the atoms.
  const affordable = Math.min(1, smallness) ** 2 * Math.min(1, MOST_ATOMS_TO_CONVERGE / atoms) ** 8;
  const mostRounds = Math.ceil(effort * ROUNDS.most * affordable * (minor ? 0.5 : 1));
  const looseness = (minor ? MINOR_TOLERANCE : 1) / Math.sqrt(effort);
  return {
    seed,
    kelvin: temperature,
    // Sixteen walkers fill the widest vector. A longer search gains more than a wider one, or a hotter ladder.
    replicas: isRigid ? 8 : 4,
    rungs: isRigid ? 2 : 4,
    weakest: isRigid ? 0.6 : 0.45,
    steps: STEPS,
    leastRounds,
    mostRounds: Math.max(leastRounds, mostRounds),
    tolerance: TOLERANCE.first * looseness,
    lastTolerance: TOLERANCE.last * looseness,
    members: members ?? Math.ceil(Math.min(12, 8 + freedoms) * Math.sqrt(Math.max(1, effort))),
    minimise,
  };
}

/** Precise trajectories are wasted on a site that weighs little, or whose search has left a far larger error. */
export function leewayOf(searchError: number, minor = false): number {
  return Math.min(MOST_LEEWAY, Math.max(minor ? MINOR_TOLERANCE : 1, searchError / LARGE_ERROR));
}
