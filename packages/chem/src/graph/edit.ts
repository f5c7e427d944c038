import { sum } from 'd3-array';
import { lowestMultiplicity } from '../composition.ts';
import type { Molecule, Vector } from '../molecule.ts';
import { neighbours, type Bond } from './graph.ts';
import { areCis, isPositive, stereocentre, withStereo, type Stereobond } from './stereo.ts';

/** The molecule without what was computed for its present atoms and geometry. */
export function withoutResults(molecule: Molecule): Molecule {
  const { energy, partialCharges, sampling, ...rest } = molecule;
  return rest;
}

/**
 * The molecule made of these atoms, in this order. Bonds and configurations are written in one normal form, and a
 * configuration is dropped when its atom loses a neighbour. The total charge follows the formal charges.
 */
export function pickAtoms(molecule: Molecule, atoms: readonly number[]): Molecule {
  const place = molecule.elements.map(() => -1);
  atoms.forEach((atom, index) => (place[atom] = index));
  const to = (atom: number) => place[atom]!;
  const isKept = (atom: number) => place[atom]! >= 0;
  const pick = <T>(values: readonly T[]) => atoms.map((atom) => values[atom]!);
  const adjacent = molecule.stereocentres || molecule.stereobonds ? neighbours(molecule) : [];
  const around = (atom: number) => adjacent[atom]!.sort((a, b) => to(a) - to(b));
  const intact = (atom: number) => isKept(atom) && adjacent[atom]!.every(isKept);

  const bonds = molecule.bonds
    .filter((bond) => isKept(bond[0]) && isKept(bond[1]))
    .map(([a, b, order]): Bond => [Math.min(to(a), to(b)), Math.max(to(a), to(b)), order])
    .sort((x, y) => x[0] - y[0] || x[1] - y[1]);
  const stereocentres = (molecule.stereocentres ?? [])
    .filter(([centre]) => intact(centre))
    .map((old) => stereocentre(to(old[0]), around(old[0]).map(to), isPositive(old, around(old[0]))))
    .sort((x, y) => x[0] - y[0]);
  const stereobonds = (molecule.stereobonds ?? [])
    .filter(({ atoms: [, b, c] }) => intact(b) && intact(c))
    .map((old): Stereobond => {
      const [, b, c] = old.atoms;
      const [a, d] = [around(b).find((atom) => atom !== c)!, around(c).find((atom) => atom !== b)!];
      const chain: Stereobond['atoms'] = to(b) < to(c) ? [to(a), to(b), to(c), to(d)] : [to(d), to(c), to(b), to(a)];
      return { atoms: chain, cis: areCis(old, a, d) };
    })
    .sort((x, y) => x.atoms[1] - y.atoms[1]);

  const elements = pick(molecule.elements);
  const formalCharges = pick(molecule.formalCharges);
  const charge = molecule.charge - sum(molecule.formalCharges) + sum(formalCharges);
  const whole = atoms.length === molecule.elements.length;
  const isotopes = molecule.isotopes && pick(molecule.isotopes);
  const picked = {
    elements,
    bonds,
    formalCharges,
    charge,
    multiplicity: whole ? molecule.multiplicity : lowestMultiplicity(elements, charge),
    ...(isotopes?.some(Boolean) && { isotopes }),
  };
  return {
    ...withStereo(picked, { stereocentres, stereobonds }),
    ...(molecule.coordinates && { coordinates: pick(molecule.coordinates) }),
  };
}

export function removeAtoms(molecule: Molecule, removed: readonly number[]): Molecule {
  return pickAtoms(
    molecule,
    [...molecule.elements.keys()].filter((atom) => !removed.includes(atom)),
  );
}

/** Changes one atom's formal charge, and the total with it. */
export function shiftCharge(molecule: Molecule, atom: number, change: number): Molecule {
  const charge = molecule.charge + change;
  const formalCharges = molecule.formalCharges.with(atom, molecule.formalCharges[atom]! + change);
  return { ...molecule, formalCharges, charge, multiplicity: lowestMultiplicity(molecule.elements, charge) };
}

export function shiftBondOrder(molecule: Molecule, a: number, b: number, change: number): Molecule {
  const bonds = molecule.bonds.map((bond): Bond =>
    (bond[0] === a && bond[1] === b) || (bond[0] === b && bond[1] === a) ? [bond[0], bond[1], bond[2] + change] : bond,
  );
  return { ...molecule, bonds };
}

/** Appends a hydrogen atom. Without a `position` the molecule loses its coordinates. */
export function addHydrogen(molecule: Molecule, atom: number, position?: Vector): Molecule {
  const { coordinates, ...rest } = molecule;
  const elements = [...molecule.elements, 'H'];
  return {
    ...rest,
    elements,
    bonds: [...molecule.bonds, [atom, molecule.elements.length, 1]],
    formalCharges: [...molecule.formalCharges, 0],
    multiplicity: lowestMultiplicity(elements, molecule.charge),
    ...(molecule.isotopes && { isotopes: [...molecule.isotopes, 0] }),
    ...(coordinates && position && { coordinates: [...coordinates, position] }),
  };
}

/** Both molecules as one, with the atoms of `second` after those of `first` and no bond between them. */
export function combine(first: Molecule, second: Molecule): Molecule {
  const offset = first.elements.length;
  const shifted = <T extends number[]>(atoms: T) => atoms.map((atom) => atom + offset) as T;
  const labels = (molecule: Molecule) => molecule.isotopes ?? molecule.elements.map(() => 0);
  const elements = [...first.elements, ...second.elements];
  const charge = first.charge + second.charge;
  const both: Molecule = {
    elements,
    bonds: [...first.bonds, ...second.bonds.map(([a, b, order]): Bond => [a + offset, b + offset, order])],
    formalCharges: [...first.formalCharges, ...second.formalCharges],
    charge,
    multiplicity: lowestMultiplicity(elements, charge),
    ...((first.isotopes || second.isotopes) && { isotopes: [...labels(first), ...labels(second)] }),
    ...(first.coordinates && second.coordinates && { coordinates: [...first.coordinates, ...second.coordinates] }),
  };
  return withStereo(both, {
    stereocentres: [...(first.stereocentres ?? []), ...(second.stereocentres ?? []).map(shifted)],
    stereobonds: [
      ...(first.stereobonds ?? []),
      ...(second.stereobonds ?? []).map(({ atoms, cis }) => ({ atoms: shifted(atoms), cis })),
    ],
  });
}
