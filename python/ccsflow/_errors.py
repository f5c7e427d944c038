class CcsflowError(RuntimeError):
    """A command could not be run, or could not finish."""


class InputError(CcsflowError, ValueError):
    """A bad keyword, file or value. The message names the place and the cause."""
