import type { Gas, PairParameters } from '@ccsflow/chem';
import { uffWells } from './uff.ts';

/** A well's depth and a size, in the units in which the gas's values were published. */
type Row = readonly [depth: number, size: number];

interface GasPotentials {
  /** mobcal-shm's table. */
  classic: Record<string, Row>;
  /** What Campuzano et al. (Anal. Chem. 2012, 84, 1026) and the Bush laboratory changed in it, or added. */
  campuzano: Record<string, Row>;
  toPair(row: Row): PairParameters;
  /** For an element that is in neither table, and that has this well in UFF. */
  estimate(element: string, uffWell: Row): { row: Row; how: string };
}

/** Campuzano's rule for turning UFF's values into N2 parameters. */
const UFF_SCALE = 0.93;

// prettier-ignore
export const gasPotentials: Record<Gas, GasPotentials> = {
  // Rows are UFF-style D (kcal/mol) and x (Å), which are mixed with those of a nitrogen atom.
  N2: {
    classic: {
      H: [0.0189, 1.2409], C: [0.0977, 3.5814], N: [0.0828, 4.392], O: [0.0558, 3.255], F: [0.0465, 3.1285],
      Na: [0.03, 2.983], Si: [0.402, 4.295], P: [0.305, 4.147], S: [0.274, 4.035], Cl: [0.0465, 3.1285],
      Fe: [0.013, 2.912],
    },
    campuzano: {
      Li: [0.025, 2.451], K: [0.0326, 3.5456], Cl: [0.2111, 3.6707], Br: [0.2334, 3.8957], I: [0.3153, 4.185],
    },
    toPair: ([depth, size]) => ({
      epsilon: 43.52993 * Math.sqrt(0.069 * depth),
      sigma: 0.890898718 * Math.sqrt(3.66 * size),
    }),
    estimate: (_, [depth, size]) => ({ row: [UFF_SCALE * depth, UFF_SCALE * size], how: 'an estimate from UFF' }),
  },
  // Rows are ε (meV) and σ (Å).
  He: {
    classic: {
      H: [0.65, 2.38], C: [1.34, 3.043], N: [1.34, 3.043], O: [1.34, 3.043], F: [2.47, 3.01465], Na: [0.0278, 3.5369],
      Si: [1.35, 3.5], P: [6.31, 3.47085], S: [1.35, 3.5], Cl: [2.47, 3.01465], Fe: [1.35, 3.5],
    },
    campuzano: {
      H: [0.6175, 2.261], C: [1.3266, 3.0126], N: [1.474, 3.3473], O: [1.072, 2.4344], F: [1.072, 2.4344],
      P: [10.58, 3.3176], Cl: [7.8742, 3.1576], Br: [8.7067, 3.3512], I: [11.759, 3.6],
    },
    toPair: ([epsilon, sigma]) => ({ epsilon, sigma }),
    estimate: (element, uffWell) => scaledFromNearest(gasPotentials.He, element, uffWell),
  },
};

/** Scales the listed element nearest in atomic number, by the ratio that UFF's geometric mixing rule gives. */
function scaledFromNearest(gas: GasPotentials, element: string, [uffDepth, uffSize]: Row): { row: Row; how: string } {
  const listed = { ...gas.classic, ...gas.campuzano };
  const order = Object.keys(uffWells);
  const gap = (other: string): number => Math.abs(order.indexOf(other) - order.indexOf(element));
  const nearest = Object.keys(listed).reduce((best, other) => (gap(other) < gap(best) ? other : best));
  const [depth, size] = listed[nearest]!;
  const [nearestUffDepth, nearestUffSize] = uffWells[nearest]!;
  return {
    row: [depth * Math.sqrt(uffDepth / nearestUffDepth), size * Math.sqrt(uffSize / nearestUffSize)],
    how: `an estimate, scaled from ${nearest} by UFF`,
  };
}
