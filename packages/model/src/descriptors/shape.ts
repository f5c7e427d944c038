import { sum } from 'd3-array';
import type { Graph } from './graph.ts';

/** cm³/mol. Sizes are logarithms of a ratio to this. */
export const TYPICAL_VOLUME = 200;
/** Å². At this squared distance an atom hides half as much of another as when they coincide. */
const SHADING_REACH = 6;
/** Å². Only bonded and next neighbours lie within this squared distance. */
const BRANCHING_REACH = 12;
/** Of `stretchedRadius`. Three molecules in four have less. */
const USUAL_RADIUS = 1.9;
/** So many free bonds halve the squared distance between a chain's ends, on average. */
const PERSISTENCE = 3;

/** What stands in for a geometry: distances along the bonds, once stretched and once as a random coil. */
export interface Shape {
  descriptors: Record<
    `${'stretched' | 'coiled'}${'Area' | 'Radius'}` | 'localArea' | 'rodLikeness' | 'elongation' | 'meanTurns',
    number
  >;
  /** Ångström between the furthest atoms, when stretched. */
  diameter: number;
  /** For each atom, the logarithm of its distance from the others over the usual one. */
  outwardness: number[];
  /** For each atom, the volume that shades it. */
  crowding: number[];
}

export function shapeOf({ atoms, volumes, volume, paths: { count, lengths, turns } }: Graph): Shape {
  // For each atom, the volume that shades it, starting with its own.
  const [stretched, coiled, local] = [[...volumes], [...volumes], [...volumes]];
  const squares = volumes.map(() => 1);
  let [stretchedSquares, coiledSquares, meanTurns, diameter] = [1, 1, 0, 0];
  for (let atom = 0; atom < count; atom++) {
    for (let other = 0; other < count; other++) {
      if (other === atom) continue;
      const length = lengths[atom * count + other]! + 0.2;
      const free = turns[atom * count + other]!;
      const square = length * length;
      const coiledSquare = square / (1 + free / PERSISTENCE);
      const bulk = volumes[other]!;
      const pairShare = (volumes[atom]! * bulk) / (volume * volume);
      stretched[atom]! += bulk / (1 + square / SHADING_REACH);
      coiled[atom]! += bulk / (1 + coiledSquare / SHADING_REACH);
      // A Gaussian, near enough, at a fraction of its cost.
      const nearness = Math.max(0, 1 - square / (8 * BRANCHING_REACH));
      const fourth = nearness * nearness * nearness * nearness;
      local[atom]! += bulk * fourth * fourth;
      squares[atom]! += (bulk * square) / volume;
      stretchedSquares += pairShare * square;
      coiledSquares += pairShare * coiledSquare;
      meanTurns += pairShare * free;
      if (length > diameter) diameter = length;
    }
  }
  // An area adds up each atom's share of the volume that shades it.
  const logArea = (shading: number[]) => Math.log(sum(volumes, (own, atom) => own / shading[atom]!));
  const size = Math.log(volume / TYPICAL_VOLUME);
  const stretchedRadius = Math.log(stretchedSquares) / 2 - 0.55 * size;
  const unsaturated = atoms.filter(({ piBonds }) => piBonds > 0).length / count;
  return {
    // Each is freed of its usual growth with size, so that it tells of shape alone.
    descriptors: {
      stretchedArea: logArea(stretched) - 0.67 * size,
      coiledArea: logArea(coiled) - logArea(stretched),
      localArea: logArea(local) - size,
      stretchedRadius,
      // A long conjugated molecule stays stretched, however its bonds turn.
      rodLikeness: Math.max(0, stretchedRadius - USUAL_RADIUS) * unsaturated ** 2,
      coiledRadius: Math.log(coiledSquares / stretchedSquares) / 2,
      elongation: Math.log((diameter + 2) / Math.sqrt(stretchedSquares)),
      meanTurns: Math.log1p(meanTurns),
    },
    diameter,
    outwardness: squares.map((square) => Math.log(square / stretchedSquares) / 2),
    crowding: stretched,
  };
}
