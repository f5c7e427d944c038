import type { Geometry, Topology } from '../../model.ts';

/** An XYZ file with all that `ccsflow ccs` needs: the charge in its comment, and partial charges in a fifth column. */
export function xyzOf(
  { elements, charge }: Topology,
  { coordinates, charges = [] }: Geometry,
  comment: string,
): string {
  const lines = elements.map((element, atom) => {
    const numbers = [...coordinates.slice(3 * atom, 3 * atom + 3), ...charges.slice(atom, atom + 1)];
    return element.padEnd(2) + numbers.map((value) => value.toFixed(4).padStart(11)).join('');
  });
  return [elements.length, `charge=${charge} ${comment.trim().replace(/\s+/g, ' ')}`, ...lines, ''].join('\n');
}
