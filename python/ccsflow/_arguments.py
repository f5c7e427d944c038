"""Turns Python's values into the words of a command line."""

import json
import os
from collections.abc import Iterable, Mapping
from pathlib import Path

import pandas as pd


class Arguments:
    """Data frames become files in `folder`, each named for its argument, since messages cite the file."""

    def __init__(self, folder: str) -> None:
        self._folder = Path(folder)
        self.frames: list[pd.DataFrame] = []

    def words(self, name: str, value: object) -> list[str]:
        if isinstance(value, pd.DataFrame):
            return [self._file(name, value)]
        if isinstance(value, str | os.PathLike):
            return [os.fspath(value)]
        if isinstance(value, Mapping):
            return [f"{key}={self._input(key, item)}" for key, item in value.items()]
        if isinstance(value, Iterable):
            return [word for at, item in enumerate(value, 1) for word in self.words(f"{name}-{at}", item)]
        return [str(value)]

    def flags(self, keywords: Mapping[str, object]) -> list[str]:
        flags = []
        for name, value in keywords.items():
            flag = f"--{name.rstrip('_').replace('_', '-')}"
            if value is True:
                flags.append(flag)
            elif value is not None and value is not False:
                flags += [f"{flag}={word}" for word in self.words(name, value)]
        return flags

    def _input(self, name: str, value: object) -> str:
        """A workflow's input. Lists and maps go by file, as a long one would not fit a command line."""
        if isinstance(value, pd.DataFrame):
            return f"@{self._file(name, value)}"
        if isinstance(value, str | os.PathLike):
            return os.fspath(value)
        text = json.dumps(value, default=lambda item: item.tolist() if hasattr(item, "tolist") else os.fspath(item))
        if not text.startswith(("[", "{")):
            return text
        path = self._folder / f"{name}.json"
        path.write_text(text, encoding="utf-8")
        return f"@{path}"

    def _file(self, name: str, frame: pd.DataFrame) -> str:
        path = self._folder / f"{name}.csv"
        table = (
            frame.reset_index() if any(level not in (None, *frame.columns) for level in frame.index.names) else frame
        )
        # Whole numbers with a gap are floats to pandas, and a charge of 2.0 would be written so.
        table.convert_dtypes().to_csv(path, index=False, encoding="utf-8")
        self.frames.append(table)
        return str(path)
