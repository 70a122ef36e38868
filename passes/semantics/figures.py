"""Named figures that may refer to each other: params, hardware values and scheme fields."""

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from ftqpc.ir import source as ir
from ftqpc.passes.semantics.declarations import AlreadyReported
from ftqpc.passes.semantics.expressions import whole_number
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import (
    FtqpcError,
    Halt,
    Report,
    diagnose,
    did_you_mean,
    error,
    listing,
)
from ftqpc.support.numbers import Number, brief
from ftqpc.support.spans import Span
from ftqpc.support.stack import deep

Rule = Callable[[Number, str, Span], Number]


class Figure(NamedTuple):
    span: Span
    compute: Callable[[], Number]


class Figures:
    """Evaluates each figure once, on demand, and reports each failure once."""

    def __init__(self, report: Report, context: tuple[str, Span] | None = None) -> None:
        self.defined: dict[str, Figure] = {}
        self.failed = False
        self._report, self._context = report, context
        self._values: dict[str, Number | None] = {}
        self._open: list[str] = []

    def value(self, name: str) -> Number:
        if name not in self._values:
            self._values[name] = self._compute(name)
        value = self._values[name]
        if value is None:
            raise AlreadyReported
        return value

    def evaluate_all(self) -> None:
        for name in self.defined:
            if name not in self._values:
                self._values[name] = self._compute(name)

    def fail(self, failure: FtqpcError) -> None:
        self.failed = True
        notes = [self._context] if self._context else []
        at = failure.diagnostics[0].location
        if notes and ((place := notes[0][1].locate()).path, place.line) == (at.path, at.line):
            notes = []
        self._report.add(*failure.with_notes(notes))

    @deep
    def _compute(self, name: str) -> Number | None:
        figure = self.defined[name]
        if name in self._open:
            cycle = " -> ".join([*self._open[self._open.index(name) :], name])
            message = f"`{name}` is defined in terms of itself: {cycle}"
            raise error(Code.CYCLIC_DEFINITION, message, figure.span)
        if len(self._open) > limits.DEFINITION_DEPTH:
            message = f"definitions depend on each other more than {limits.DEFINITION_DEPTH} deep"
            raise error(Code.LIMIT, message, figure.span)
        self._open.append(name)
        try:
            return figure.compute()
        except Halt:
            raise
        except FtqpcError as failure:
            self.fail(failure)
        except AlreadyReported:
            self.failed = True
        finally:
            self._open.pop()
        return None


def fields_of(
    value: ir.Value, what: str, known: Mapping[str, str] | None, figures: Figures
) -> dict[str, ir.Value]:
    """A record's values by key. `known` maps each lower-case spelling to its key."""
    if not isinstance(value, ir.Record):
        figures.fail(error(Code.BAD_VALUE, f"{what} must be a record in braces", value.span))
        return {}
    keys: dict[str, ir.Name] = {}
    values: dict[str, ir.Value] = {}
    for key, item in value.fields:
        name = key.text if known is None else known.get(spelling_of(key))
        if name is None:
            names = dict.fromkeys((known or {}).values())
            hint = did_you_mean(key.text, names) or f"its fields are {listing(names)}"
            message = f"{what} has no field `{key.text}`"
            figures.fail(error(Code.UNKNOWN_FIELD, message, key.span, help=hint))
        elif name in keys:
            message, note = f"{what} gives `{name}` twice", ("first given here", keys[name].span)
            figures.fail(FtqpcError(diagnose(Code.REPEATED_FIELD, message, key.span, note)))
        else:
            keys[name], values[name] = key, item
    return values


def require(
    given: Iterable[str], needed: Iterable[str], what: str, span: Span, figures: Figures
) -> None:
    missing = [f"`{name}`" for name in needed if name not in given]
    if missing:
        figures.fail(error(Code.MISSING_FIELD, f"{what} lacks {listing(missing)}", span))


def spelling_of(key: ir.Name) -> str:
    """Case and spaces do not matter in a key."""
    return key.text.lower().replace(" ", "")


def spellings(*names: str) -> dict[str, str]:
    return {name.lower(): name for name in names}


def as_expression(value: ir.Value, what: str) -> ir.Expression:
    if isinstance(value, ir.Record | ir.Items | ir.Text):
        raise error(Code.BAD_VALUE, f"{what} must be a number or an expression", value.span)
    return value


def any_number(value: Number, what: str, span: Span) -> Number:
    return value


def amount(value: Number, what: str, span: Span) -> Number:
    if not 0 <= value <= limits.LARGEST_FIGURE:
        wanted = "must not be negative" if value < 0 else "may be at most 1e30"
        raise error(Code.BAD_VALUE, f"{what} {wanted}, but it is {brief(value)}", span)
    return value


def positive_amount(value: Number, what: str, span: Span) -> Number:
    if amount(value, what, span) < 1:
        raise error(Code.BAD_VALUE, f"{what} must be at least 1, but it is {brief(value)}", span)
    return value


def duration(value: Number, what: str, span: Span) -> Number:
    if amount(value, what, span) > 0 and float(value) < limits.SMALLEST_TIME:
        message = f"{what} must be 0 or at least {limits.SMALLEST_TIME} s, but it is {brief(value)}"
        raise error(Code.BAD_VALUE, message, span)
    return value


def probability(value: Number, what: str, span: Span) -> Number:
    if not 0 <= value <= 1:
        message = f"{what} is a probability and must lie in [0, 1], but it is {brief(value)}"
        raise error(Code.BAD_VALUE, message, span)
    if value and float(value) < limits.SMALLEST_PROBABILITY:
        message = f"{what} is {brief(value)}; ftqpc holds none below {limits.SMALLEST_PROBABILITY}"
        raise error(Code.BAD_VALUE, message, span)
    return value


def qubit_count(value: Number, what: str, span: Span) -> Number:
    return amount(whole_number(value, what, span, 0), what, span)


def positive_count(value: Number, what: str, span: Span) -> Number:
    return amount(whole_number(value, what, span, 1), what, span)


@deep
def names_in(value: ir.Value) -> list[ir.Name]:
    match value:
        case ir.Record():
            return [name for _, item in value.fields for name in names_in(item)]
        case ir.Items():
            return [name for item in value.items for name in names_in(item)]
        case ir.Text():
            return []
    return ir.free_names(value)
