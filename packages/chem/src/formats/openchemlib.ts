import { InputError } from '@ccsflow/core';
import { Molecule as Ocl } from 'openchemlib';
import { lowestMultiplicity, sum } from '../composition.ts';
import { element, ELEMENTS, exactMass } from '../elements.ts';
import { neighbours, valences, type Bond } from '../graph/graph.ts';
import { areCis, isPlainHydrogen, isPositive, stereocentre, withStereo, type Stereo } from '../graph/stereo.ts';
import { checkAtomCount, NOT_A_COMPOUND } from '../limits.ts';
import type { Molecule } from '../molecule.ts';

// OpenChemLib states a parity for the neighbours in ascending order, with an implicit hydrogen or lone pair last.
const POSITIVE = Ocl.cAtomParity2;
const NEGATIVE = Ocl.cAtomParity1;
const CIS = Ocl.cBondParityZor2;
const TRANS = Ocl.cBondParityEor1;

function readParities(source: Ocl, molecule: Molecule): Stereo {
  const adjacent = neighbours(molecule);
  const stereo: Stereo = { stereocentres: [], stereobonds: [] };
  for (let atom = 0; atom < source.getAllAtoms(); atom++) {
    const parity = source.getAtomParity(atom);
    if ((parity === POSITIVE || parity === NEGATIVE) && adjacent[atom]!.length >= 3) {
      stereo.stereocentres.push(stereocentre(atom, adjacent[atom]!, parity === POSITIVE));
    }
  }
  for (let bond = 0; bond < source.getAllBonds(); bond++) {
    const parity = source.getBondParity(bond);
    const [b, c] = [source.getBondAtom(0, bond), source.getBondAtom(1, bond)];
    const [a, d] = [adjacent[b]!.find((atom) => atom !== c), adjacent[c]!.find((atom) => atom !== b)];
    if ((parity === CIS || parity === TRANS) && a !== undefined && d !== undefined) {
      stereo.stereobonds.push({ atoms: [a, b, c, d], cis: parity === CIS });
    }
  }
  return stereo;
}

/** The atoms keep their numbers, and implicit hydrogens follow them. Coordinates are left behind. */
export function fromOpenChemLib(source: Ocl): Molecule {
  source.ensureHelperArrays(Ocl.cHelperNeighbours);
  const atoms = [...Array(source.getAllAtoms()).keys()];
  if (atoms.length === 0) throw new InputError('It has no atoms.');
  const elements = atoms.map((atom) => ELEMENTS[source.getAtomicNo(atom) - 1]?.symbol ?? '');
  if (source.isFragment() || elements.includes('')) throw new InputError(NOT_A_COMPOUND);
  const bonds = [...Array(source.getAllBonds()).keys()]
    .map((bond): Bond => [source.getBondAtom(0, bond), source.getBondAtom(1, bond), source.getBondOrder(bond)])
    // Order 0 is a contact to a metal.
    .filter(([, , order]) => order > 0);
  if (bonds.some(([, , order]) => order > 3)) throw new InputError('Quadruple bonds are not supported.');
  for (const atom of atoms) {
    for (let left = source.getImplicitHydrogens(atom); left > 0; left--) bonds.push([atom, elements.push('H') - 1, 1]);
  }
  checkAtomCount(elements.length);
  const formalCharges = elements.map((_, atom) => (atom < atoms.length ? source.getAtomCharge(atom) : 0));
  const isotopes = elements.map((_, atom) => (atom < atoms.length ? source.getAtomMass(atom) : 0));
  for (const [atom, isotope] of isotopes.entries()) if (isotope) exactMass(elements[atom]!, isotope);
  const charge = sum(formalCharges);
  const multiplicity = lowestMultiplicity(elements, charge);
  const molecule = {
    elements,
    bonds,
    formalCharges,
    charge,
    multiplicity,
    ...(isotopes.some(Boolean) && { isotopes }),
  };
  return withStereo(molecule, readParities(source, molecule));
}

/** With implicit hydrogens and without coordinates. `atoms` gives our number for each of its atoms. */
export function toOpenChemLib(molecule: Molecule): { target: Ocl; atoms: number[] } {
  const { elements } = molecule;
  const adjacent = neighbours(molecule);
  const implicit = (atom: number) => {
    const host = adjacent[atom]!.length === 1 ? elements[adjacent[atom]![0]!]! : 'H';
    return isPlainHydrogen(molecule, atom) && host !== 'H' && !element(host).metal;
  };
  const atoms = [...elements.keys()].filter((atom) => !implicit(atom));
  const place = new Map(atoms.map((atom, index) => [atom, index]));
  const target = new Ocl(atoms.length, molecule.bonds.length + 1);
  for (const [index, atom] of atoms.entries()) {
    target.addAtom(element(elements[atom]!).atomicNumber);
    target.setAtomCharge(index, molecule.formalCharges[atom]!);
    target.setAtomMass(index, molecule.isotopes?.[atom] ?? 0);
  }
  const types = [Ocl.cBondTypeSingle, Ocl.cBondTypeDouble, Ocl.cBondTypeTriple];
  for (const [a, b, order] of molecule.bonds) {
    if (place.has(a) && place.has(b))
      target.setBondType(target.addBond(place.get(a)!, place.get(b)!), types[order - 1]!);
  }

  const valence = valences(molecule);
  const missing = atoms.map(
    (atom, index) => target.getImplicitHydrogens(index) - adjacent[atom]!.filter(implicit).length,
  );
  for (const [index, atom] of atoms.entries()) {
    if (missing[index] === 1) target.setAtomRadical(index, Ocl.cAtomRadicalStateD);
    else if (missing[index] !== 0) {
      target.setAtomAbnormalValence(index, valence[atom]! - target.getElectronValenceCorrection(index, valence[atom]!));
    }
  }

  target.ensureHelperArrays(Ocl.cHelperRings);
  const ordered = (atom: number) => adjacent[atom]!.toSorted((a, b) => Number(implicit(a)) - Number(implicit(b)));
  for (const centre of molecule.stereocentres ?? []) {
    target.setAtomParity(place.get(centre[0])!, isPositive(centre, ordered(centre[0])) ? POSITIVE : NEGATIVE, false);
  }
  for (const bond of molecule.stereobonds ?? []) {
    const [, b, c] = bond.atoms;
    const cis = areCis(
      bond,
      ordered(b).find((atom) => atom !== c)!,
      ordered(c).find((atom) => atom !== b)!,
    );
    target.setBondParity(target.getBond(place.get(b)!, place.get(c)!), cis ? CIS : TRANS, false);
  }
  target.setParitiesValid(0);
  return { target, atoms };
}
