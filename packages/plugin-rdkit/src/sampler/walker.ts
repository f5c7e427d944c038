import { applyMove, torsionEnergy, type Move, type Random } from './moves.ts';
import { squaredDistance, type Pairs } from './pairs.ts';

/** Kcal/mol/K. */
export const BOLTZMANN = 0.0019872043;
/** Å². A fragment further than 4.5 Å from everything else has evaporated, and the ion would be another. */
const ATTACHED = 20;

/** What all the walkers of one structure share. */
export interface Landscape {
  pairs: Pairs;
  moves: Move[];
  /** The moves of the loose fragments, once each. */
  guests: Move[];
  anchors: number[];
  random: Random;
}

/** One Metropolis chain. It remembers each pair's energy, so that a move computes only the new ones. */
export class Walker {
  readonly x: Float64Array;
  /** Kcal/mol. */
  energy: number;
  readonly #landscape: Landscape;
  readonly #known: Float64Array;
  readonly #trial: Float64Array;
  readonly #before: Float64Array;

  constructor(landscape: Landscape, x: Float64Array, energy: number) {
    const { pairs } = (this.#landscape = landscape);
    this.x = x.slice();
    this.energy = energy;
    this.#before = x.slice();
    this.#known = new Float64Array(pairs.size ** 2);
    this.#trial = new Float64Array(pairs.size ** 2);
    pairs.total(x, this.#known);
  }

  copy(): Walker {
    return new Walker(this.#landscape, this.x, this.energy);
  }

  /** Tries each move `sweeps` times on average. */
  walk(sweeps: number, kelvin: number, exploring: boolean): void {
    const { moves, random } = this.#landscape;
    for (let left = Math.ceil(sweeps * moves.length); left > 0; left--) {
      this.#attempt(moves[Math.floor(random() * moves.length)]!, -BOLTZMANN * kelvin * Math.log(random()), exploring);
    }
  }

  #attempt(move: Move, allowance: number, exploring: boolean): void {
    const { pairs, anchors, random, guests } = this.#landscape;
    const { x } = this;
    this.#before.set(x);
    applyMove(x, move, anchors, exploring, random);
    let change = pairs.between(x, move.moving, move.fixed, this.#trial);
    if (change < Infinity) {
      change -= this.#knownEnergy(move);
      if (move.rotor) change += torsionEnergy(x, move.rotor) - torsionEnergy(this.#before, move.rotor);
    }
    if (change < allowance && guests.every((guest) => this.#isAttached(guest))) {
      this.energy += change;
      this.#remember(move);
    } else {
      x.set(this.#before);
    }
  }

  #knownEnergy({ moving, fixed }: Move): number {
    const known = this.#known;
    let total = 0;
    for (let a = 0; a < moving.length; a++) {
      const row = moving[a]! * this.#landscape.pairs.size;
      for (let b = 0; b < fixed.length; b++) total += known[row + fixed[b]!]!;
    }
    return total;
  }

  #remember({ moving, fixed }: Move): void {
    const { size } = this.#landscape.pairs;
    const known = this.#known;
    const trial = this.#trial;
    for (let a = 0, part = 0; a < moving.length; a++) {
      const i = moving[a]!;
      for (let b = 0; b < fixed.length; b++) known[i * size + fixed[b]!] = known[fixed[b]! * size + i] = trial[part++]!;
    }
  }

  #isAttached({ moving, fixed }: Move): boolean {
    return moving.some((i) => fixed.some((j) => squaredDistance(this.x, i, j) < ATTACHED));
  }
}
