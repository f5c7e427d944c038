// MMFF94 types a whole molecule or none of it. So the atoms that it lacks are cut out, the bonds to them are closed with
// carbon caps, and the terms of that stand-in are carried back to the real atoms.
import { element } from '@ccsflow/backend-kit';
import type { Skeleton, Terms } from './terms.ts';

export interface StandIn extends Skeleton {
  /** The real atom that each one stands for; -1 for a hydrogen that only fills a valence. */
  originals: number[];
  /** The real atom that takes over each one's partial charge. */
  chargeOwners: number[];
  /** For each real atom, the one whose size it takes. */
  lookalikes: number[];
}

interface Lookalike {
  symbol: string;
  charge: number;
  hydrogens: number;
}

export function standInFor(molecule: Skeleton, foreign: ReadonlySet<number>): StandIn {
  const standIn: StandIn = {
    elements: [],
    formalCharges: [],
    bonds: [],
    originals: [],
    chargeOwners: [],
    lookalikes: [],
  };
  const addAtom = (symbol: string, charge: number, original: number, chargeOwner: number): number => {
    standIn.formalCharges.push(charge);
    standIn.originals.push(original);
    standIn.chargeOwners.push(chargeOwner);
    return standIn.elements.push(symbol) - 1;
  };
  const addHydride = ({ symbol, charge, hydrogens }: Lookalike, original: number, chargeOwner: number): number => {
    const atom = addAtom(symbol, charge, original, chargeOwner);
    for (let count = 0; count < hydrogens; count++) standIn.bonds.push([atom, addAtom('H', 0, -1, chargeOwner), 1]);
    return atom;
  };

  standIn.lookalikes = molecule.elements.map((symbol, atom) =>
    foreign.has(atom)
      ? addHydride(lookalikeOf(symbol, molecule.formalCharges[atom]!), -1, -1)
      : addAtom(symbol, molecule.formalCharges[atom]!, atom, atom),
  );
  for (const [a, b, order] of molecule.bonds) {
    if (foreign.has(a) && foreign.has(b)) continue;
    const [first, second] = [a, b].map((atom) =>
      foreign.has(atom)
        ? addHydride({ symbol: 'C', charge: 0, hydrogens: 4 - order }, atom, atom)
        : standIn.lookalikes[atom]!,
    );
    standIn.bonds.push([first!, second!, order]);
  }
  return standIn;
}

/** A small species that MMFF94 knows, whose central atom is of about the same size. */
function lookalikeOf(symbol: string, charge: number): Lookalike {
  const { metal, covalentRadius } = element(symbol);
  if (metal && charge > 0) return { symbol: covalentRadius > 1.8 ? 'K' : 'Na', charge: 1, hydrogens: 0 };
  if (symbol === 'H') return { symbol: 'Li', charge: 1, hydrogens: 0 };
  return covalentRadius > 1 ? { symbol: 'S', charge: 0, hydrogens: 2 } : { symbol: 'C', charge: 0, hydrogens: 4 };
}

/** The stand-in's terms for the real atoms. Those centred on a foreign atom, and its bonds, are still missing. */
export function carryBack(molecule: Skeleton, foreign: ReadonlySet<number>, standIn: StandIn, terms: Terms): Terms {
  const ownCharges = molecule.formalCharges.map((charge, atom) => (foreign.has(atom) ? charge : 0));
  const gathered = (values: number[]): number[] => {
    const sums = [...ownCharges];
    standIn.chargeOwners.forEach((owner, atom) => owner >= 0 && (sums[owner]! += values[atom]!));
    return sums;
  };
  /** `inner` are the positions in a term that must not be a foreign atom's. */
  const real = <Term extends { atoms: number[] }>(list: Term[], inner: number[]): Term[] =>
    list
      .map((term) => ({ ...term, atoms: term.atoms.map((atom) => standIn.originals[atom]!) }))
      .filter(({ atoms }) => !atoms.includes(-1) && new Set(atoms).size === atoms.length)
      .filter(({ atoms }) => inner.every((position) => !foreign.has(atoms[position]!)));
  return {
    kinds: standIn.lookalikes.map((atom) => terms.kinds[atom]!),
    charges: gathered(terms.charges),
    ionicCharges: gathered(terms.ionicCharges),
    contacts: terms.contacts,
    bonds: real(terms.bonds, [0, 1]),
    angles: real(terms.angles, [1]),
    bends: real(terms.bends, [1]),
    torsions: real(terms.torsions, [1, 2]),
  };
}
