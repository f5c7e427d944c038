import { neighbours, touchingAtoms, type Atoms, type Molecule } from '@ccsflow/backend-kit';

/**
 * The carbons inside a sheet or a cage, from coronene up. They meet the gas bare, where nearly every carbon of an
 * organic ion lies beside a hydrogen.
 */
export function graphiticAtoms(molecule: Atoms & Pick<Molecule, 'bonds'>): Set<number> {
  const { elements } = molecule;
  const adjacent = molecule.bonds.length > 0 ? neighbours(molecule) : touchingAtoms(molecule);
  const withNeighbours = (has: (atom: number) => boolean) => (atom: number) => has(atom) && adjacent[atom]!.every(has);
  const amongCarbons = withNeighbours((atom) => elements[atom] === 'C');
  const isInner = withNeighbours((atom) => adjacent[atom]!.length === 3 && amongCarbons(atom));
  return new Set([...elements.keys()].filter((atom) => isInner(atom) && adjacent[atom]!.filter(isInner).length >= 2));
}
