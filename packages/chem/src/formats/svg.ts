import { canonicalise } from '../graph/canonical.ts';
import type { Molecule } from '../molecule.ts';
import { layOut } from './layout.ts';

export interface DrawingOptions {
  width?: number;
  height?: number;
  /** The element's id, which must differ between the drawings on one page. */
  id?: string;
}

/** A 2D drawing with wedges and charges. */
export function toSvg(molecule: Molecule, { width = 300, height = 200, id = 'molecule' }: DrawingOptions = {}): string {
  const plain = { suppressChiralText: true, suppressCIPParity: true, suppressESR: true, noStereoProblem: true };
  return layOut(canonicalise(molecule)).drawing.toSVG(width, height, id, plain);
}
