// How long to search, and with how many walkers. bench/search measures what these choices cost and achieve.
import { fragments, neighbours, type Molecule } from '@ccsflow/backend-kit';
import type { Terms } from './forcefield/terms.ts';
import type { Plan } from './kernel/jobs.ts';
import { cornersOf, rotorsOf } from './kernel/moves.ts';

/** One for each lane of an AVX2 register. */
const REPLICAS = 8;
const MOVES = { weakest: 0.15, sweeps: 2, steps: 6 };
/** The standard error of the mean size at which a search stops, as a share of it. */
const TOLERANCE = 0.0035;
/** The longest search of an ion of TYPICAL_ATOMS atoms, in rounds. */
const MOST_ROUNDS = 800;
const TYPICAL_ATOMS = 50;

/** About how many ways the shape can change. Turning a methyl or a hydroxyl group does not count. */
export function freedomsOf(molecule: Molecule, terms: Terms): number {
  const adjacent = neighbours(molecule);
  const isBranched = (atom: number) => adjacent[atom]!.filter((next) => molecule.elements[next] !== 'H').length > 1;
  const rotors = rotorsOf(molecule, adjacent, terms).filter((bond) => bond.every(isBranched));
  return rotors.length + Math.ceil(cornersOf(adjacent, terms).length / 3) + 2 * (fragments(adjacent).length - 1);
}

/** A short cooling of independent walkers. */
export function foldPlan(freedoms: number, effort: number, seed: number): Plan {
  const rounds = Math.ceil(effort * Math.min(60, 10 + 4 * freedoms));
  const length = { leastRounds: rounds, mostRounds: rounds, tolerance: 0, members: 0 };
  return { seed, kelvin: 300, replicas: REPLICAS, rungs: 1, ...MOVES, ...length };
}

export interface Wishes {
  temperature: number;
  effort: number;
  seed: number;
  members?: number;
}

export function samplePlan(atoms: number, freedoms: number, { temperature, effort, seed, members }: Wishes): Plan {
  const rungs = freedoms <= 1 ? 2 : freedoms <= 4 ? 3 : 4;
  // A small ion's rounds cost far less than its trajectories, so it gets more than it needs.
  const cheapRounds = 80 * Math.min(2.5, (TYPICAL_ATOMS / atoms) ** 2);
  const leastRounds = Math.ceil(effort * Math.max(cheapRounds, Math.min(100, 30 + 6 * freedoms)));
  // A round costs about the square of the atoms, so a large ion gets fewer rounds and yet more time.
  const affordable = MOST_ROUNDS * Math.min(1, TYPICAL_ATOMS / atoms) ** 1.5;
  const mostRounds = Math.max(leastRounds, Math.ceil(effort * affordable));
  return {
    ...{ seed, kelvin: temperature, replicas: REPLICAS, rungs, ...MOVES },
    ...{ leastRounds, mostRounds, tolerance: TOLERANCE / Math.sqrt(effort) },
    members: members ?? Math.ceil(Math.min(12, 8 + freedoms) * Math.sqrt(Math.max(1, effort))),
  };
}
