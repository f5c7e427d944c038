"""Converts between ccsflow's Molecule (JSON) and RDKit's."""

from typing import Any

from rdkit import Chem

Json = dict[str, Any]

BOND_TYPES = {1: Chem.BondType.SINGLE, 2: Chem.BondType.DOUBLE, 3: Chem.BondType.TRIPLE}
CLOCKWISE = Chem.ChiralType.CHI_TETRAHEDRAL_CW
ANTICLOCKWISE = Chem.ChiralType.CHI_TETRAHEDRAL_CCW
CIS = (Chem.BondStereo.STEREOCIS, Chem.BondStereo.STEREOZ)
TRANS = (Chem.BondStereo.STEREOTRANS, Chem.BondStereo.STEREOE)


class Failure(Exception):
    """The molecule is the cause, so trying again would not help."""


def to_rdkit(molecule: Json) -> Chem.Mol:
    mol = Chem.RWMol()
    isotopes = molecule.get("isotopes") or [0] * len(molecule["elements"])
    for element, charge, isotope in zip(molecule["elements"], molecule["formalCharges"], isotopes, strict=True):
        atom = Chem.Atom(element)
        atom.SetFormalCharge(charge)
        atom.SetIsotope(isotope)
        atom.SetNoImplicit(True)
        mol.AddAtom(atom)
    for a, b, order in molecule["bonds"]:
        mol.AddBond(a, b, BOND_TYPES[order])
    try:
        Chem.SanitizeMol(mol)
    except Chem.MolSanitizeException as error:
        raise Failure(f"RDKit rejects the structure: {error}") from error
    for centre, *order in molecule.get("stereocentres", []):
        atom = mol.GetAtomWithIdx(centre)
        around = neighbours(atom)
        order += [index for index in around if index not in order]
        atom.SetChiralTag(ANTICLOCKWISE if is_even([around.index(index) for index in order]) else CLOCKWISE)
    for stereobond in molecule.get("stereobonds", []):
        a, b, c, d = stereobond["atoms"]
        bond = mol.GetBondBetweenAtoms(b, c)
        if bond.GetBondType() == Chem.BondType.DOUBLE:
            bond.SetStereoAtoms(*((a, d) if bond.GetBeginAtomIdx() == b else (d, a)))
            bond.SetStereo(CIS[0] if stereobond["cis"] else TRANS[0])
    if "coordinates" in molecule:
        conformer = Chem.Conformer(mol.GetNumAtoms())
        for index, position in enumerate(molecule["coordinates"]):
            conformer.SetAtomPosition(index, position)
        mol.AddConformer(conformer, assignId=True)
    return mol.GetMol()


def from_rdkit(source: Chem.Mol) -> Json:
    """The graph and its stereochemistry, without coordinates."""
    mol = Chem.AddHs(source)
    Chem.Kekulize(mol, clearAromaticFlags=True)
    atoms = [mol.GetAtomWithIdx(index) for index in range(mol.GetNumAtoms())]
    molecule: Json = {
        "elements": [atom.GetSymbol() for atom in atoms],
        "bonds": [[*ends(bond), int(bond.GetBondTypeAsDouble())] for bond in bonds(mol)],
        "formalCharges": [atom.GetFormalCharge() for atom in atoms],
        "charge": Chem.GetFormalCharge(mol),
        "multiplicity": 1 + sum(atom.GetNumRadicalElectrons() for atom in atoms),
    }
    optional = {
        "isotopes": [atom.GetIsotope() for atom in atoms],
        "stereocentres": [stereocentre(atom) for atom in atoms if atom.GetChiralTag() in (CLOCKWISE, ANTICLOCKWISE)],
        "stereobonds": [stereobond(bond) for bond in bonds(mol) if bond.GetStereo() in CIS + TRANS],
    }
    return molecule | {key: values for key, values in optional.items() if any(values)}


def stereocentre(atom: Chem.Atom) -> list[int]:
    a, b, c = neighbours(atom)[:3]
    return [atom.GetIdx(), a, b, c] if atom.GetChiralTag() == ANTICLOCKWISE else [atom.GetIdx(), b, a, c]


def stereobond(bond: Chem.Bond) -> Json:
    a, d = bond.GetStereoAtoms()
    return {"atoms": [a, *ends(bond), d], "cis": bond.GetStereo() in CIS}


def bonds(mol: Chem.Mol) -> list[Chem.Bond]:
    return [mol.GetBondWithIdx(index) for index in range(mol.GetNumBonds())]


def ends(bond: Chem.Bond) -> tuple[int, int]:
    return bond.GetBeginAtomIdx(), bond.GetEndAtomIdx()


def neighbours(atom: Chem.Atom) -> list[int]:
    """In the order of the bonds, to which RDKit's chiral tags refer."""
    return [bond.GetOtherAtomIdx(atom.GetIdx()) for bond in atom.GetBonds()]


def is_even(permutation: list[int]) -> bool:
    return sum(a > b for position, a in enumerate(permutation) for b in permutation[position + 1 :]) % 2 == 0
