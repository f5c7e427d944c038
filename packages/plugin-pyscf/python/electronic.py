"""The Kohn-Sham energy and its derivatives, with dispersion. Lengths are in bohr."""

from typing import TypedDict

import numpy as np
from basis import choose_basis
from dftd3.interface import DampingParam, DispersionModel, RationalDampingParam, ZeroDampingParam
from failure import Failure
from numpy.typing import NDArray
from pyscf import dft, gto
from pyscf.scf.hf import SCF

Array = NDArray[np.float64]

DAMPINGS = {"d3bj": RationalDampingParam, "d3zero": ZeroDampingParam}
FINITE_STEP = 1e-3


class Request(TypedDict, total=False):
    job: str
    elements: list[str]
    coordinates: list[list[float]]
    charge: int
    multiplicity: int
    functional: str
    xc: str
    withoutVv10: bool
    basis: str
    dispersion: str
    densityFitting: bool
    charges: str
    scf: str
    maxScfCycles: int
    maxCycles: int
    infrared: bool
    permittivity: float
    memory: int


def build_molecule(request: Request) -> gto.Mole:
    bases, core_potentials = choose_basis(request["basis"], set(request["elements"]))
    return gto.M(
        atom=list(zip(request["elements"], request["coordinates"], strict=True)),
        basis=bases,
        ecp=core_potentials,
        charge=request["charge"],
        spin=request["multiplicity"] - 1,
        max_memory=request["memory"],
        output="pyscf.out",
        verbose=4,
    )


def load_damping(request: Request) -> DampingParam | None:
    if request["dispersion"] == "none":
        return None
    try:
        return DAMPINGS[request["dispersion"]](method=request["functional"], atm=False)
    except RuntimeError as error:
        raise Failure(
            f'{request["dispersion"]} has no parameters for "{request["functional"]}". Set dispersion to none.'
        ) from error


def build_scf(mol: gto.Mole, request: Request) -> SCF:
    try:
        dft.libxc.parse_xc(request["xc"])
    except (KeyError, ValueError, NotImplementedError) as error:
        raise Failure(f'the functional "{request["functional"]}" is unknown.') from error
    scf = dft.KS(mol, xc=request["xc"])
    if request["withoutVv10"]:
        scf.nlc = False
    if request["densityFitting"]:
        scf = scf.density_fit()
    if "permittivity" in request:
        scf = scf.PCM()
        scf.with_solvent.method = "C-PCM"
        scf.with_solvent.eps = request["permittivity"]
    scf.chkfile = None
    scf.conv_tol = 1e-8
    scf.max_cycle = request["maxScfCycles"]
    if request["scf"] == "slow":
        scf.damp, scf.diis_start_cycle, scf.level_shift = 0.7, 8, 0.2
    return scf


class Calculation:
    def __init__(self, request: Request) -> None:
        self.mol = build_molecule(request)
        self.scf = build_scf(self.mol, request)
        self.damping = load_damping(request)
        self.numbers = np.array([gto.charge(element) for element in request["elements"]])
        self.energy = float("nan")

    def converge(self, positions: Array) -> None:
        """Solves for these positions, starting from the last solution."""
        guess = self.scf.make_rdm1() if self.scf.converged else None
        self.mol.set_geom_(positions, unit="Bohr")
        self.scf.reset(self.mol)
        self.scf.kernel(dm0=guess)
        if not self.scf.converged:
            raise Failure(f"the SCF did not converge in {self.scf.max_cycle} cycles.")
        self.energy = float(self.scf.e_tot) + self.dispersion(positions)[0]

    def density(self) -> Array:
        density: Array = np.asarray(self.scf.make_rdm1())
        return density if density.ndim == 2 else density[0] + density[1]

    def dispersion(self, positions: Array) -> tuple[float, Array]:
        if self.damping is None:
            return 0.0, np.zeros_like(positions)
        result = DispersionModel(self.numbers, positions).get_dispersion(self.damping, grad=True)
        return float(result["energy"]), result["gradient"]

    def gradient(self) -> Array:
        gradient: Array = self.scf.nuc_grad_method().kernel() + self.dispersion(self.mol.atom_coords())[1]
        return gradient

    def hessian(self) -> Array:
        """Indexed by atom, atom, axis, axis."""
        hessian: Array = self.scf.Hessian().kernel()
        positions = self.mol.atom_coords()
        for atom, axis in np.ndindex(*positions.shape):
            step = np.zeros_like(positions)
            step[atom, axis] = FINITE_STEP
            change = self.dispersion(positions + step)[1] - self.dispersion(positions - step)[1]
            hessian[atom, :, axis, :] += change / (2 * FINITE_STEP)
        return hessian
