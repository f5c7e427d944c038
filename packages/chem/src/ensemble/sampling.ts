import { mean, sum } from 'd3-array';
import type { Molecule, Sampling, Vector } from '../molecule.ts';

/** Å. Rounding the coordinates to hundredths moves the radius by less. */
const SAME_RADIUS = 0.005;

/** Of the atoms' positions, without their masses, in Å. */
export function radiusOfGyration(coordinates: readonly Vector[]): number {
  const squaredSpread = (axis: number) => {
    const centre = mean(coordinates, (point) => point[axis])!;
    return mean(coordinates, (point) => (point[axis]! - centre) ** 2)!;
  };
  return Number(Math.sqrt(sum([0, 1, 2], squaredSpread)).toFixed(4));
}

/** A member's stamp, as long as it is true. A script may have moved the atoms and kept it. */
export function samplingOf({ sampling, coordinates }: Molecule): Sampling | undefined {
  if (sampling?.radius === undefined || !coordinates) return sampling;
  if (Math.abs(radiusOfGyration(coordinates) - sampling.radius) <= SAME_RADIUS) return sampling;
  return { method: `${sampling.method} with its atoms moved afterwards`, settings: sampling.settings };
}
