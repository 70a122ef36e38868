"""The points of a sweep: every combination of the values of its params."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sized
from itertools import chain, islice
from typing import NamedTuple

from attrs import frozen

from ftqpc.driver.formats import number_of
from ftqpc.driver.options import OPTIONS, refuse_request
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, error
from ftqpc.support.limits import SWEEP_POINTS
from ftqpc.support.numbers import Number, brief, simplest

_FORMS = "write a range as 23:31:2, and a list as 1e-3,3e-4"


@frozen
class Grid:
    axes: Mapping[str, tuple[Number, ...]]

    def __len__(self) -> int:
        return math.prod(map(len, self.axes.values()))

    def point(self, index: int) -> dict[str, Number]:
        """The last param varies fastest."""
        backwards = []
        for name, values in reversed(list(self.axes.items())):
            index, place = divmod(index, len(values))
            backwards.append((name, values[place]))
        return dict(reversed(backwards))


class _Axis(NamedTuple):
    """Its values are made only once the grid is known to be small enough."""

    size: int
    values: Iterable[Number]


def grid_of(vary: Mapping[str, object]) -> Grid:
    """A value that is given twice counts once."""
    axes = {name: _axis(name, given) for name, given in vary.items()}
    size = math.prod(axis.size for axis in axes.values())
    if size > SWEEP_POINTS:
        sizes = ", ".join(f"{brief(axis.size)} of `{name}`" for name, axis in axes.items())
        message = f"the grid has {brief(size)} points ({sizes}); the limit is {SWEEP_POINTS:,}"
        hint = "take longer steps, then sweep again around the best point"
        raise error(Code.LIMIT, message, OPTIONS, help=hint)
    return Grid({name: tuple(dict.fromkeys(axis.values)) for name, axis in axes.items()})


def _value(name: str, given: object) -> Number:
    try:
        return number_of(name, given)
    except FtqpcError as failure:
        cause = failure.diagnostics[0]
        refuse_request(cause.message.replace("cannot set", "cannot vary", 1), cause.help or _FORMS)


def _axis(name: str, given: object) -> _Axis:
    if isinstance(given, str):
        parts = [_part(name, text) for text in _split(given, ",")]
        return _Axis(sum(p.size for p in parts), chain.from_iterable(p.values for p in parts))
    if not isinstance(given, Iterable):
        return _Axis(1, [_value(name, given)])
    if isinstance(given, range):
        size = max(0, -((given.start - given.stop) // given.step))
    elif isinstance(given, Sized):
        size = len(given)
    else:
        given = list(islice(given, SWEEP_POINTS + 1))
        size = len(given)
        if size > SWEEP_POINTS:
            raise error(Code.LIMIT, f"`{name}` has more than {SWEEP_POINTS:,} values", OPTIONS)
    if not size:
        refuse_request(f"cannot vary `{name}`: it has no values")
    return _Axis(size, (_value(name, value) for value in given))


def _part(name: str, text: str) -> _Axis:
    fields = list(_split(text, ":"))
    if len(fields) > 3 or not all(fields):
        what = f"`{text[:60]}` is not a value or a range" if text else "a value is missing"
        refuse_request(f"cannot vary `{name}`: {what}", _FORMS)
    numbers = [_value(name, field) for field in fields]
    if len(numbers) == 1:
        return _Axis(1, numbers)
    start, end, step = (*numbers, 1)[:3]
    if step == 0:
        refuse_request(f"cannot vary `{name}`: the step of `{text[:60]}` is 0", _FORMS)
    size = (end - start) // step + 1
    if size < 1 or (size == 1 and start != end):
        what = "leads away from" if size < 1 else "jumps straight past"
        message = f"cannot vary `{name}`: in `{text[:60]}`, a step of {brief(step)} {what} the end"
        refuse_request(message, "a range is START:END:STEP")
    return _Axis(size, (simplest(start + index * step) for index in range(size)))


def _split(text: str, separator: str) -> Iterator[str]:
    """Split outside brackets, so that `max(3, 5)` stays whole."""
    depth = start = 0
    for index, character in enumerate(text):
        depth += (character == "(") - (character == ")")
        if character == separator and depth == 0:
            yield text[start:index].strip()
            start = index + 1
    yield text[start:].strip()
