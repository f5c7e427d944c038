import { findElement } from '../elements.ts';
import { neighbours } from '../graph/graph.ts';
import type { Molecule } from '../molecule.ts';
import type { AtomKind } from '../parameter-table.ts';
import type { Atoms } from './bonds.ts';
import { touchingAtoms } from './faults.ts';

/**
 * How each atom meets the gas, where that differs from the usual atom of its element. Only the atoms' connections count,
 * so a geometry has the same kinds with its bonds as without them.
 */
export function atomKinds(molecule: Atoms & Pick<Molecule, 'bonds'>): (AtomKind | 'graphitic C' | undefined)[] {
  const { elements } = molecule;
  const touching = molecule.bonds.length > 0 ? neighbours(molecule) : touchingAtoms(molecule);
  const adjacent = touching.map((around) => around.filter((atom) => !findElement(elements[atom]!)?.metal));
  const isPlanarCarbon = (atom: number) => elements[atom] === 'C' && adjacent[atom]!.length < 4;
  const isTerminalOxygen = (atom: number) => elements[atom] === 'O' && adjacent[atom]!.length === 1;
  const isGraphitic = graphiticTest(elements, adjacent);

  return elements.map((element, atom) => {
    const host = adjacent[atom]![0];
    if (host === undefined) return undefined;
    if (isPlanarCarbon(atom)) return isGraphitic(atom) ? 'graphitic C' : 'planar C';
    if (isTerminalOxygen(atom)) return adjacent[host]!.filter(isTerminalOxygen).length > 1 ? 'paired O' : 'terminal O';
    if (element !== 'H') return undefined;
    if (isPlanarCarbon(host)) return 'H on planar C';
    return elements[host] === 'O' ? 'H on O' : undefined;
  });
}

/**
 * Finds the carbons inside a sheet or a cage, from coronene up. They meet the gas bare, where nearly every carbon of an
 * organic ion lies beside a hydrogen.
 */
function graphiticTest(elements: readonly string[], adjacent: readonly number[][]): (atom: number) => boolean {
  const withNeighbours = (has: (atom: number) => boolean) => (atom: number) => has(atom) && adjacent[atom]!.every(has);
  const amongCarbons = withNeighbours((atom) => elements[atom] === 'C');
  const isInner = withNeighbours((atom) => adjacent[atom]!.length === 3 && amongCarbons(atom));
  return (atom) => isInner(atom) && adjacent[atom]!.filter(isInner).length >= 2;
}
