"""Reads request.json, runs one DFT job and writes result.json, which holds only `failure` if the job cannot succeed."""

import json
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from electronic import Calculation, Request
from esp import fit_charges
from failure import Failure
from relax import relax
from vibrations import analyse_vibrations

timings: dict[str, float] = {}


@contextmanager
def timed(step: str) -> Iterator[None]:
    start = time.perf_counter()
    yield
    timings[step] = round(time.perf_counter() - start, 3)


def run(request: Request) -> dict[str, Any]:
    calculation = Calculation(request)
    result: dict[str, Any] = {}
    if request["job"] == "optimize":
        with timed("optimization"):
            relax(calculation, request["maxCycles"])
    else:
        with timed("SCF"):
            calculation.converge(calculation.mol.atom_coords())
    if request["job"] == "frequencies":
        with timed("frequencies"):
            result |= analyse_vibrations(calculation, request.get("infrared", False))
    if request["charges"] == "chelpg":
        with timed("CHELPG"):
            result["chelpg"] = fit_charges(calculation.mol, calculation.density()).tolist()
    scf = calculation.scf
    spins = zip(np.atleast_2d(scf.mo_energy), np.atleast_2d(scf.mo_occ), strict=True)
    return result | {
        "energy": calculation.energy,
        "coordinates": calculation.mol.atom_coords(unit="Angstrom").tolist(),
        "mulliken": scf.mulliken_pop(verbose=0)[1].tolist(),
        "orbitals": [{"energies": energies.tolist(), "occupations": filled.tolist()} for energies, filled in spins],
        "timings": timings,
    }


def main() -> None:
    try:
        result = run(json.loads(Path("request.json").read_text()))
    except Failure as failure:
        result = {"failure": str(failure)}
    Path("result.json").write_text(json.dumps(result, allow_nan=False))


if __name__ == "__main__":
    main()
