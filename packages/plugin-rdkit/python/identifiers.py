"""Reads and writes InChI. One bad item does not cost the others their result."""

from molecules import Failure, Json, from_rdkit, to_rdkit
from rdkit import Chem
from rdkit.Chem import rdinchi


def from_inchi(request: Json) -> Json:
    return {"results": [read(inchi) for inchi in request["inchis"]]}


def to_inchi(request: Json) -> Json:
    return {"results": [write(molecule) for molecule in request["molecules"]]}


def read(inchi: str) -> Json:
    try:
        mol, _, message, _ = rdinchi.InchiToMol(inchi.strip(), True, True)
    except (ValueError, RuntimeError) as error:
        mol, message = None, str(error)
    if mol is None or mol.GetNumAtoms() == 0:
        return {"error": f"Not a valid InChI{f': {message}' if message else ''}"}
    return {"molecule": from_rdkit(mol), "smiles": Chem.MolToSmiles(mol)}


def write(molecule: Json) -> Json:
    try:
        # InChI would take the stereochemistry from coordinates, even where the molecule leaves it open.
        mol = to_rdkit({key: value for key, value in molecule.items() if key != "coordinates"})
    except Failure as error:
        return {"error": str(error)}
    Chem.SetDoubleBondNeighborDirections(mol)
    Chem.AssignStereochemistry(mol, cleanIt=True, force=True)
    inchi, _, message, _, _ = rdinchi.MolToInchi(mol, "")
    if not inchi:
        return {"error": f"The structure has no InChI: {message}"}
    return {"inchi": inchi, "inchikey": rdinchi.InchiToInchiKey(inchi)}
