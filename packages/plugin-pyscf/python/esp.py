"""CHELPG charges (Breneman and Wiberg, 1990), on the grid and with the radii that ORCA uses by default."""

import numpy as np
from electronic import Array
from pyscf import gto
from pyscf.data.nist import BOHR
from pyscf.data.radii import VDW

SPACING = 0.3 / BOHR
REACH = 2.8 / BOHR
COSMO_RADII = {"H": 1.3, "C": 2.0, "N": 1.83, "O": 1.72, "F": 1.72, "S": 2.16, "Cl": 2.05, "Br": 2.16, "I": 2.32}
BLOCK_BYTES = 100e6


def radius(element: str) -> float:
    return float(COSMO_RADII[element] / BOHR if element in COSMO_RADII else 1.17 * VDW[gto.charge(element)])


def shell_around(mol: gto.Mole) -> tuple[Array, Array]:
    """The grid points outside every atom and within reach of one, and their distances to the atoms."""
    atoms = mol.atom_coords()
    centre = (atoms.max(axis=0) + atoms.min(axis=0)) / 2
    steps = np.ceil((atoms.max(axis=0) - centre + REACH) / SPACING)
    box = centre + SPACING * np.stack(np.meshgrid(*(np.arange(-n, n + 1) for n in steps)), axis=-1).reshape(-1, 3)
    distances = np.stack([np.linalg.norm(box - atom, axis=1) for atom in atoms], axis=1)
    outside = (distances > [radius(element) for element in mol.elements]).all(axis=1)
    wanted = outside & (distances.min(axis=1) <= REACH)
    return box[wanted], distances[wanted]


def fit_charges(mol: gto.Mole, density: Array) -> Array:
    points, distances = shell_around(mol)
    coulomb = 1 / distances
    blocks = np.array_split(points, int(len(points) * density.nbytes / BLOCK_BYTES) + 1)
    electronic = [np.einsum("pij,ij->p", mol.intor("int1e_grids", hermi=1, grids=block), density) for block in blocks]
    potential = coulomb @ mol.atom_charges() - np.concatenate(electronic)

    # Least squares, with a Lagrange multiplier that holds the total charge.
    ones = np.ones((mol.natm, 1))
    system = np.block([[coulomb.T @ coulomb, ones], [ones.T, np.zeros((1, 1))]])
    charges: Array = np.linalg.solve(system, np.append(coulomb.T @ potential, mol.charge))[:-1]
    return charges
