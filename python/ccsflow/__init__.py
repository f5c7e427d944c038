"""ccsflow's commands as functions on pandas data frames.

Keywords are the commands' flags: `ccs_tolerance=3` is `--ccs-tolerance 3`, `refine=True` is `--refine`, and a list
repeats its flag. A data frame can stand wherever a table's path can. A row that fails is still a row, with the reason
in `message`; only a command that fails raises an exception.
"""

from ._commands import compare, evaluate, locate, match, predict, run
from ._errors import CcsflowError, InputError

__all__ = ["CcsflowError", "InputError", "compare", "evaluate", "locate", "match", "predict", "run"]
