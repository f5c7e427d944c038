import { Molecule as Ocl } from 'openchemlib';
import { element } from '../elements.ts';
import { neighbours, valences } from '../graph/graph.ts';
import { areCis, isPlainHydrogen, isCis, isPositive, possibleStereo } from '../graph/stereo.ts';
import type { Molecule, Vector } from '../molecule.ts';
import type { ConnectionTable, TableBond } from './connection-table.ts';

// OpenChemLib states a parity for the neighbours in ascending order, with an implicit hydrogen or lone pair last.
const POSITIVE = Ocl.cAtomParity2;
const NEGATIVE = Ocl.cAtomParity1;
const CIS = Ocl.cBondParityZor2;
const TRANS = Ocl.cBondParityEor1;

/** The molecule laid out in two dimensions, with wedges and implicit hydrogens. `atoms` are those drawn. */
export function layOut(molecule: Molecule): { drawing: Ocl; atoms: number[] } {
  const { elements } = molecule;
  const adjacent = neighbours(molecule);
  const implicit = (atom: number) => {
    const host = adjacent[atom]!.length === 1 ? elements[adjacent[atom]![0]!]! : 'H';
    return isPlainHydrogen(molecule, atom) && host !== 'H' && !element(host).metal;
  };
  const atoms = [...elements.keys()].filter((atom) => !implicit(atom));
  const place = new Map(atoms.map((atom, index) => [atom, index]));
  const drawing = new Ocl(atoms.length, molecule.bonds.length + 1);
  for (const [index, atom] of atoms.entries()) {
    drawing.addAtom(element(elements[atom]!).atomicNumber);
    drawing.setAtomCharge(index, molecule.formalCharges[atom]!);
    drawing.setAtomMass(index, molecule.isotopes?.[atom] ?? 0);
  }
  const types = [Ocl.cBondTypeSingle, Ocl.cBondTypeDouble, Ocl.cBondTypeTriple];
  for (const [a, b, order] of molecule.bonds) {
    if (place.has(a) && place.has(b))
      drawing.setBondType(drawing.addBond(place.get(a)!, place.get(b)!), types[order - 1]!);
  }

  const valence = valences(molecule);
  const missing = atoms.map(
    (atom, index) => drawing.getImplicitHydrogens(index) - adjacent[atom]!.filter(implicit).length,
  );
  for (const [index, atom] of atoms.entries()) {
    if (missing[index] === 1) drawing.setAtomRadical(index, Ocl.cAtomRadicalStateD);
    else if (missing[index] !== 0) {
      drawing.setAtomAbnormalValence(
        index,
        valence[atom]! - drawing.getElectronValenceCorrection(index, valence[atom]!),
      );
    }
  }

  drawing.ensureHelperArrays(Ocl.cHelperRings);
  const ordered = (atom: number) => adjacent[atom]!.toSorted((a, b) => Number(implicit(a)) - Number(implicit(b)));
  for (const centre of molecule.stereocentres ?? []) {
    drawing.setAtomParity(place.get(centre[0])!, isPositive(centre, ordered(centre[0])) ? POSITIVE : NEGATIVE, false);
  }
  for (const bond of molecule.stereobonds ?? []) {
    const [, b, c] = bond.atoms;
    const cis = areCis(
      bond,
      ordered(b).find((atom) => atom !== c)!,
      ordered(c).find((atom) => atom !== b)!,
    );
    drawing.setBondParity(drawing.getBond(place.get(b)!, place.get(c)!), cis ? CIS : TRANS, false);
  }
  drawing.setParitiesValid(0);
  drawing.inventCoordinates({ seed: 1, skipDefaultTemplates: true });
  return { drawing, atoms };
}

const DRAWN_BOND_LENGTH = 1.5;

/** Where a drawing puts each atom that it shows, with y upwards. */
export function drawnPositions(molecule: Molecule): Map<number, [x: number, y: number]> {
  const { drawing, atoms } = layOut(molecule);
  return new Map(atoms.map((atom, index) => [atom, [drawing.getAtomX(index), -drawing.getAtomY(index)]]));
}

/** The atoms of `full` that a drawing shows, with their places in it. */
export function drawnTable(molecule: Molecule, full: ConnectionTable): ConnectionTable {
  const { drawing, atoms } = layOut(molecule);
  const factor = DRAWN_BOND_LENGTH / drawing.getAverageBondLength(false);
  const positions: Vector[] = [];
  // OpenChemLib's y axis points down.
  for (const [index, atom] of atoms.entries())
    positions[atom] = [drawing.getAtomX(index) * factor, -drawing.getAtomY(index) * factor, 0];

  // A double bond is crossed if it has no configuration, or if a ring kept it from being drawn with its own.
  const crossed = possibleStereo(molecule).stereobonds.flatMap(({ atoms: [, b, c] }) => {
    const stated = molecule.stereobonds?.find((bond) => bond.atoms[1] === b || bond.atoms[2] === b);
    const shown = stated?.atoms.every((atom) => positions[atom]) && isCis(stated.atoms, positions) === stated.cis;
    return shown ? [] : [b, c];
  });
  const bonds = Array.from({ length: drawing.getAllBonds() }, (_, bond): TableBond => {
    const [from, to] = [drawing.getBondAtom(0, bond), drawing.getBondAtom(1, bond)];
    const order = drawing.getBondOrder(bond) as 1 | 2 | 3;
    const wedge = ({ [Ocl.cBondTypeUp]: 'up', [Ocl.cBondTypeDown]: 'down' } as const)[drawing.getBondType(bond)];
    return { from, to, order, mark: order === 2 && crossed.includes(atoms[from]!) ? 'either' : wedge, index: 0 };
  });
  return { atoms: atoms.map((atom) => ({ ...full.atoms[atom]!, position: positions[atom]! })), bonds };
}
