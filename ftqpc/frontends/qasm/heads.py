"""The heads of rows. Each shape is parsed once, and evaluated with a row's values in its holes."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple, NoReturn

import numpy as np

from ftqpc.frontends.qasm.calls import GateCalls, Qubits
from ftqpc.frontends.qasm.expressions import Evaluator
from ftqpc.frontends.qasm.scope import Globals, Value, Variable, Wires
from ftqpc.frontends.qasm.shapes import HOLE, MASK, Kind, Shape, is_number, name_and_index, unmasked
from ftqpc.frontends.qasm.syntax import Text, ast
from ftqpc.ir.body import Step
from ftqpc.ir.logical import Apply, Barrier, LogicalOp, Reset
from ftqpc.quantum.angles import Unbatchable
from ftqpc.quantum.standard_gates import Gate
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


class Deferred(NamedTuple):
    """A gate in a definition, whose head holds only numbers and the definition's parameters."""

    text: Text
    span: Span
    template: ast.GateCall
    holes: Values
    gate: Gate
    qubits: Qubits


class Heads(Evaluator):
    """Whatever has an effect, a warning or an error is left to the interpreter."""

    def __init__(self, text: Text, shared: Globals, budget: Budget) -> None:
        super().__init__(shared, budget, _irregular, _irregular)
        self.text, self._calls = text, GateCalls(self, budget)
        self._templates: dict[str, ast.Statement | None] = {}
        self._holes: Sequence[Value] = ()
        # No head that is evaluated ends after this.
        self._end = len(text.code)
        # The heads that read no variable. A declaration may change what their names mean.
        self.known: dict[tuple[Shape, Values], LogicalOp] = {}

    def lossy_division(self, span: Span) -> None:
        """Only the first in a file is shown."""
        known = self.shared.lossy_divisions
        if not any(each.source is span.source and each.end <= self._end for each in known):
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
        if isinstance(self.scope.find(name), Wires):
            # A definition's parameters are declared so too. Wording the error would be slow.
            raise Unbatchable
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
        node, self._holes, self.read = self._template(row.op, "{}"), self._written(row), {}
        if not isinstance(node, ast.If):
            raise Unbatchable
        return self.value(node.condition), self.read

    def of_row(self, row: Step[Shape]) -> LogicalOp | None:
        if not (shape := row.op).holes:
            return self.known.get((shape, ())) or self.op(shape, ())
        return self.op(shape, self._written(row))

    def _written(self, row: Step[Shape]) -> Values:
        """The values of its head."""
        shape, values, start, _ = row
        if MASK not in "".join(values := values[: shape.holes]):
            return values
        whole = unmasked([each for each in values if MASK in each], self.text.code, start, start)
        return tuple([next(whole) if MASK in each else each for each in values])

    def op(self, shape: Shape, values: Values) -> LogicalOp | None:
        if op := self.known.get((shape, values)):
            return op
        if shape.head == "barrier":
            return Barrier()
        if shape.head == "reset":
            return Reset() if shape.arity == 1 and not self.scope.is_in_routine else None
        op = self._applied(shape, values)
        if op and not self.read and len(self.known) < _MOST_CACHED:
            self.known[shape, values] = op
        return op

    def family(self, shape: Shape, columns: list[list[str]]) -> Apply | None:
        """Like `op` for many rows, as arrays of angles. The rows are of one form."""
        node, holes = self._template(shape, " _;"), list[Value]()
        if not isinstance(node, ast.GateCall):
            return None
        reals = {"pi", "π"} - self.scope.symbols.keys()
        for at, column in enumerate(columns):
            is_numeric = is_number(column[0])
            holes.append(np.fromiter(map(float, column), float) if is_numeric else column[0])
            if is_numeric and self.text.version == 3 and not any(map(str.isdigit, column)):
                reals.add(f"{_PLACEHOLDER}{at}")
        with suppress(Unbatchable):
            for argument in node.arguments if self.text.version == 3 else ():
                _may_be_integer(argument, reals)
            if (op := self._applied(shape, holes)) and op.angles:
                angles = [np.broadcast_to(each, len(columns[0])) for each in op.angles]
                return op._replace(angles=tuple(angles))
        return None

    def deferred(self, row: Step[Shape], qubits: Qubits, names: Sequence[str]) -> Deferred | None:
        """None unless it passes the checks that a definition makes of a parsed statement."""
        node = self._template(row.op, " _;") if row.op.kind is Kind.GATE else None
        if not isinstance(node, ast.GateCall) or -1 in qubits or len(set(qubits)) < len(qubits):
            return None
        holes, gate = self._written(row), self._calls.gate(node, len(qubits))
        fits = gate.angle_count == len(node.arguments) and (
            node.modifiers or gate.arity == len(qubits)
        )
        if not fits or not all(is_number(value) or value in names for value in holes):
            return None
        span = Span(self.text.source, row.position, self.text.code.index(";", row.position) + 1)
        return Deferred(self.text, span, node, holes, gate, qubits)

    def evaluated(self, call: Deferred) -> Apply | None:
        self._holes, self._end = call.holes, call.span.end
        with suppress(FtqpcError, Unbatchable):
            op = self._calls.head(call.template, call.gate)
            return op if len(op.controls) + op.gate.arity == len(call.qubits) else None
        return None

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
