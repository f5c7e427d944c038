"""Gives a molecule 3D coordinates by distance geometry, and docks its loose fragments."""

import numpy as np
from molecules import Failure
from numpy.typing import NDArray
from rdkit import Chem
from rdkit.Chem import rdDistGeom, rdForceFieldHelpers

Positions = NDArray[np.float64]

# Above this many atoms, starting from the distance matrix's eigenvectors fails more often than it works.
RANDOM_START_ATOMS = 90
POSES = 200
# In e²/Å, about 4 kcal/mol: it lets a fragment reach sites that only become good once the molecule wraps it.
POSE_NOISE = 0.012


def embed(mol: Chem.Mol, count: int, seed: int) -> list[Positions]:
    """Up to `count` geometries. Each fragment is embedded alone, since RDKit would leave them on top of each other."""
    indices: list[tuple[int, ...]] = []
    fragments = Chem.GetMolFrags(mol, asMols=True, sanitizeFrags=False, fragsMolAtomMapping=indices)
    shapes = [embed_fragment(fragment, count, seed + offset) for offset, fragment in enumerate(fragments)]
    if len(shapes) == 1:
        return shapes[0]
    charges = point_charges(mol)
    random = np.random.default_rng(seed)
    largest_first = sorted(zip(indices, shapes, strict=True), key=lambda pair: -len(pair[0]))
    geometries = []
    for number in range(count):
        positions = np.zeros((mol.GetNumAtoms(), 3))
        placed: list[int] = []
        for atoms, choices in largest_first:
            guest, shape = list(atoms), choices[number % len(choices)]
            if placed:
                shape = dock(positions[placed], charges[placed], shape, charges[guest], random)
            positions[guest] = shape
            placed += guest
        geometries.append(positions)
    return geometries


def embed_fragment(fragment: Chem.Mol, count: int, seed: int) -> list[Positions]:
    if fragment.GetNumAtoms() == 1:
        return [np.zeros((1, 3))]
    fragment.UpdatePropertyCache(strict=False)
    Chem.GetSymmSSSR(fragment)
    large = fragment.GetNumAtoms() > RANDOM_START_ATOMS
    # A strained structure fails most tries, and a large one's tries are slow, so their number is bounded.
    tries = (10, 4, 6) if large else (10, 40, 40)
    for attempt, most in enumerate(tries):
        first = min(count, 2) if large or attempt > 0 else count
        found = try_embedding(fragment, first, seed + 1, most, attempt)
        if len(found) == first < count:
            found += try_embedding(fragment, count - first, seed + 1009, most // 3, attempt)
        if found:
            return found
    raise Failure("RDKit found no 3D geometry. Check that the rings can have the stereochemistry that is given.")


def try_embedding(fragment: Chem.Mol, count: int, seed: int, tries: int, attempt: int) -> list[Positions]:
    settings = rdDistGeom.ETKDGv3()
    options = {
        "randomSeed": seed,
        "maxIterations": tries,
        "useRandomCoords": attempt > 0 or fragment.GetNumAtoms() > RANDOM_START_ATOMS,
        # Cages and unusual valences contradict the tabulated torsions and flat rings.
        "useExpTorsionAnglePrefs": attempt < 2,
        "useBasicKnowledge": attempt < 2,
        "ignoreSmoothingFailures": attempt == 2,
    }
    for name, value in options.items():
        setattr(settings, name, value)
    found = rdDistGeom.EmbedMultipleConfs(fragment, count, settings)
    return [np.array(fragment.GetConformer(number).GetPositions()) for number in found]


def point_charges(mol: Chem.Mol) -> Positions:
    """MMFF94's charges, or a rough polarity where it has none. They add up to the formal charge."""
    atoms = [mol.GetAtomWithIdx(index) for index in range(mol.GetNumAtoms())]
    formal = np.array([atom.GetFormalCharge() for atom in atoms], dtype=float)
    properties = rdForceFieldHelpers.MMFFGetMoleculeProperties(Chem.Mol(mol))
    if properties is None:
        polarity = np.array([-0.4 if atom.GetSymbol() in ("N", "O") else 0.0 for atom in atoms])
        return np.asarray(formal + polarity - polarity.mean())
    charges = np.array([properties.GetMMFFPartialCharge(atom.GetIdx()) for atom in atoms])
    # MMFF94 has no type for some charged atoms, carbanions among them, and treats them as neutral.
    missing = formal.sum() - charges.sum()
    owners = formal * missing > 0
    if owners.any():
        charges[owners] += missing / owners.sum()
    return charges


def dock(
    host: Positions, host_charges: Positions, guest: Positions, guest_charges: Positions, random: np.random.Generator
) -> Positions:
    """One of the electrostatically best of many random poses in which the guest touches the host."""
    turns = np.linalg.qr(random.normal(size=(POSES, 3, 3)))[0]
    turns *= np.sign(np.linalg.det(turns))[:, None, None]  # A reflection would invert the guest's stereocentres.
    poses = (guest[None] - guest[random.integers(len(guest), size=POSES)][:, None]) @ turns
    outward = random.normal(size=(POSES, 1, 3))
    outward /= np.linalg.norm(outward, axis=2, keepdims=True)
    poses += host[random.integers(len(host), size=POSES)][:, None] + 2.3 * outward
    while True:
        distances = np.linalg.norm(poses[:, :, None] - host, axis=3)
        clashing = distances.min(axis=(1, 2)) < 2.1
        if not clashing.any():
            break
        poses[clashing] += 0.4 * outward[clashing]
    energies = (np.outer(guest_charges, host_charges) / distances).sum(axis=(1, 2))
    return np.asarray(poses[np.argmin(energies + POSE_NOISE * random.normal(size=POSES))])
