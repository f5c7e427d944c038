"""Runs the ccsflow program, and turns what it prints into a value or an exception."""

import json
import os
import shutil
import subprocess
import tempfile
from typing import Any

from ._errors import CcsflowError, InputError
from ._progress import ProgressBar

BAD_INPUT = 2
PROGRESS_LINE = '{"progress":'


def find_program() -> str:
    named = os.environ.get("CCSFLOW")
    found = shutil.which(os.path.expanduser(named or "ccsflow"))
    if found:
        return found
    if named:
        raise CcsflowError(f"CCSFLOW names {named}, which is not a program that can be run.")
    raise CcsflowError("ccsflow is not on the PATH. Install it with npm, or set CCSFLOW to its path.")


def call(arguments: list[str], progress: bool | None) -> tuple[Any, list[str]]:
    """Gives the JSON that the command printed, and its notes."""
    bar = ProgressBar(progress)
    notes: list[str] = []
    # A file, because a pipe that nobody reads meanwhile would fill.
    with tempfile.TemporaryFile() as output:
        with subprocess.Popen(
            [find_program(), *arguments],
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.PIPE,
            env={**os.environ, "CCSFLOW_PROGRESS": "json"},
            encoding="utf-8",
        ) as process:
            assert process.stderr is not None
            try:
                for line in process.stderr:
                    if line.startswith(PROGRESS_LINE):
                        bar.update(**json.loads(line)["progress"])
                    else:
                        notes.append(line.rstrip())
                        bar.say(notes[-1])
            except KeyboardInterrupt:
                # A notebook interrupts only Python. What had finished stays in the cache.
                process.terminate()
                process.communicate()
                raise
            finally:
                bar.close()
        output.seek(0)
        printed = output.read()
    if not printed:
        raise CcsflowError("\n".join(notes) or f"ccsflow ended with status {process.returncode}.")
    result = json.loads(printed)
    if isinstance(result, dict) and list(result) == ["error"]:
        raise (InputError if process.returncode == BAD_INPUT else CcsflowError)(result["error"])
    return result, notes
