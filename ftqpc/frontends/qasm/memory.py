"""Classical variables: declaring them, writing them, and undoing what a region wrote."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from ftqpc.frontends.qasm import arithmetic, bits
from ftqpc.frontends.qasm.bits import Bit, Bits, Formula, Outcome, Unknown
from ftqpc.frontends.qasm.errors import invalid
from ftqpc.frontends.qasm.expressions import Evaluator
from ftqpc.frontends.qasm.scope import Type, Value, Variable
from ftqpc.frontends.qasm.syntax import ast, name_of, span_of
from ftqpc.support.diagnostics import counted
from ftqpc.support.limits import QASM_NESTING
from ftqpc.support.spans import Span

Cell = tuple[Variable, int]
_LARGEST_FORMULA = 100_000


class Journal(NamedTuple):
    """The value that each cell had before a region first wrote it."""

    since: int
    before: dict[Cell, Value]

    def after(self) -> dict[Cell, Value]:
        return {cell: cell[0].cells[cell[1]] for cell in self.before}


class Memory:
    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator = evaluator
        self._journals: list[Journal] = []
        self._births = 0

    def declare(self, name: ast.Identifier, kind: Type, value: Value | None) -> Variable:
        span = span_of(name)
        self._births += 1
        variable = Variable(name_of(name), kind, [_blank(kind, name)], birth=self._births)
        if kind.is_register:
            variable.cells *= kind.width or 1
        variable.is_measured_into = kind.kind == "bit" and value is None
        if value is not None:
            self._store(variable, value, span)
        self._evaluator.scope.declare(name, variable)
        return variable

    @contextmanager
    def recording(self) -> Iterator[Journal]:
        self._journals.append(journal := Journal(self._births, {}))
        try:
            yield journal
        finally:
            self._journals.pop()
            for cell, value in journal.before.items():
                self._note(cell, value)

    def _note(self, cell: Cell, before: Value) -> None:
        if self._journals and cell[0].birth <= self._journals[-1].since:
            self._journals[-1].before.setdefault(cell, before)

    def write(self, cell: Cell, value: Value, span: Span) -> None:
        if isinstance(value, Formula) and (
            value.size > _LARGEST_FORMULA or value.depth > QASM_NESTING
        ):
            value = Unknown("this depends on too many measurements to follow", span)
        self._note(cell, cell[0].cells[cell[1]])
        cell[0].is_measured_into |= isinstance(value, Outcome | Formula)
        cell[0].cells[cell[1]] = value

    def undo(self, journal: Journal) -> None:
        for (variable, index), value in journal.before.items():
            variable.cells[index] = value

    def merge(
        self, condition: Bit, then: dict[Cell, Value], otherwise: dict[Cell, Value], span: Span
    ) -> None:
        """After both arms of a branch have been undone."""
        for cell in then | otherwise:
            before = cell[0].cells[cell[1]]
            first, second = then.get(cell, before), otherwise.get(cell, before)
            if isinstance(first, Bit) and isinstance(second, Bit):
                first = bits.chosen(condition, first, second)
            elif first != second:
                first = Unknown(f"`{cell[0].name}` depends on which way this goes", span)
            self.write(cell, first, span)

    def _store(self, variable: Variable, value: Value, span: Span) -> None:
        value = arithmetic.converted(value, variable.type, span)
        is_split = variable.type.is_register and isinstance(value, Bits)
        for index in range(len(variable.cells)):
            self.write((variable, index), value.items[index] if is_split else value, span)

    def assign(self, target: ast.Assignable, value: Value) -> None:
        name = target.name if isinstance(target, ast.IndexedIdentifier) else target
        variable, span = self._evaluator.variable(name), span_of(target)
        if variable.is_constant:
            raise invalid(f"`{variable.name}` is a constant", span)
        if isinstance(target, ast.Identifier):
            self._store(variable, value, span)
        elif variable.type.is_register and len(target.indices) == 1:
            places, _ = self._evaluator.places(target.indices[0], len(variable.cells), span)
            value = arithmetic.converted(value, Type("bit", len(places)), span)
            for at, place in enumerate(places):
                item = value.items[at] if isinstance(value, Bits) else value
                self.write((variable, place), item, span)
        else:
            indices = [
                each
                for index in target.indices
                for each in ([[item] for item in index] if isinstance(index, list) else [index])
            ]
            changed = self._replaced(variable.cells[0], variable.type, indices, value, span)
            self.write((variable, 0), changed, span)

    def _replaced(
        self, whole: Value, kind: Type, indices: list[ast.Index], value: Value, span: Span
    ) -> Value:
        """A copy of an array or of an integer, with another value in one part."""
        if not indices:
            return arithmetic.converted(value, kind, span)
        if kind.item is None:
            if kind.width is None or len(indices) > 1:
                raise invalid("this takes no such index", span)
            places, _ = self._evaluator.places(indices[0], kind.width, span)
            new = arithmetic.converted(value, Type("bit", len(places)), span)
            if kind.kind not in ("int", "uint", "bit") or not isinstance(new, Bits):
                return Unknown("the bits of this value are not evaluated", span)
            old = arithmetic.converted(whole, Type("bit", kind.width), span)
            if not isinstance(old, Bits):
                return old
            self._evaluator.spend_on_items(kind.width, span)
            changed = dict(zip(places, new.items, strict=True))
            items = tuple([changed.get(at, item) for at, item in enumerate(old.items)])
            return arithmetic.converted(Bits(items), kind, span)
        if not isinstance(whole, list):
            return whole
        self._evaluator.spend_on_items(len(whole), span)
        places, is_slice = self._evaluator.places(indices[0], len(whole), span)
        parts, copy = value if is_slice else [value], list(whole)
        if not isinstance(parts, list) or len(parts) != len(places):
            raise invalid(f"this needs an array of {counted(len(places), 'item')}", span)
        for place, part in zip(places, parts, strict=True):
            copy[place] = self._replaced(whole[place], kind.item, indices[1:], part, span)
        return copy

    def labels(self, target: ast.Assignable, count: int) -> list[str]:
        """A name for each of `count` outcomes that are measured into the target."""
        name = target.name if isinstance(target, ast.IndexedIdentifier) else target
        variable, span = self._evaluator.variable(name), span_of(target)
        places = range(variable.type.width or 1)
        if variable.type.item or (variable.type.width is None and count == 1):
            return [variable.name] * count
        if isinstance(target, ast.IndexedIdentifier):
            chosen, _ = self._evaluator.places(target.indices[0], len(places), span)
        else:
            chosen = places
        if len(chosen) != count:
            message = f"this measures {counted(count, 'qubit')} into {counted(len(chosen), 'bit')}"
            raise invalid(message, span)
        return [f"{variable.name}_{place}" for place in chosen]


def _blank(kind: Type, name: ast.Identifier) -> Value:
    if kind.item:
        return [_blank(kind.item, name)] * (kind.width or 0)
    if kind.kind == "bit":
        return False
    return Unknown(f"`{name_of(name)}` is declared with no value", span_of(name))
