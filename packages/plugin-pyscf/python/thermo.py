"""Harmonic frequencies and the Gibbs energy at one atmosphere."""

import numpy as np
from electronic import Array, Calculation
from pyscf.data import nist
from pyscf.hessian import thermo
from symmetry import symmetry_number

ROTOR_WAVENUMBER = 100.0
AVERAGE_INERTIA = 1e-44  # kg m²


def soft_mode_correction(wavenumbers: Array, temperature: float) -> float:
    """Hartree. Soft modes get a free rotor's entropy (Grimme, 2012), as in ORCA: a harmonic one diverges."""
    hertz = wavenumbers * 100 * nist.LIGHT_SPEED_SI
    thermal = nist.BOLTZMANN * temperature
    quantum = nist.PLANCK * hertz / thermal
    harmonic = quantum / np.expm1(quantum) - np.log1p(-np.exp(-quantum))
    inertia = 1 / (8 * np.pi**2 * hertz / nist.PLANCK + 1 / AVERAGE_INERTIA)
    rotor = 0.5 + 0.5 * np.log(8 * np.pi**3 * inertia * thermal / nist.PLANCK**2)
    rotor_share = 1 - 1 / (1 + (ROTOR_WAVENUMBER / wavenumbers) ** 4)
    return float(np.sum(rotor_share * (harmonic - rotor)) * thermal / nist.HARTREE2J)


def analyse_vibrations(calculation: Calculation, temperature: float) -> tuple[list[float], float]:
    """Wavenumbers, negative where imaginary, and the Gibbs energy, to which only the real modes contribute."""
    modes = thermo.harmonic_analysis(calculation.mol, calculation.hessian(), imaginary_freq=False)
    wavenumbers = modes["freq_wavenumber"]
    real = wavenumbers > 0
    harmonic = thermo.thermo(calculation.scf, modes["freq_au"][real], temperature)
    # PySCF sees the symmetry only of exact geometries, and a missed twofold axis doubles a conformer's weight.
    missed = symmetry_number(calculation.numbers, calculation.mol.atom_coords()) / harmonic["sym_number"][0]
    gibbs = (
        calculation.energy
        + (harmonic["G_tot"][0] - calculation.scf.e_tot)
        + soft_mode_correction(wavenumbers[real], temperature)
        + np.log(missed) * nist.BOLTZMANN * temperature / nist.HARTREE2J
    )
    return wavenumbers.tolist(), float(gibbs)
