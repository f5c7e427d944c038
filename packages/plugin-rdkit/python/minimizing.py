"""Force-field minima of a molecule."""

import numpy as np
from coordination import has_sound_bonds, uff_field
from embedding import Positions, embed
from molecules import Failure, Json, to_rdkit
from rdkit import Chem
from rdkit.Chem import rdForceFieldHelpers

SAME_MINIMUM_KCAL = 0.02
# Å. The sampler, too, takes a fragment that is further from all the rest to have evaporated.
LONGEST_CONTACT = 4.5


def optimize(request: Json) -> Json:
    """One geometry: the given one, or a new one."""
    mol = to_rdkit(request["molecule"])
    start = embed(mol, 1, request["seed"])[0] if request["embed"] else np.array(mol.GetConformer().GetPositions())
    return minimize(mol, start, request["forcefield"], request["iterations"], force_tolerance=1e-4)


def conformers(request: Json) -> Json:
    mol = to_rdkit(request["molecule"])
    return {"minima": search(mol, request["count"], request["forcefield"], request["iterations"], request["seed"])}


def search(mol: Chem.Mol, count: int, forcefield: str, iterations: int, seed: int) -> list[Json]:
    """Distinct minima, lowest first. A geometry that the molecule came with is one more start."""
    starts = [np.array(mol.GetConformer().GetPositions())] if mol.GetNumConformers() else []
    starts += embed(mol, count, seed)
    minima = [minimize(mol, start, forcefield, iterations, force_tolerance=1e-2) for start in starts]
    minima = [one for one in minima if one["method"] != "UFF" or has_sound_bonds(mol, np.array(one["coordinates"]))]
    if not minima:
        raise Failure("MMFF94 has no parameters for this molecule, and UFF distorts its bonds.")
    minima = [one for one in minima if holds_together(mol, np.array(one["coordinates"]))]
    if not minima:
        raise Failure("The ion does not hold together: its parts repel one another in every geometry that was tried.")
    distinct: list[Json] = []
    for minimum in sorted(minima, key=lambda minimum: minimum["kcal"]):
        if not distinct or minimum["kcal"] - distinct[-1]["kcal"] > SAME_MINIMUM_KCAL:
            distinct.append(minimum)
    return distinct


def holds_together(mol: Chem.Mol, positions: Positions) -> bool:
    joined, *loose = (list(atoms) for atoms in Chem.GetMolFrags(mol))
    while loose:
        gaps = [np.linalg.norm(positions[atoms, None] - positions[joined], axis=2).min() for atoms in loose]
        if min(gaps) > LONGEST_CONTACT:
            return False
        joined += loose.pop(int(np.argmin(gaps)))
    return True


def minimize(source: Chem.Mol, start: Positions, forcefield: str, iterations: int, force_tolerance: float) -> Json:
    mol = Chem.Mol(source)  # MMFF94's typing changes the aromaticity flags.
    mol.RemoveAllConformers()
    conformer = Chem.Conformer(mol.GetNumAtoms())
    conformer.SetPositions(np.ascontiguousarray(start))
    mol.AddConformer(conformer, assignId=True)
    properties = None if forcefield == "uff" else rdForceFieldHelpers.MMFFGetMoleculeProperties(mol)
    if properties is not None:
        field = rdForceFieldHelpers.MMFFGetMoleculeForceField(mol, properties, ignoreInterfragInteractions=False)
    elif forcefield == "mmff94":
        raise Failure("MMFF94 has no parameters for this molecule. Use forcefield: uff.")
    else:
        field = uff_field(mol)
    converged = mol.GetNumAtoms() == 1 or field.Minimize(iterations, force_tolerance, force_tolerance / 100) == 0
    kcal = field.CalcEnergy()
    if not np.isfinite(kcal):
        raise Failure("The force field's energy is not finite. Check for atoms that lie on top of each other.")
    return {
        "coordinates": np.round(mol.GetConformer().GetPositions(), 5).tolist(),
        "kcal": kcal,
        "method": "UFF" if properties is None else "MMFF94",
        "converged": converged,
    }
