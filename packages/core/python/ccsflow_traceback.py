"""Says where in a script an error came from. The name must not be that of any module that a script imports."""

from __future__ import annotations

import traceback

SCRIPT = ".script.py"


def locate(error: BaseException, text: str) -> dict[str, object]:
    """Prints the traceback, and returns the deepest point of the script on the way to the error."""
    if error.__traceback__ and not isinstance(error, SystemExit):
        traceback.print_exception(type(error), error, error.__traceback__.tb_next)
    if isinstance(error, SyntaxError) and error.filename == SCRIPT:
        return {"line": error.lineno, "column": (error.offset or 1) - 1, "message": f"SyntaxError: {error.msg}"}
    message = f"{type(error).__name__}: {error}" if str(error) else type(error).__name__
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename == SCRIPT]
    if not frames:
        return {"line": 1, "message": message}
    frame = frames[-1]
    number = frame.lineno or 1
    failure: dict[str, object] = {"line": number, "message": message}
    # Python knows columns from 3.11 on, and counts them in bytes.
    if getattr(frame, "colno", None) is not None:
        line = text.split("\n")[number - 1].encode()
        failure["column"] = len(line[: frame.colno].decode())
        if frame.end_lineno == number:
            failure["endColumn"] = len(line[: frame.end_colno].decode())
    return failure
