"""Harmonic frequencies and infrared intensities."""

import numpy as np
from electronic import Array, Calculation
from pyscf.hessian import thermo

STEP = 0.02  # bohr √amu
KM_PER_MOL = 974.88  # of a dipole derivative of 1 e/√amu


def intensities(calculation: Calculation, modes: Array) -> list[float]:
    """From the change of the dipole along each mode. Leaves the calculation converged where it was."""
    centre = calculation.mol.atom_coords()

    def dipole(positions: Array) -> Array:
        calculation.converge(positions)
        moment: Array = calculation.scf.dip_moment(unit="AU", verbose=0)
        return moment

    slopes = [(dipole(centre + STEP * mode) - dipole(centre - STEP * mode)) / (2 * STEP) for mode in modes]
    calculation.converge(centre)
    return [KM_PER_MOL * float(np.dot(slope, slope)) for slope in slopes]


def analyse_vibrations(calculation: Calculation, infrared: bool) -> dict[str, list[float]]:
    """Wavenumbers are negative where imaginary."""
    modes = thermo.harmonic_analysis(calculation.mol, calculation.hessian(), imaginary_freq=False)
    result = {"frequencies": modes["freq_wavenumber"].tolist()}
    return result | ({"intensities": intensities(calculation, modes["norm_mode"])} if infrared else {})
