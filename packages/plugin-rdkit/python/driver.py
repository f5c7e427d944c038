"""Usage: driver.py JOB < request.json. Writes reply.json, since libraries may print on standard output."""

import importlib
import json
import sys

from molecules import Failure
from rdkit import rdBase

MODULES = {
    "optimize": "minimizing",
    "conformers": "minimizing",
    "from_inchi": "identifiers",
    "to_inchi": "identifiers",
}


def main(job: str) -> None:
    rdBase.DisableLog("rdApp.*")
    try:
        reply = getattr(importlib.import_module(MODULES[job]), job)(json.load(sys.stdin))
    except Failure as failure:
        reply = {"failure": str(failure)}
    with open("reply.json", "w", encoding="utf-8") as file:
        file.write(json.dumps(reply, allow_nan=False))


if __name__ == "__main__":
    main(sys.argv[1])
