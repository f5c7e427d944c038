"""Runs .script.py with `inputs` from .inputs.json, and writes its `outputs` to outputs.json or why not to .failure."""

import os
import sys

# This is the C half of the json module. The rest imports `re`, which doubles the time that a short script takes.
from _json import encode_basestring_ascii, make_encoder, make_scanner


class DecoderSettings:
    strict = False
    object_hook = object_pairs_hook = None
    parse_float = parse_constant = float
    parse_int = int


def as_plain(value: object) -> object:
    if hasattr(value, "tolist"):
        return value.tolist()
    if hasattr(value, "__fspath__"):
        return value.__fspath__()
    raise TypeError(f"a {type(value).__name__} is not a number, text, a list or a dict")


def encode(value: object) -> str:
    return "".join(make_encoder({}, as_plain, encode_basestring_ascii, None, ":", ",", False, False, False)(value, 0))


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
    inputs = make_scanner(DecoderSettings)(data.read(), 0)[0]  # type: ignore[arg-type]

# A module of its own, so that the script sees none of these names, and multiprocessing can find its functions.
driver = sys.modules["__main__"]
script = sys.modules["__main__"] = type(sys)("__main__")
vars(script).update(inputs=inputs, outputs={})
sys.path[0] = folder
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
