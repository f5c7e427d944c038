"""UFF for any molecule. RDKit leaves out every term of an atom that it cannot type, and distorts hypervalent ones."""

import math
from collections.abc import Iterator
from itertools import combinations

import numpy as np
from embedding import Positions
from molecules import bonds, ends, neighbours
from rdkit import Chem
from rdkit.Chem import rdForceFieldHelpers
from rdkit.ForceField.rdForceField import ForceField

# Two atoms, their least and greatest distance in Å, and the stiffness beyond those in kcal/mol/Å².
Restraint = tuple[int, int, float, float, float]

HALOGENS = ("Cl", "Br", "I")
ANGLES = {Chem.HybridizationType.SP: 180, Chem.HybridizationType.SP2: 120}
TETRAHEDRAL = 109.5
SHORTENING_PER_ORDER = 0.15
UNBOUNDED = 1e6


def uff_field(mol: Chem.Mol) -> ForceField:
    """Turns the awkward centres of `mol` into dummy atoms, which UFF ignores, and holds them by distances instead."""
    centres = [index for index in range(mol.GetNumAtoms()) if is_awkward(mol, index)]
    restraints = [restraint for centre in centres for restraint in restraints_about(mol, centre)]
    for centre in centres:
        mol.GetAtomWithIdx(centre).SetAtomicNum(0)
        mol.GetAtomWithIdx(centre).SetHybridization(Chem.HybridizationType.UNSPECIFIED)
    field = rdForceFieldHelpers.UFFGetMoleculeForceField(mol, ignoreInterfragInteractions=False)
    for restraint in restraints:
        field.AddDistanceConstraint(*restraint)
    field.Initialize()
    return field


def has_sound_bonds(mol: Chem.Mol, positions: Positions) -> bool:
    return all(
        0.65 < np.linalg.norm(positions[a] - positions[b]) / bond_length(mol, a, b) < 1.3
        for a, b in map(ends, bonds(mol))
    )


def is_awkward(mol: Chem.Mol, index: int) -> bool:
    atom = mol.GetAtomWithIdx(index)
    if atom.GetDegree() > (2 if atom.GetSymbol() in HALOGENS else 4):
        return True
    return rdForceFieldHelpers.GetUFFVdWParams(mol, index, index) is None


def restraints_about(mol: Chem.Mol, centre: int) -> Iterator[Restraint]:
    lengths = {ligand: bond_length(mol, centre, ligand) for ligand in neighbours(mol.GetAtomWithIdx(centre))}
    near = {centre, *lengths}
    for ligand, length in lengths.items():
        yield centre, ligand, length, length, 3000
        atom = mol.GetAtomWithIdx(ligand)
        cosine = math.cos(math.radians(ANGLES.get(atom.GetHybridization(), TETRAHEDRAL)))
        for beyond in sorted(set(neighbours(atom)) - {centre, *lengths}):
            near.add(beyond)
            onward = bond_length(mol, ligand, beyond)
            across = math.sqrt(length**2 + onward**2 - 2 * length * onward * cosine)
            yield centre, beyond, across, across, 60
    # Ligands that push one another apart make a line, a triangle, a tetrahedron, a bipyramid or an octahedron.
    for a, b in combinations(lengths, 2):
        yield a, b, lengths[a] + lengths[b] + 1, UNBOUNDED, 20
    for other in sorted(set(range(mol.GetNumAtoms())) - near):
        yield centre, other, bond_length(mol, centre, other) + 0.8, UNBOUNDED, 20


def bond_length(mol: Chem.Mol, a: int, b: int) -> float:
    """From covalent radii. Atoms without a bond count as singly bonded."""
    radii = sum(Chem.GetPeriodicTable().GetRcovalent(mol.GetAtomWithIdx(index).GetAtomicNum()) for index in (a, b))
    bond = mol.GetBondBetweenAtoms(a, b)
    return float(radii - (SHORTENING_PER_ORDER * (bond.GetBondTypeAsDouble() - 1) if bond else 0))
