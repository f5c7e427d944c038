"""Runs .script.py with `inputs` from .inputs.json, and writes its `outputs` to outputs.json or why not to .failure."""

import json
import os
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from pandas import DataFrame


def rows_of(frame: "DataFrame") -> object:
    """A data frame of pandas. A named index, as groupby leaves one, becomes columns, and a missing value None."""
    if any(name is not None and name not in frame.columns for name in frame.index.names):
        frame = frame.reset_index()
    return frame.astype(object).where(frame.notna(), None).to_dict("records")


def as_plain(value: object) -> object:
    if hasattr(value, "columns") and hasattr(value, "notna"):
        return rows_of(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    if hasattr(value, "__fspath__"):
        return value.__fspath__()
    raise TypeError(f"a {type(value).__name__} is not a number, text, a list or a dict")


def encode(value: object) -> str:
    return json.dumps(value, default=as_plain, allow_nan=False, separators=(",", ":"))


def fail(cause: object) -> None:
    if isinstance(cause, BaseException):
        # Only now, so that a task that succeeds does not pay for compiling it.
        sys.path.insert(0, os.path.dirname(__file__))
        sys.dont_write_bytecode = True
        from ccsflow_traceback import locate

        cause = locate(cause, text)
    with open(f"{folder}/.failure", "w", encoding="utf-8") as file:
        file.write(encode(cause))
    sys.exit(1)


folder = os.getcwd()
with open(".script.py", encoding="utf-8") as source, open(".inputs.json", encoding="utf-8") as data:
    text = source.read()
    inputs = json.load(data)

# A module of its own, so that the script sees none of these names, and multiprocessing can find its functions.
driver = sys.modules["__main__"]
script = sys.modules["__main__"] = type(sys)("__main__")
vars(script).update(inputs=inputs, outputs={})
sys.path[:1] = [folder, f"{folder}/.modules"]
try:
    exec(compile(text, ".script.py", "exec"), vars(script))
except SystemExit as error:
    if error.code:
        fail(error)
except Exception as error:
    fail(error)

if not isinstance(script.outputs, dict):
    fail({"line": 1, "message": f"outputs must stay a dict, but is now a {type(script.outputs).__name__}"})
fields = []
for name, value in script.outputs.items():
    try:
        fields.append(f"{encode(str(name))}:{encode(value)}")
    except (TypeError, ValueError) as error:
        fail({"output": str(name), "message": str(error)})
with open(f"{folder}/outputs.json", "w", encoding="utf-8") as file:
    file.write("{" + ",".join(fields) + "}")
