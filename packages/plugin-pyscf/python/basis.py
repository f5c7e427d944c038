"""Chooses each element's basis and core potential. PySCF would put all of iodine's electrons in a valence basis."""

import re

from failure import Failure
from pyscf import gto
from pyscf.lib.exceptions import BasisNotFoundError
from scipy.linalg import eigh

# Families of bases whose core potentials PySCF keeps under another name.
CORE_POTENTIALS = {
    r"def2mtzvpp?": "def2tzvp",
    r"(?:aug)?ccp(?:wc)?v(.)zpp": r"ccpv\1zpp",
    r"(ccecp(?:he|reg|28|36)?)(?:aug)?ccpv.z": r"\1",
    r"bfdv.z": "bfdpp",
    r"qavgvszps": "ecpqvszp",
}
FIRST_WITH_PP_BASIS = gto.charge("Cu")

# Of the exact 1s energy, PySCF's all-electron bases reach over 0.9 and its valence bases under 0.6.
LEAST_CORE_SHARE = 0.75


def choose_basis(name: str, elements: set[str]) -> tuple[str | dict[str, str], dict[str, str]]:
    """The basis of every element, and the core potential of those that have one."""
    bases = {element: basis_for(name, element) for element in elements}
    potentials = {}
    for element, basis in bases.items():
        try:
            gto.format_basis({element: basis})
        except (BasisNotFoundError, KeyError) as error:
            raise Failure(f'the basis "{name}" is unknown, or lacks {element}.') from error
        if potential := core_potential(basis, element):
            potentials[element] = potential
        elif not holds_core(basis, element):
            raise Failure(f'the basis "{name}" leaves out the core of {element}, and has no known core potential.')
    # PySCF suits the fitting basis to the functional only if the orbital basis is given as one name.
    return (name if set(bases.values()) == {name} else bases), potentials


def plain(name: str) -> str:
    return re.sub(r"[-_]", "", name.lower())


def basis_for(name: str, element: str) -> str:
    """A -PP basis is meant to be used with its all-electron namesake on the light atoms."""
    is_light = gto.charge(element) < FIRST_WITH_PP_BASIS
    return plain(name).removesuffix("pp") if is_light and plain(name).endswith("zpp") else name


def core_potential(basis: str, element: str) -> str | None:
    name = basis
    for family, potential in CORE_POTENTIALS.items():
        if match := re.fullmatch(family, plain(basis)):
            name = match.expand(potential)
    try:
        return name if gto.basis.load_ecp(name, element) else None
    except (RuntimeError, OSError, TypeError):
        # A TypeError comes from a basis that PySCF keeps in several files.
        return None


def holds_core(basis: str, element: str) -> bool:
    """Whether the basis can describe one electron around the bare nucleus."""
    charge = gto.charge(element)
    atom = gto.M(atom=[(element, (0, 0, 0))], basis=basis, spin=charge % 2, verbose=0)
    lowest = eigh(atom.intor("int1e_kin") + atom.intor("int1e_nuc"), atom.intor("int1e_ovlp"), eigvals_only=True)[0]
    return bool(lowest < -LEAST_CORE_SHARE * charge**2 / 2)
