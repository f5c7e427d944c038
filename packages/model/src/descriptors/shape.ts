import type { Graph } from './graph.ts';

/** cm³/mol. Sizes are logarithms of a ratio to this. */
export const TYPICAL_VOLUME = 200;
/** Å². At this squared distance an atom hides half as much of another as when they coincide. */
const SHADING_REACH = 6;
/** Å². Only bonded and next neighbours lie within this squared distance. */
const BRANCHING_REACH = 12;
/** So many free bonds halve the squared distance between a chain's ends, on average. */
const PERSISTENCE = 3;

/** What stands in for a geometry: distances along the bonds, once stretched and once as a random coil. */
export interface Shape {
  descriptors: ReturnType<typeof descriptorsOf>;
  /** Ångström between the furthest atoms, when stretched. */
  diameter: number;
  /** For each atom, the logarithm of its distance from the others over the usual one. */
  outwardness: number[];
  /** For each atom, the volume that shades it. */
  crowding: number[];
}

/** Sums over all atoms. An area adds up each atom's share of the volume that shades it. */
interface Totals {
  stretchedArea: number;
  coiledArea: number;
  localArea: number;
  stretchedSquares: number;
  coiledSquares: number;
  turns: number;
  mostTurns: number;
  diameter: number;
}

export function shapeOf({ volumes, volume, paths: { count, lengths, turns } }: Graph): Shape {
  const totals: Totals = {
    ...{ stretchedArea: 0, coiledArea: 0, localArea: 0 },
    ...{ stretchedSquares: 1, coiledSquares: 1, turns: 0, mostTurns: 0, diameter: 0 },
  };
  const squares: number[] = [];
  const crowding: number[] = [];
  for (const [atom, own] of volumes.entries()) {
    let stretched = own;
    let coiled = own;
    let local = own;
    let meanSquare = 0;
    for (let other = 0; other < count; other++) {
      if (other === atom) continue;
      const length = lengths[atom * count + other]! + 0.2;
      const free = turns[atom * count + other]!;
      const square = length * length;
      const coiledSquare = square / (1 + free / PERSISTENCE);
      const bulk = volumes[other]!;
      const pairShare = (own * bulk) / (volume * volume);
      stretched += bulk / (1 + square / SHADING_REACH);
      coiled += bulk / (1 + coiledSquare / SHADING_REACH);
      if (square < 12 * BRANCHING_REACH) local += bulk * Math.exp(-square / BRANCHING_REACH);
      meanSquare += (bulk * square) / volume;
      totals.stretchedSquares += pairShare * square;
      totals.coiledSquares += pairShare * coiledSquare;
      totals.turns += pairShare * free;
      totals.mostTurns = Math.max(totals.mostTurns, free);
      totals.diameter = Math.max(totals.diameter, length);
    }
    totals.stretchedArea += own / stretched;
    totals.coiledArea += own / coiled;
    totals.localArea += own / local;
    squares.push(meanSquare + 1);
    crowding.push(stretched);
  }
  return {
    descriptors: descriptorsOf(totals, Math.log(volume / TYPICAL_VOLUME)),
    diameter: totals.diameter,
    outwardness: squares.map((square) => Math.log(square / totals.stretchedSquares) / 2),
    crowding,
  };
}

/** Each is freed of its usual growth with size, so that it tells of shape alone. */
function descriptorsOf(totals: Totals, size: number) {
  return {
    stretchedArea: Math.log(totals.stretchedArea) - 0.67 * size,
    coiledArea: Math.log(totals.coiledArea / totals.stretchedArea),
    localArea: Math.log(totals.localArea) - size,
    stretchedRadius: Math.log(totals.stretchedSquares) / 2 - 0.55 * size,
    coiledRadius: Math.log(totals.coiledSquares / totals.stretchedSquares) / 2,
    elongation: Math.log((totals.diameter + 2) / Math.sqrt(totals.stretchedSquares)),
    meanTurns: Math.log1p(totals.turns),
    mostTurns: Math.log1p(totals.mostTurns),
  };
}
