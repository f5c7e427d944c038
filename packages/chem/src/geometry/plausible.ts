import { neighbours, type Connectivity } from '../graph/graph.ts';
import { chiralVolume, stereocentre } from '../graph/stereo.ts';
import type { Vector } from '../molecule.ts';
import { stretchOf } from './bonds.ts';

/** Whether the coordinates lie in a plane of constant x, y or z, as a drawing's do. */
export function isDrawing(coordinates: readonly Vector[]): boolean {
  return [0, 1, 2].some((axis) => coordinates.every((point) => Math.abs(point[axis]! - coordinates[0]![axis]!) < 1e-3));
}

/** False for a drawing, for all-zero coordinates, and for bonds or carbons of an impossible shape. */
export function isRealGeometry(skeleton: Connectivity, coordinates: Vector[]): boolean {
  if (isDrawing(coordinates)) return false;
  const isFlat = (around: number[], atom: number) =>
    skeleton.elements[atom] === 'C' &&
    around.length === 4 &&
    [around, around.slice(1)].every(
      (three) => Math.abs(chiralVolume(stereocentre(atom, three, true), coordinates)) < 0.1,
    );
  return hasRealBonds(skeleton, coordinates) && !neighbours(skeleton).some(isFlat);
}

export function hasRealBonds({ elements, bonds }: Connectivity, coordinates: Vector[]): boolean {
  const stretch = stretchOf({ elements, coordinates });
  return bonds.every(([a, b]) => stretch(a, b) > 0.7 && stretch(a, b) < 1.35);
}

/** Programs lay a planar molecule in a plane of constant z too. Unlike a drawing, it has hydrogens at their real distance. */
export function isFlatMolecule(skeleton: Connectivity, coordinates: Vector[]): boolean {
  const stretch = stretchOf({ elements: skeleton.elements, coordinates });
  return (
    skeleton.elements.includes('H') &&
    skeleton.bonds.every(([a, b]) => stretch(a, b) > 0.75 && stretch(a, b) < 1.12) &&
    neighbours(skeleton).every((around) => around.length < 4)
  );
}
