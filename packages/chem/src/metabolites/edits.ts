// The steps that metabolism takes. All but `withoutAlkyl` and `withoutHydrogens` leave the parent's atoms their numbers.
import { sum } from 'd3-array';
import { lowestMultiplicity } from '../composition.ts';
import { addHydrogen, removeAtoms, shiftBondOrder } from '../graph/edit.ts';
import { bondDistances, neighbours, type Bond } from '../graph/graph.ts';
import { isPlainHydrogen, withStereo, type Stereocentre } from '../graph/stereo.ts';
import type { Molecule } from '../molecule.ts';
import { inWrittenOrder } from '../smiles/read.ts';

function hydrogenOn(molecule: Molecule, atom: number): number {
  return neighbours(molecule)[atom]!.findLast((other) => isPlainHydrogen(molecule, other))!;
}

/** Puts a group, written as SMILES from its joining atom, in the place of a hydrogen, and so keeps any configuration. */
export function substituted(molecule: Molecule, atom: number, smiles: string): Molecule {
  // The chlorine stands for the parent's atom.
  const group = inWrittenOrder(`Cl${smiles}`);
  const hydrogen = hydrogenOn(molecule, atom);
  const placed = (own: number): number => [atom, hydrogen][own] ?? molecule.elements.length + own - 2;
  const joined = <Value>(ofParent: Value[], ofGroup: Value[]): Value[] =>
    ofParent.with(hydrogen, ofGroup[1]!).concat(ofGroup.slice(2));
  const elements = joined(molecule.elements, group.elements);
  const charge = molecule.charge + sum(group.formalCharges);
  const bonds = group.bonds
    .filter(([a, b]) => a > 0 && b > 0)
    .map(([a, b, order]): Bond => [placed(a), placed(b), order]);
  const centres = (group.stereocentres ?? []).map((centre) => centre.map(placed) as Stereocentre);
  const product = {
    ...molecule,
    elements,
    bonds: [...molecule.bonds, ...bonds],
    formalCharges: joined(molecule.formalCharges, group.formalCharges),
    charge,
    multiplicity: lowestMultiplicity(elements, charge),
    isotopes: elements.map((_, at) => molecule.isotopes?.[at] ?? 0),
  };
  return withStereo(product, {
    stereocentres: [...(molecule.stereocentres ?? []), ...centres],
    stereobonds: molecule.stereobonds ?? [],
  });
}

/** Adds a hydrogen to each end of a double bond. */
export function saturated(molecule: Molecule, a: number, b: number): Molecule {
  const stereobonds = molecule.stereobonds?.filter(({ atoms }) => atoms[1] !== a && atoms[2] !== a) ?? [];
  const single = withStereo(shiftBondOrder(molecule, a, b, -1), {
    stereocentres: molecule.stereocentres ?? [],
    stereobonds,
  });
  return addHydrogen(addHydrogen(single, a), b);
}

/** Takes a hydrogen from each of two atoms, and raises the order of the bond between them, or makes one. */
export function withoutHydrogens(molecule: Molecule, a: number, b: number): Molecule {
  const joined = neighbours(molecule)[a]!.includes(b)
    ? shiftBondOrder(molecule, a, b, 1)
    : { ...molecule, bonds: [...molecule.bonds, [a, b, 1] as Bond] };
  return removeAtoms(joined, [hydrogenOn(molecule, a), hydrogenOn(molecule, b)]);
}

/** Puts a hydrogen in the place of `carbon` and all that lies beyond it, as seen from `atom`. */
export function withoutAlkyl(molecule: Molecule, atom: number, carbon: number): Molecule {
  const cut = neighbours(molecule).map((around) => around.filter((other) => other !== atom));
  const beyond = [...bondDistances(cut, carbon).keys()].slice(1);
  const capped = {
    ...molecule,
    elements: molecule.elements.with(carbon, 'H'),
    isotopes: molecule.isotopes?.with(carbon, 0),
  };
  return removeAtoms(capped, beyond);
}
