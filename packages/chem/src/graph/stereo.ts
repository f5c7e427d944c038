import { cross, direction, dot, torsionCosine } from '../vector.ts';
import type { Molecule, Vector } from '../molecule.ts';
import { findBond, neighbours, smallestRing, type Neighbours } from './graph.ts';

export type Stereocentre = NonNullable<Molecule['stereocentres']>[number];
export type Stereobond = NonNullable<Molecule['stereobonds']>[number];
export interface Stereo {
  stereocentres: Stereocentre[];
  stereobonds: Stereobond[];
}

/** Whether the first three of `order`, which lists all the centre's neighbours, span a positive volume. */
export function isPositive(centre: Stereocentre, order: readonly number[]): boolean {
  const places = order.map((atom) => (centre.includes(atom) ? centre.indexOf(atom) : centre.length));
  let swaps = 0;
  for (let later = 1; later < places.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) if (places[earlier]! > places[later]!) swaps++;
  }
  return swaps % 2 === 0;
}

export function stereocentre(centre: number, [a, b, c]: readonly number[], positive: boolean): Stereocentre {
  return positive ? [centre, a!, b!, c!] : [centre, a!, c!, b!];
}

/** Whether `first` and `last`, substituents at the bond's two ends, lie on the same side. */
export function areCis({ atoms, cis }: Stereobond, first: number, last: number): boolean {
  return cis === ((atoms[0] === first) === (atoms[3] === last));
}

/** About ±0.77 for an ideal tetrahedron, and 0 for a flat centre. */
export function chiralVolume([centre, ...around]: Stereocentre, coordinates: readonly Vector[]): number {
  const [a, b, c] = around.map((atom) => direction(coordinates[centre]!, coordinates[atom]!));
  return dot(a!, cross(b!, c!));
}

export function isCis([a, b, c, d]: Stereobond['atoms'], coordinates: readonly Vector[]): boolean {
  return torsionCosine(coordinates[a]!, coordinates[b]!, coordinates[c]!, coordinates[d]!) > 0;
}

export function isPlainHydrogen(
  { elements, isotopes }: Pick<Molecule, 'elements' | 'isotopes'>,
  atom: number,
): boolean {
  return elements[atom] === 'H' && !isotopes?.[atom];
}

/** Whether the atom keeps a configuration. Amines invert, and so do ammonium ions and phosphates by moving a proton. */
function canBeCentre(molecule: Molecule, adjacent: Neighbours, atom: number): boolean {
  const { elements } = molecule;
  const around = adjacent[atom]!;
  const hydrogens = around.filter((other) => isPlainHydrogen(molecule, other)).length;
  if (elements[atom] === 'C' || elements[atom] === 'Si') return around.length === 4 && hydrogens < 2;
  if (hydrogens > 0) return false;
  if (elements[atom] === 'N' || elements[atom] === 'B') return around.length === 4;
  if (!['P', 'S', 'As', 'Se'].includes(elements[atom]!) || around.length < 3 || around.length > 4) return false;
  const terminal = around.filter(
    (other) => elements[other] === 'O' && adjacent[other]!.every((next) => next === atom || elements[next] === 'H'),
  );
  return terminal.length < 2;
}

/** Whether a double bond b=c can be E or Z. That of an NH imine does not last. */
function canBeStereobond(molecule: Molecule, adjacent: Neighbours, b: number, c: number): boolean {
  const substituted = (end: number, partner: number) => {
    const others = adjacent[end]!.filter((other) => other !== partner);
    const bent =
      molecule.elements[end] === 'N' && others.length === 1 && findBond(molecule.bonds, end, others[0]!)![2] === 1;
    const trigonal = bent || others.length === 2;
    return (
      ['C', 'N'].includes(molecule.elements[end]!) && trigonal && others.some((o) => !isPlainHydrogen(molecule, o))
    );
  };
  return substituted(b, c) && substituted(c, b) && !smallestRing(adjacent, b, c, 7);
}

/** Every centre and double bond that could have a configuration, with the one that `coordinates` give it, if any. */
export function possibleStereo(molecule: Molecule, coordinates?: readonly Vector[]): Stereo {
  const adjacent = neighbours(molecule);
  const stereocentres = [...adjacent.keys()]
    .filter((atom) => canBeCentre(molecule, adjacent, atom))
    .map((atom) => {
      const centre = stereocentre(atom, adjacent[atom]!, true);
      return stereocentre(atom, adjacent[atom]!, !coordinates || chiralVolume(centre, coordinates) > 0);
    });
  const stereobonds = molecule.bonds
    .filter(([b, c, order]) => order === 2 && canBeStereobond(molecule, adjacent, b, c))
    .map(([b, c]) => {
      const atoms: Stereobond['atoms'] = [adjacent[b]!.find((a) => a !== c)!, b, c, adjacent[c]!.find((d) => d !== b)!];
      return { atoms, cis: coordinates !== undefined && isCis(atoms, coordinates) };
    });
  return { stereocentres, stereobonds };
}

/** Empty lists are left out, so that equal molecules have equal JSON. */
export function withStereo(molecule: Molecule, stereo: Stereo): Molecule {
  const { stereocentres, stereobonds, ...rest } = molecule;
  return {
    ...rest,
    ...(stereo.stereocentres.length > 0 && { stereocentres: stereo.stereocentres }),
    ...(stereo.stereobonds.length > 0 && { stereobonds: stereo.stereobonds }),
  };
}

/** Drops the configurations that the molecule's bonds no longer support. */
export function withValidStereo(molecule: Molecule): Molecule {
  const adjacent = molecule.stereocentres?.length || molecule.stereobonds?.length ? neighbours(molecule) : [];
  const joined = (a: number, b: number) => adjacent[a]!.includes(b);
  const isDouble = (a: number, b: number) => findBond(molecule.bonds, a, b)?.[2] === 2;
  return withStereo(molecule, {
    stereocentres: (molecule.stereocentres ?? []).filter(
      ([centre, ...around]) => canBeCentre(molecule, adjacent, centre) && around.every((atom) => joined(centre, atom)),
    ),
    stereobonds: (molecule.stereobonds ?? []).filter(
      ({ atoms: [a, b, c, d] }) =>
        isDouble(b, c) && joined(a, b) && joined(c, d) && canBeStereobond(molecule, adjacent, b, c),
    ),
  });
}

/** The other enantiomer, with the same atom numbers. Energies and charges hold for both. */
export function mirrorImage(molecule: Molecule): Molecule {
  const { stereocentres, coordinates } = molecule;
  return {
    ...molecule,
    ...(stereocentres && { stereocentres: stereocentres.map(([o, a, b, c]): Stereocentre => [o, a, c, b]) }),
    ...(coordinates && { coordinates: coordinates.map(([x, y, z]): Vector => [0 - x, y, z]) }),
  };
}
