"""The values that describe a sweep, and how a wrong one is refused."""

from collections.abc import Callable
from typing import NoReturn

from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error
from ftqpc.support.numbers import Number
from ftqpc.support.spans import Location

# Where an error lies that is in the request and not in the program.
OPTIONS = Location("<options>")

# Gives the exact value of a number or of an expression, for the param with a name.
Evaluate = Callable[[str, object], Number]


def refuse(message: str, hint: str | None = None) -> NoReturn:
    raise error(Code.BAD_OPTION, message, OPTIONS, help=hint) from None


def plain(value: Number) -> int | float:
    return value if isinstance(value, int) else float(value)
