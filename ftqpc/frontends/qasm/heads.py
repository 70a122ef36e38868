"""The heads of rows. Each shape is parsed once, and evaluated with a row's values in its holes."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import repeat
from typing import Any, NoReturn

import numpy as np

from ftqpc.frontends.qasm.calls import GateCalls
from ftqpc.frontends.qasm.expressions import Evaluator
from ftqpc.frontends.qasm.scope import Globals, Value, Variable
from ftqpc.frontends.qasm.shapes import HOLE, Shape, is_number, name_and_index, unmasked
from ftqpc.frontends.qasm.syntax import Text, ast
from ftqpc.ir.body import Step
from ftqpc.ir.logical import Apply, Callee, Reset
from ftqpc.quantum.angles import SMALLEST_BATCH, Unbatchable
from ftqpc.support.budget import Budget
from ftqpc.support.diagnostics import FtqpcError
from ftqpc.support.spans import Span
from ftqpc.support.stack import deep

Values = tuple[str, ...]
# Begins the name that stands for a hole. A name of the file in a head is lifted, or is followed by
# a bracket, so it is never looked up as a placeholder is.
_PLACEHOLDER = "_hole"
_MOST_CACHED = 100_000


def _irregular(*_: Any) -> NoReturn:
    raise Unbatchable


class Heads(Evaluator):
    """Whatever has an effect, a warning or an error is left to the interpreter."""

    def __init__(self, text: Text, shared: Globals, budget: Budget) -> None:
        super().__init__(shared, budget, _irregular, _irregular)
        self.text, self._calls = text, GateCalls(self, budget)
        self._templates: dict[str, ast.Statement | None] = {}
        self._holes: Sequence[Value] = ()
        # The heads that read no variable. A declaration may change what their names mean.
        self.known: dict[tuple[Shape, Values], Callee] = {}

    def lossy_division(self, span: Span) -> None:
        """Only the first in a file is shown."""
        if not any(each.source is span.source for each in self.shared.lossy_divisions):
            raise Unbatchable

    def named(self, node: ast.Identifier) -> Value:
        if not node.name.startswith(_PLACEHOLDER):
            return super().named(node)
        value = self._holes[int(node.name.removeprefix(_PLACEHOLDER))]
        if not isinstance(value, str):
            return value
        if is_number(value):
            return int(value) if value.isdigit() else float(value)
        name, index = name_and_index(value)
        whole = ast.Identifier(name, span=node.span)
        if index is None:
            return super().named(whole)
        place = ast.IntegerLiteral(index, span=node.span)
        return self.value(ast.IndexExpression(whole, [place], span=node.span))

    def _template(self, shape: Shape, ending: str) -> ast.Statement | None:
        if shape.head not in self._templates:
            first, *rest = shape.head.split(HOLE)
            code = first + "".join([f"{_PLACEHOLDER}{at}{text}" for at, text in enumerate(rest)])
            self._templates[shape.head] = None
            with suppress(FtqpcError):
                self._templates[shape.head] = self.text.parse(code + ending, 0)[0]
        return self._templates[shape.head]

    def condition(self, row: Step[Shape]) -> tuple[Value, dict[Variable, None]]:
        """Also gives the variables that it reads."""
        shape, values = row.op, unmasked(row.operands, self.text.code, row.position)
        node, self._holes, self.read = self._template(shape, "{}"), values, {}
        if not isinstance(node, ast.If):
            raise Unbatchable
        return self.value(node.condition), self.read

    def of_row(self, row: Step[Shape]) -> Callee | None:
        shape, values, start, _ = row
        if not shape.holes:
            return self.known.get((shape, ())) or self.op(shape, ())
        return self.op(shape, unmasked(values[: shape.holes], self.text.code, start))

    def op(self, shape: Shape, values: Values) -> Callee | None:
        if op := self.known.get((shape, values)):
            return op
        if shape.head == "reset":
            return Reset() if shape.arity == 1 and not self.scope.is_in_routine else None
        op = self._applied(shape, values)
        if op and not self.read and len(self.known) < _MOST_CACHED:
            self.known[shape, values] = op
        return op

    def ops(self, shape: Shape, rows: list[Values]) -> Sequence[Callee | None]:
        """Like `op` for each row. Rows that hold only numbers are evaluated as arrays."""
        columns, node = list(zip(*rows, strict=True)), self._template(shape, " _;")
        is_numeric = all(all(map(is_number, column)) for column in columns)
        if len(rows) >= SMALLEST_BATCH and is_numeric and isinstance(node, ast.GateCall):
            reals = {"pi", "π"} - self.scope.symbols.keys()
            for at, column in enumerate(columns):
                if not any(map(str.isdigit, column)):
                    reals.add(f"{_PLACEHOLDER}{at}")
            arrays = [np.fromiter(map(float, column), float) for column in columns]
            with suppress(Unbatchable):
                for argument in node.arguments if self.text.version == 3 else ():
                    _may_be_integer(argument, reals)
                if op := self._applied(shape, arrays):
                    angles = [np.broadcast_to(each, len(rows)).tolist() for each in op.angles]
                    if angles and not self.read:
                        each_row = zip(*angles, strict=True)
                        return list(map(Apply, repeat(op.gate), each_row, *map(repeat, op[2:])))
        return [self.op(shape, values) for values in rows]

    def _applied(self, shape: Shape, holes: Sequence[Value]) -> Apply | None:
        node, self._holes, self.read = self._template(shape, " _;"), holes, {}
        left = self._budget.left
        try:
            if isinstance(node, ast.GateCall):
                op = self._calls.head(node, self._calls.gate(node, shape.arity))
                return op if len(op.controls) + op.gate.arity == shape.arity else None
        except (FtqpcError, Unbatchable):
            pass
        finally:
            self._budget.left = left
        return None


@deep
def _may_be_integer(node: ast.Expression, reals: set[str]) -> bool:
    """A batch holds floats, so it refuses what version 3 would do with two integers."""
    if isinstance(node, ast.UnaryExpression):
        return _may_be_integer(node.operand, reals)
    if isinstance(node, ast.BinaryExpression):
        if all([_may_be_integer(node.lhs, reals), _may_be_integer(node.rhs, reals)]):
            raise Unbatchable
        return False
    return not isinstance(node, ast.Identifier) or node.name not in reals
