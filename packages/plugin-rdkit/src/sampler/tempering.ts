import { BOLTZMANN, Walker, type Landscape } from './walker.ts';

/** Kelvin. Hot enough to break a salt bridge and turn an ester. */
const HOTTEST = 1300;
const RUNGS = 5;
const ROUNDS = 300;
const SETTLING_ROUNDS = 75;
/** Kcal/mol above the best, within which a start's ring shape stays in the running. */
const RING_WINDOW = 3;

export interface Start {
  x: Float64Array;
  energy: number;
}

export interface Samples {
  snapshots: Float64Array[];
  lowest: Float64Array;
}

/** Samples at `kelvin` by parallel tempering, with about `sweeps` tries of each move on each rung. */
export function temper(landscape: Landscape, starts: Start[], kelvin: number, sweeps: number): Samples {
  const hottest = Math.max(HOTTEST, 2 * kelvin);
  const ladder = Array.from({ length: RUNGS }, (_, rung) => kelvin * (hottest / kelvin) ** (rung / (RUNGS - 1)));

  // Rings are rigid here. Their shapes can be compared only after the chains on them have relaxed.
  const annealed = starts.map(({ x, energy }) => {
    const walker = new Walker(landscape, x, energy);
    const given = walker.copy();
    cool(walker, hottest, sweeps / Math.max(4, starts.length));
    return given.energy < walker.energy ? given : walker;
  });
  annealed.sort((a, b) => a.energy - b.energy);
  const contenders = annealed.filter(({ energy }) => energy <= annealed[0]!.energy + RING_WINDOW);
  const walkers = ladder.map((_, rung) => contenders[rung % contenders.length]!.copy());

  const snapshots: Float64Array[] = [];
  let best: Start = { x: annealed[0]!.x, energy: Infinity };
  for (let round = 0; round < ROUNDS; round++) {
    const settling = round < SETTLING_ROUNDS;
    walkers.forEach((walker, rung) => walker.walk(sweeps / ROUNDS, ladder[rung]!, settling || rung === RUNGS - 1));
    for (let rung = round % 2; rung + 1 < RUNGS; rung += 2) {
      const [cold, hot] = [walkers[rung]!, walkers[rung + 1]!];
      const gain = ((cold.energy - hot.energy) * (1 / ladder[rung]! - 1 / ladder[rung + 1]!)) / BOLTZMANN;
      if (Math.log(landscape.random()) < gain) [walkers[rung], walkers[rung + 1]] = [hot, cold];
    }
    if (settling) continue;
    const snapshot = { x: walkers[0]!.x.slice(), energy: walkers[0]!.energy };
    snapshots.push(snapshot.x);
    if (snapshot.energy < best.energy) best = snapshot;
  }
  const quenched = new Walker(landscape, best.x, best.energy);
  cool(quenched, kelvin / 2, sweeps / 6);
  return { snapshots, lowest: (quenched.energy < annealed[0]!.energy ? quenched : annealed[0]!).x };
}

/**
 * Samples by cooling separate walkers to `kelvin`, for the same work as `temper`. A very flexible ion does not reach
 * equilibrium either way, and then many folds, each a little too loose, average better than one fold does.
 */
export function anneal(landscape: Landscape, starts: Start[], kelvin: number, sweeps: number): Samples {
  const stages = 20;
  const walkers = Array.from({ length: 2 * RUNGS }, (_, number) => {
    const { x, energy } = starts[number % starts.length]!;
    const walker = new Walker(landscape, x, energy);
    walker.walk(sweeps / 2 / stages, HOTTEST, true);
    for (let stage = 1; stage < stages; stage++) {
      walker.walk(sweeps / 2 / stages, kelvin * 2 ** Math.max(0, 1 - stage / (stages - 5)), true);
    }
    return walker;
  });
  const quenched = walkers.reduce((best, walker) => (walker.energy < best.energy ? walker : best)).copy();
  cool(quenched, kelvin / 2, sweeps / 6);
  return { snapshots: walkers.map(({ x }) => x), lowest: quenched.x };
}

/** Cools from `kelvin` to almost nothing. */
function cool(walker: Walker, kelvin: number, sweeps: number): void {
  const stages = 12;
  for (let stage = 0; stage < stages; stage++) walker.walk(sweeps / stages, kelvin * 0.7 ** stage, true);
}
