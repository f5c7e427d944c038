"""Answers each line, a geometry as JSON, with its GFN2-xTB energy and charges, or with the reason for having none.

Units are bohr and hartree.
"""

import json
import os
import sys
from typing import Any

import numpy as np
from relaxation import relaxation_energy
from tblite.exceptions import TBLiteRuntimeError, TBLiteValueError
from tblite.interface import Calculator, Result

Json = dict[str, Any]

HARTREE_PER_KELVIN = 3.166811563e-6
# Loose, yet it leaves the energy within 0.02 kcal/mol and saves a third of the cycles.
ACCURACY = 100.0
# The charges of an anion can oscillate, and then settle if the electrons start hot.
HOT_START_KELVIN = 5000.0


def calculate(request: Json) -> Json:
    numbers, positions = np.array(request["numbers"]), np.array(request["positions"])
    calculator = Calculator("GFN2-xTB", numbers, positions, request["charge"], request["unpaired"])
    calculator.set("verbosity", 0)
    calculator.set("accuracy", ACCURACY)
    if request["solvent"] != "none":
        calculator.add("alpb-solvation", request["solvent"])

    def solve(kelvin: float, start: Result | None = None) -> Result:
        calculator.set("temperature", kelvin * HARTREE_PER_KELVIN)
        return calculator.singlepoint(start)

    try:
        result = solve(request["kelvin"])
    except TBLiteRuntimeError:
        result = solve(request["kelvin"], solve(HOT_START_KELVIN))
    energy = float(result.get("energy"))
    if request["bondsToRelax"] is not None:
        energy += relaxation_energy(numbers, positions, request["bondsToRelax"], result.get("gradient"))
    return {"energy": energy, "charges": result.get("charges").round(4).tolist()}


def main() -> None:
    # The library prints on standard output, which is kept for the answers.
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "w")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    for line in sys.stdin:
        try:
            answer = calculate(json.loads(line))
        except (TBLiteRuntimeError, TBLiteValueError) as failure:
            answer = {"failure": str(failure)}
        print(json.dumps(answer, allow_nan=False), file=answers, flush=True)


if __name__ == "__main__":
    main()
