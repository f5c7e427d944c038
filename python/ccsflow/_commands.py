import os
import tempfile
from collections.abc import Iterable, Mapping
from typing import TypeAlias

import pandas as pd

from ._arguments import Arguments
from ._errors import InputError
from ._process import call

Path: TypeAlias = str | os.PathLike[str]
Table: TypeAlias = pd.DataFrame | Path
Compounds: TypeAlias = Table | Iterable[Path]


def predict(compounds: Compounds, *, progress: bool | None = None, **flags: object) -> pd.DataFrame:
    """A row for each compound and adduct. `compounds` is a table, or one or more structures or paths.

    The progress bar is shown in a terminal or a notebook, unless `progress` says otherwise.
    """
    return _frame("predict", {"compounds": compounds}, flags, progress)


def compare(compounds: Compounds, *, progress: bool | None = None, **flags: object) -> pd.DataFrame:
    """A row for each pair of isomers, with whether an instrument separates them."""
    return _frame("compare", {"compounds": compounds}, flags, progress)


def match(features: Table, library: Table, *, progress: bool | None = None, **flags: object) -> pd.DataFrame:
    """A row for each candidate of each feature, with its probability."""
    return _frame("match", {"features": features, "library": library}, flags, progress)


def locate(parent: Path, *, change: str, ccs: float, progress: bool | None = None, **flags: object) -> pd.DataFrame:
    """A row for each position at which `change` could have made the metabolite that was measured at `ccs`."""
    return _frame("locate", {"parent": parent}, {"change": change, "ccs": ccs, **flags}, progress)


def evaluate(standards: Table, *, progress: bool | None = None, **flags: object) -> pd.DataFrame:
    """A row for each measured value, beside its prediction. The scores are in `attrs`, as `attrs["overall"]`."""
    return _frame("evaluate", {"standards": standards}, {"with_rows": True, **flags}, progress)


def run(
    workflow: Path, inputs: Mapping[str, object] | Path | None = None, *, progress: bool | None = None, **flags: object
) -> pd.DataFrame:
    """A workflow's outputs as one table, which is empty if they make none. `attrs` has `outputs` and `failures`.

    `inputs` gives values by name, or is a YAML file of them.
    """
    given = {"input" if isinstance(inputs, Mapping) else "inputs": inputs}
    return _frame("run", {"workflow": workflow}, {"with_rows": True, **given, **flags}, progress)


def _frame(
    command: str, operands: Mapping[str, object], flags: Mapping[str, object], progress: bool | None
) -> pd.DataFrame:
    with tempfile.TemporaryDirectory(prefix="ccsflow-") as folder:
        arguments = Arguments(folder)
        words = [word for name, value in operands.items() for word in arguments.words(name, value)]
        if len(words) < len(operands):
            raise InputError(f"{command} was given an empty list.")
        result, notes = call([command, "--json", "--quiet", *arguments.flags(flags), "--", *words], progress)
    summary = result if isinstance(result, dict) else {"rows": result}
    frame = pd.DataFrame(summary.pop("rows", None))
    frame.attrs.update(summary, notes=notes)
    _restore_numbers(frame, arguments.frames)
    return frame


def _restore_numbers(frame: pd.DataFrame, given: list[pd.DataFrame]) -> None:
    """ccsflow passes the caller's columns on as text, and a column with no value at all has no type."""
    numeric = {str(name) for table in given for name in table.select_dtypes("number")}
    for name in frame:
        if name in numeric or name.removeprefix("input_") in numeric or frame[name].isna().all():
            numbers = pd.to_numeric(frame[name], errors="coerce")
            if (numbers.notna() | frame[name].isna() | frame[name].eq("")).all():
                frame[name] = numbers
