"""Prepares structures for torsional sampling: a few minima each, and MMFF94's terms that a torsion can change."""

from embedding import point_charges
from minimizing import search
from molecules import Failure, Json, neighbours, to_rdkit
from rdkit import Chem
from rdkit.Chem import rdForceFieldHelpers

ROTOR = Chem.MolFromSmarts("[!D1;!$(*#*)]-!@[!D1;!$(*#*)]")
PUCKERING = Chem.MolFromSmarts("[R;X4]")
MACROCYCLIC = Chem.MolFromSmarts("[r{8-}]")
# A minimisation's cost grows faster than the square of the size, so large molecules get fewer starts.
ATOMS_IN_ALL_STARTS = 480


def prepare(request: Json) -> Json:
    return {"models": [model(molecule, request["effort"], request["seed"]) for molecule in request["molecules"]]}


def model(molecule: Json, effort: float, seed: int) -> Json:
    try:
        mol = to_rdkit(molecule)
        minima = search(mol, max(1, round(effort * starts_needed(mol))), "auto", 400, seed)
    except Failure as failure:
        return {"error": str(failure)}
    properties = rdForceFieldHelpers.MMFFGetMoleculeProperties(typed := Chem.Mol(mol))
    if properties is None:
        return {"minima": minima}
    types = [properties.GetMMFFAtomType(index) for index in range(mol.GetNumAtoms())]
    kinds = sorted(set(types))
    examples = [types.index(kind) for kind in kinds]
    rotors = []
    for b, c in mol.GetSubstructMatches(ROTOR, maxMatches=10**6):
        torsions = [
            [a, d, *parameters[1:]]
            for a in neighbours(mol.GetAtomWithIdx(b))
            for d in neighbours(mol.GetAtomWithIdx(c))
            if a != c and d != b and (parameters := properties.GetMMFFTorsionParams(typed, a, b, c, d))
        ]
        rotors.append({"bond": [b, c], "torsions": torsions})
    terms = {
        "charges": point_charges(mol).round(5).tolist(),
        "ionic": [abs(properties.GetMMFFFormalCharge(index)) for index in range(len(types))],
        "kinds": [kinds.index(kind) for kind in types],
        "contacts": [[properties.GetMMFFVdWParams(a, b)[2:] for b in examples] for a in examples],
        "rotors": rotors,
    }
    return {"minima": minima, "terms": terms}


def starts_needed(mol: Chem.Mol) -> int:
    """Sampling turns the open chains, so starts need only cover the shapes of the rings."""
    if rdForceFieldHelpers.MMFFGetMoleculeProperties(Chem.Mol(mol)) is None:
        return 4 + min(26, len(mol.GetSubstructMatches(ROTOR)) * 3)  # Without terms, the starts are the whole search.
    wanted = 3 + min(6, len(mol.GetSubstructMatches(PUCKERING)) // 2)
    affordable = max(2, ATOMS_IN_ALL_STARTS // mol.GetNumAtoms() - 1)
    macrocyclic = len(mol.GetSubstructMatches(MACROCYCLIC)) // 2
    return int(min(wanted, affordable) + min(12, 3 * affordable, macrocyclic))
