"""What the head of a row calls. Heads that differ only in their numbers are evaluated as arrays."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from typing import Any

import numpy as np

from ftqpc.frontends.qasm.angles import Batch, Unbatchable
from ftqpc.frontends.qasm.interpreter import Interpreter
from ftqpc.frontends.qasm.scope import Type, Variable
from ftqpc.frontends.qasm.standard import Step
from ftqpc.frontends.qasm.syntax import Text, ast
from ftqpc.ir.columns import Floats, Ints
from ftqpc.support.diagnostics import FtqpcError
from ftqpc.support.spans import Span

HOLE = "\1"
# Not an index, and not part of a name.
NUMBER = re.compile(
    r"([0-9](?<![\w.\[].)[0-9]{0,14}+(?:\.[0-9]{0,30}+)?(?:[eE][+-]?[0-9]{1,2})?)(?![\w.])"
)
_GAP = r"[ \t\n]"
_MODIFIER = rf"(?:inv|pow|ctrl|negctrl)(?:\([^;{{}}()]*+\))?{_GAP}*+@{_GAP}++"
HEAD = rf"(?:{_MODIFIER})*+[^\W\d]\w*+(?:{_GAP}*+\([^;{{}}]*\)|(?={_GAP}))"

_HEAD = re.compile(HEAD)
_CALLED = re.compile(r"(\w+)\s*\(")
_SMALLEST_BATCH = 12
_MOST_CACHED = 100_000
# A callee and its arity. No row has this arity, so such a row goes to the interpreter.
_Head = tuple[str, int]
_IRREGULAR = ("", -1)


class Numbers:
    """The numbers that fill the holes of some rows."""

    def __init__(self, texts: list[str]) -> None:
        self._texts = texts

    @cached_property
    def values(self) -> Floats:
        return np.fromiter(map(float, self._texts), float, len(self._texts))

    def has_integer(self, places: Ints) -> bool:
        whole = places[self.values[places] % 1 == 0].tolist()
        return any(map(str.isdigit, map(self._texts.__getitem__, whole)))


class Heads:
    def __init__(self, text: Text, interpreter: Interpreter) -> None:
        self._text, self._interpreter = text, interpreter
        self._known: dict[str, _Head] = {}
        self._declared = (0, 0)

    @contextmanager
    def stretch(self) -> Iterator[None]:
        """Between two stretches of rows, names may be declared and variables may change."""
        evaluator = self._interpreter.evaluator
        declared = (len(self._interpreter.calls.defined), len(evaluator.scope.symbols))
        if declared != self._declared or len(self._known) > _MOST_CACHED:
            self._declared, self._known = declared, {}
        with evaluator.watching() as read:
            yield
        if any(variable.birth and not variable.is_constant for variable in read):
            self._known = {}

    def of(self, shape: str, starts: Ints, numbers: Numbers, firsts: Ints) -> tuple[Any, Any]:
        """The callee and the arity of each row whose head has this shape, or of them all."""
        if HOLE not in shape:
            return self._alone(shape, int(starts[0]))
        callees, arities = np.empty(len(starts), object), np.zeros(len(starts), np.int32)
        if len(starts) >= _SMALLEST_BATCH and not self._interpreter.routines.synthesiser:
            places = [firsts + hole for hole in range(shape.count(HOLE))]
            with suppress(FtqpcError, Unbatchable):
                for rows, head in self._together(shape, starts, numbers, places):
                    callees[rows], arities[rows] = head
        rest = np.flatnonzero(arities == 0)
        heads = [self._alone(self._written(start), start) for start in starts[rest].tolist()]
        if heads:
            callees[rest], arities[rest] = zip(*heads, strict=True)
        return callees, arities

    def _written(self, start: int) -> str:
        found = _HEAD.match(self._text.code, start)
        return found[0] if found else ""

    def _alone(self, text: str, start: int) -> _Head:
        if text not in self._known:
            try:
                if text == "reset":
                    span = Span(self._text.source, start, start + len(text))
                    head = self._interpreter.routines.basic("reset", span), 1
                else:
                    head = self._compiled(self._step(self._call(text, start)), start)
            except (FtqpcError, Unbatchable):
                head = _IRREGULAR
            self._known[text] = head
        return self._known[text]

    def _call(self, text: str, start: int) -> ast.GateCall:
        """Raises for a gate whose meaning depends on its operands, or that calls a subroutine."""
        node = self._text.parse(f"{text} _;", start)[0]
        if not isinstance(node, ast.GateCall):
            raise Unbatchable
        name, symbols = node.name.name, self._interpreter.evaluator.scope.symbols
        if name.startswith("mcx") and name not in self._interpreter.calls.defined:
            raise Unbatchable
        if any(word in symbols and word != name for word in _CALLED.findall(text)):
            raise Unbatchable
        return node

    def _step(self, node: ast.GateCall) -> Step:
        calls = self._interpreter.calls
        return calls.head(node, calls.gate(node, 1))

    def _compiled(self, step: Step, start: int) -> _Head:
        span = Span(self._text.source, start, self._text.code.index(";", start) + 1)
        return self._interpreter.gates.callee(step, span), len(step.controls) + step.gate.arity

    def _together(
        self, shape: str, starts: Ints, numbers: Numbers, places: list[Ints]
    ) -> Iterator[tuple[Ints, _Head]]:
        """Groups of rows that decompose alike. The rarer kinds of row are left over."""
        evaluator, gates = self._interpreter.evaluator, self._interpreter.gates
        columns = {f"_number{hole}": numbers.values[each] for hole, each in enumerate(places)}
        if "_number" in shape or len(np.unique(sum(columns.values()))) < _SMALLEST_BATCH:
            return
        node = self._call(shape.replace(HOLE, "{}").format(*columns), int(starts[0]))
        if self._text.version == 3:
            reals = {
                n for n, at in zip(columns, places, strict=True) if not numbers.has_integer(at)
            }
            for argument in node.arguments:
                _may_be_integer(argument, reals | {"pi", "π"} - evaluator.scope.symbols.keys())
        waiting: Ints = np.arange(len(starts))
        while len(waiting) >= _SMALLEST_BATCH:
            given = {n: Variable(n, Type("float"), [each[waiting]]) for n, each in columns.items()}
            batch = gates.batch = Batch(len(waiting))
            try:
                with evaluator.given(given):
                    step = self._step(node)
                head = self._compiled(step, int(starts[waiting[0]]))
            finally:
                gates.batch = None
            yield waiting[batch.agrees], head
            waiting = waiting[~batch.agrees]


def _may_be_integer(node: ast.Expression, reals: set[str]) -> bool:
    """A batch holds floats, so it refuses what version 3 would do with two integers."""
    if isinstance(node, ast.UnaryExpression):
        return _may_be_integer(node.operand, reals)
    if isinstance(node, ast.BinaryExpression):
        if all([_may_be_integer(node.lhs, reals), _may_be_integer(node.rhs, reals)]):
            raise Unbatchable
        return False
    return not isinstance(node, ast.Identifier) or node.name not in reals
