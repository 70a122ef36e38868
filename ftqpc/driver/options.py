"""Checks on the options of API functions."""

import math
import numbers
from typing import NoReturn

from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error
from ftqpc.support.spans import Location

# Where an error lies that is in the request and not in the program.
OPTIONS = Location("<options>")


def whole_option(name: str, value: object, least: int, most: int) -> int:
    """A float will do if it is whole, as 1e6 is."""
    if isinstance(value, numbers.Real) and not value < least and value <= most and not value % 1:
        return int(math.floor(value))  # noqa: RUF046
    refuse_option(f"`{name}` must be a whole number from {least:,} to {most:,}, not {value!r}")


def refuse_option(message: str) -> NoReturn:
    raise error(Code.BAD_OPTION, message, Location("ftqpc"))


def refuse_request(message: str, hint: str | None = None) -> NoReturn:
    """`explore` takes these for errors of usage."""
    raise error(Code.BAD_OPTION, message, OPTIONS, help=hint) from None
