import sys

WIDTH = 30


class ProgressBar:
    """One line that is drawn over itself, which terminals and notebooks both can do."""

    def __init__(self, shown: bool | None) -> None:
        self._shown = (sys.stderr.isatty() or "ipykernel" in sys.modules) if shown is None else shown
        self._line = ""

    def update(self, done: int, total: int, time: str) -> None:
        if self._shown and total > 0:
            bar = "#" * (WIDTH * done // total)
            self._line = f"[{bar:<{WIDTH}}] {done:,}/{total:,} tasks, {time}".ljust(len(self._line))
            print(f"\r{self._line}", end="", file=sys.stderr, flush=True)

    def say(self, message: str) -> None:
        self.close()
        print(message, file=sys.stderr, flush=True)

    def close(self) -> None:
        if self._line:
            print(file=sys.stderr)
        self._line = ""
