"""What the driver reports as a diagnosis."""


class Failure(Exception):
    """The same request would fail in the same way again."""
