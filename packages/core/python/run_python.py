"""Runs .script.py with `inputs` from .inputs.json, and writes its `outputs` to outputs.json or why not to .failure."""

import os
import sys

# This is the C half of the json module. The rest imports `re`, which doubles the time that a short script takes.
from _json import encode_basestring_ascii, make_encoder, make_scanner

SCRIPT = ".script.py"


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


def fail(failure: dict) -> None:
    with open(f"{folder}/.failure", "w", encoding="utf-8") as file:
        file.write(encode(failure))
    sys.exit(1)


def locate(error: BaseException) -> dict:
    """The deepest point of the script on the way to the error."""
    import traceback

    if not isinstance(error, SystemExit):
        traceback.print_exception(type(error), error, error.__traceback__.tb_next)
    if isinstance(error, SyntaxError) and error.filename == SCRIPT:
        return {"line": error.lineno, "column": (error.offset or 1) - 1, "message": f"SyntaxError: {error.msg}"}
    failure = {"line": 1, "message": traceback.format_exception_only(type(error), error)[-1].strip()}
    for frame in traceback.extract_tb(error.__traceback__):
        if frame.filename == SCRIPT:
            failure = {"line": frame.lineno, "message": failure["message"]}
            if getattr(frame, "colno", None) is not None:
                line = text.split("\n")[frame.lineno - 1].encode()
                failure["column"] = len(line[: frame.colno].decode())
                if frame.end_lineno == frame.lineno:
                    failure["endColumn"] = len(line[: frame.end_colno].decode())
    return failure


folder = os.getcwd()
with open(SCRIPT, encoding="utf-8") as source, open(".inputs.json", encoding="utf-8") as data:
    text = source.read()
    inputs = make_scanner(DecoderSettings)(data.read(), 0)[0]

# A module of its own, so that the script sees none of these names, and multiprocessing can find its functions.
driver = sys.modules["__main__"]
script = sys.modules["__main__"] = type(sys)("__main__")
script.inputs, script.outputs = inputs, {}
sys.path[0] = folder
try:
    exec(compile(text, SCRIPT, "exec"), vars(script))
except SystemExit as error:
    if error.code:
        fail(locate(error))
except Exception as error:
    fail(locate(error))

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
