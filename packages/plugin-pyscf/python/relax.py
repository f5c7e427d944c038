"""Geometry optimisation through geomeTRIC."""

from typing import Any

import numpy as np
from electronic import Array, Calculation
from failure import Failure
from geometric.engine import Engine
from geometric.errors import GeomOptNotConvergedError
from geometric.molecule import Molecule
from geometric.optimize import run_optimizer


class CalculationEngine(Engine):  # type: ignore[misc]
    def __init__(self, calculation: Calculation) -> None:
        molecule = Molecule()
        molecule.elem = calculation.mol.elements
        molecule.xyzs = [calculation.mol.atom_coords(unit="Angstrom")]
        super().__init__(molecule)
        self.calculation = calculation

    def calc_new(self, coords: Array, dirname: str) -> dict[str, Any]:
        self.calculation.converge(coords.reshape(-1, 3))
        return {"energy": self.calculation.energy, "gradient": self.calculation.gradient().ravel()}


def relax(calculation: Calculation, max_cycles: int) -> None:
    """Leaves the calculation converged at the optimised geometry."""
    if calculation.mol.natm == 1:
        calculation.converge(calculation.mol.atom_coords())
        return
    try:
        path = run_optimizer(customengine=CalculationEngine(calculation), input="geometric", maxiter=max_cycles)
    except GeomOptNotConvergedError as error:
        raise Failure(f"the optimisation did not converge in {max_cycles} cycles.") from error
    if not np.allclose(path.xyzs[-1], calculation.mol.atom_coords(unit="Angstrom"), atol=1e-6):
        calculation.converge(calculation.mol.set_geom_(path.xyzs[-1], unit="Angstrom").atom_coords())
