import type { Vector } from '@ccsflow/chem';
import { fragments, neighbours } from '@ccsflow/chem/graph';
import type { Model } from '../model.ts';
import { listMoves, type Random } from './moves.ts';
import { Pairs, squaredDistance } from './pairs.ts';
import { anneal, temper } from './tempering.ts';
import { BOLTZMANN } from './walker.ts';

const SWEEPS = 600;
const MOST_MEMBERS = 10;
const MOST_TEMPERED_FREEDOMS = 27;
const BINDING_ELEMENTS = new Set(['N', 'O', 'S', 'F', 'Cl']);

export interface Request {
  model: Model;
  temperature: number;
  effort: number;
  seed: number;
}

export interface Ensemble {
  lowest: Vector[];
  geometries: Vector[][];
}

export function drawEnsemble({ model: { molecule, minima, terms }, temperature, effort, seed }: Request): Ensemble {
  const adjacent = neighbours(molecule);
  const [host, ...loose] = fragments(adjacent).sort((a, b) => b.length - a.length) as [number[], ...number[][]];
  const starts = minima.map(({ coordinates, kcal }) => ({ x: Float64Array.from(coordinates.flat()), energy: kcal }));
  const moves = terms ? listMoves(adjacent, terms.rotors, loose) : [];
  if (!terms || moves.length === 0) {
    const lowest = Math.min(...starts.map(({ energy }) => energy));
    const copies = (energy: number) => Math.round(100 * Math.exp((lowest - energy) / (BOLTZMANN * temperature)));
    const population = starts.flatMap(({ x, energy }) => Array<Float64Array>(copies(energy)).fill(x));
    const count = Math.min(MOST_MEMBERS, 2 * new Set(population).size - 1);
    return { lowest: minima[0]!.coordinates, geometries: represent(population, count) };
  }

  const pairs = new Pairs(molecule.elements, adjacent, terms);
  const plain = new Pairs(molecule.elements, adjacent, terms, true);
  for (const start of starts) start.energy += pairs.total(start.x) - plain.total(start.x);
  const polar = host.filter((atom) => BINDING_ELEMENTS.has(molecule.elements[atom]!));
  const guests = [...new Set(moves.filter(({ rotor }) => !rotor))];
  const landscape = { pairs, moves, guests, anchors: polar.length > 0 ? polar : host, random: seeded(seed) };

  // Turning a methyl or hydroxyl group hardly changes the shape.
  const isBranched = (atom: number) => adjacent[atom]!.filter((next) => molecule.elements[next] !== 'H').length > 1;
  const freedoms = terms.rotors.filter(({ bond }) => bond.every(isBranched)).length + loose.length;
  const draw = freedoms > MOST_TEMPERED_FREEDOMS ? anneal : temper;
  const { snapshots, lowest } = draw(landscape, starts, temperature, SWEEPS * effort);
  const count = Math.min(MOST_MEMBERS, Math.min(3, minima.length) + freedoms + Math.min(2, freedoms));
  return { lowest: toVectors(lowest), geometries: represent(snapshots, count) };
}

/** The middle one of each of `count` equal classes of size. A few of these average like many random ones. */
function represent(population: Float64Array[], count: number): Vector[][] {
  const ranked = population.map((x) => ({ x, overlap: overlap(x) })).sort((a, b) => b.overlap - a.overlap);
  return Array.from({ length: count }, (_, k) => toVectors(ranked[Math.floor(((k + 0.5) / count) * ranked.length)]!.x));
}

/** How much the atoms shadow each other. Over all views, two atoms overlap as the inverse square of their distance. */
function overlap(x: Float64Array): number {
  let total = 0;
  for (let i = 0; i < x.length / 3; i++) for (let j = 0; j < i; j++) total += 1 / (squaredDistance(x, i, j) + 16);
  return total;
}

function toVectors(x: Float64Array): Vector[] {
  const rounded = (index: number) => Math.round(x[index]! * 1e3) / 1e3 + 0;
  return Array.from({ length: x.length / 3 }, (_, i) => [rounded(3 * i), rounded(3 * i + 1), rounded(3 * i + 2)]);
}

/** Uniform on (0, 1): a Weyl sequence through an integer hash. */
function seeded(seed: number): Random {
  const state = Int32Array.of(Math.imul(seed, 0x2c1b3c6d));
  return () => {
    let bits = (state[0] = (state[0]! + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (((bits ^ (bits >>> 16)) >>> 0) + 0.5) / 2 ** 32;
  };
}
