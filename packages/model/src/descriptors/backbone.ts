import { neighbours, type Molecule } from '@ccsflow/chem';
import { ringNeighbours, smallestRing, valences } from '@ccsflow/chem/graph';

/** An atom other than hydrogen. */
export interface HeavyAtom {
  element: string;
  hydrogens: number;
  piBonds: number;
  /** A formal charge that is not one half of a dipole such as a nitro group. */
  charge: number;
  /** The size of its smallest ring, or 0. */
  ring: number;
  aromatic: boolean;
  links: Link[];
}

export interface Link {
  to: number;
  order: number;
  /** The size of the smallest ring through the bond, or 0. */
  ring: number;
}

/** A molecule's heavy atoms, numbered afresh. */
export type Backbone = HeavyAtom[];

export function backboneOf(molecule: Molecule): Backbone {
  const { elements, formalCharges, bonds } = molecule;
  const adjacent = neighbours(molecule);
  const valence = valences(molecule);
  const heavy = [...elements.keys()].filter((atom) => elements[atom] !== 'H');
  const numberOf = new Map(heavy.map((atom, number) => [atom, number]));
  const atoms = heavy.map((atom): HeavyAtom => {
    const around = adjacent[atom]!;
    const isDipole = around.some((other) => formalCharges[other]! * formalCharges[atom]! < 0);
    return {
      element: elements[atom]!,
      hydrogens: around.filter((other) => elements[other] === 'H').length,
      piBonds: valence[atom]! - around.length,
      charge: isDipole ? 0 : formalCharges[atom]!,
      ring: 0,
      aromatic: false,
      links: [],
    };
  });
  for (const [first, second, order] of bonds) {
    const [a, b] = [numberOf.get(first), numberOf.get(second)];
    if (a === undefined || b === undefined) continue;
    atoms[a]!.links.push({ to: b, order, ring: 0 });
    atoms[b]!.links.push({ to: a, order, ring: 0 });
  }
  markRings(atoms);
  return atoms;
}

function markRings(atoms: Backbone): void {
  const cyclic = ringNeighbours(atoms.map(({ links }) => links.map(({ to }) => to)));
  const isConjugated = ({ piBonds, element }: HeavyAtom) => piBonds > 0 || ['N', 'O', 'S'].includes(element);
  for (const [a, around] of cyclic.entries()) {
    for (const b of around.filter((other) => other > a)) {
      const members = smallestRing(cyclic, a, b)!.map((member) => atoms[member]!);
      const size = members.length;
      for (const [end, other] of [
        [a, b],
        [b, a],
      ] as const) {
        const atom = atoms[end]!;
        atom.links.find(({ to }) => to === other)!.ring = size;
        atom.ring = Math.min(atom.ring || size, size);
        atom.aromatic ||= (size === 5 || size === 6) && members.every(isConjugated);
      }
    }
  }
}
