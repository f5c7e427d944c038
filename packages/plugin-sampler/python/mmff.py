"""Answers each line, a molecule as JSON, with the terms that RDKit's MMFF94 gives it, or with null if it has none.

Units are Å, kcal/mol, radians and e.
"""

import json
import math
import sys
from collections.abc import Iterator
from itertools import combinations
from typing import Any

from rdkit import Chem, rdBase
from rdkit.Chem import rdForceFieldHelpers
from rdkit.ForceField.rdForceField import MMFFMolProperties

Json = dict[str, Any]

KCAL_PER_MILLIDYNE_ANGSTROM = 143.9325
LINEAR_TYPES = (4, 53, 61)
BOND_TYPES = {1: Chem.BondType.SINGLE, 2: Chem.BondType.DOUBLE, 3: Chem.BondType.TRIPLE}
TWISTING = (Chem.HybridizationType.SP2, Chem.HybridizationType.SP3)


class Typed:
    """A molecule whose atoms MMFF94 has typed."""

    def __init__(self, mol: Chem.Mol, properties: MMFFMolProperties) -> None:
        self.mol = mol
        self.properties = properties
        self.atoms = [mol.GetAtomWithIdx(index) for index in range(mol.GetNumAtoms())]
        self.types = [properties.GetMMFFAtomType(index) for index in range(len(self.atoms))]
        self.neighbours = [[other.GetIdx() for other in atom.GetNeighbors()] for atom in self.atoms]
        self.links = [(a, b) for a, around in enumerate(self.neighbours) for b in around if a < b]

    def terms(self) -> Json:
        kinds = sorted(set(self.types))
        examples = [self.types.index(kind) for kind in kinds]
        return {
            "kinds": [kinds.index(kind) for kind in self.types],
            "charges": [self.properties.GetMMFFPartialCharge(index) for index in range(len(self.atoms))],
            "ionicCharges": [self.properties.GetMMFFFormalCharge(index) for index in range(len(self.atoms))],
            "contacts": [[self.properties.GetMMFFVdWParams(a, b)[2:] for b in examples] for a in examples],
            "bonds": list(self.bonds()),
            "angles": list(self.angles()),
            "bends": list(self.bends()),
            "torsions": list(self.torsions()),
        }

    def bonds(self) -> Iterator[Json]:
        for atoms in self.links:
            _, stiffness, length = self.properties.GetMMFFBondStretchParams(self.mol, *atoms)
            yield {"atoms": atoms, "length": length, "stiffness": KCAL_PER_MILLIDYNE_ANGSTROM * stiffness}

    def angles(self) -> Iterator[Json]:
        for centre, around in enumerate(self.neighbours):
            linear = self.types[centre] in LINEAR_TYPES
            for a, b in combinations(around, 2):
                _, stiffness, degrees = self.properties.GetMMFFAngleBendParams(self.mol, a, centre, b)
                coupled = None if linear else self.properties.GetMMFFStretchBendParams(self.mol, a, centre, b)
                yield {
                    "atoms": (a, centre, b),
                    "rest": math.pi if linear else math.radians(degrees),
                    "stiffness": KCAL_PER_MILLIDYNE_ANGSTROM * stiffness,
                    "couplings": [KCAL_PER_MILLIDYNE_ANGSTROM * value for value in (coupled or (0, 0, 0))[1:]],
                }

    def bends(self) -> Iterator[Json]:
        for centre, around in enumerate(self.neighbours):
            if len(around) != 3:
                continue
            a, b, c = around
            if stiffness := self.properties.GetMMFFOopBendParams(self.mol, a, centre, b, c):
                for atoms in ((a, centre, b, c), (a, centre, c, b), (b, centre, c, a)):
                    yield {"atoms": atoms, "stiffness": KCAL_PER_MILLIDYNE_ANGSTROM * stiffness}

    def torsions(self) -> Iterator[Json]:
        for b, c in self.links:
            if any(self.atoms[end].GetHybridization() not in TWISTING for end in (b, c)):
                continue
            fixed = self.mol.GetBondBetweenAtoms(b, c).GetBondType() != Chem.BondType.SINGLE
            for atoms in ((a, b, c, d) for a in self.neighbours[b] for d in self.neighbours[c]):
                if len(set(atoms)) == 4 and (found := self.properties.GetMMFFTorsionParams(self.mol, *atoms)):
                    yield {"atoms": atoms, "barriers": found[1:], "fixed": fixed}


def terms_of(molecule: Json) -> Json | None:
    mol = Chem.RWMol()
    for element, charge in zip(molecule["elements"], molecule["formalCharges"], strict=True):
        atom = Chem.Atom(element)
        atom.SetFormalCharge(charge)
        atom.SetNoImplicit(True)
        mol.AddAtom(atom)
    for a, b, order in molecule["bonds"]:
        mol.AddBond(a, b, BOND_TYPES[order])
    try:
        Chem.SanitizeMol(mol)
        properties = rdForceFieldHelpers.MMFFGetMoleculeProperties(mol)
        return Typed(mol, properties).terms() if properties else None
    # RDKit gives None for a bond or an angle that MMFF94's rules do not cover, or finds one of its own checks broken.
    except (Chem.MolSanitizeException, TypeError, RuntimeError):
        return None


if __name__ == "__main__":
    rdBase.DisableLog("rdApp.*")
    for line in sys.stdin:
        print(json.dumps(terms_of(json.loads(line))), flush=True)
