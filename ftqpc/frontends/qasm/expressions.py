"""Evaluates expressions, indices, operands and types."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

import numpy as np

from ftqpc.frontends.qasm import arithmetic, bits
from ftqpc.frontends.qasm.arithmetic import CONSTANTS, FUNCTIONS, known
from ftqpc.frontends.qasm.bits import Bits, Unknown
from ftqpc.frontends.qasm.errors import invalid, unsupported
from ftqpc.frontends.qasm.scope import Globals, Scope, Subroutine, Type, Value, Variable, Wires
from ftqpc.frontends.qasm.syntax import ast, name_of, span_of
from ftqpc.quantum.angles import Angle, Unbatchable, snapped
from ftqpc.support import limits
from ftqpc.support.budget import Budget
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import counted, error, over_limit
from ftqpc.support.numbers import brief
from ftqpc.support.spans import Span
from ftqpc.support.stack import deep

_KINDS = {
    ast.BoolType: "bool",
    ast.BitType: "bit",
    ast.IntType: "int",
    ast.UintType: "uint",
    ast.FloatType: "float",
    ast.AngleType: "angle",
}
# What one operator, and one bit of a register, costs of the budget.
_OPERATOR_STEPS = 0.25
_BIT_STEPS = 0.02
# Arithmetic on long integers costs the square of their length in this unit.
_BITS_A_STEP = 3000


class Evaluator:
    def __init__(
        self,
        shared: Globals,
        budget: Budget,
        call: Callable[[Subroutine, ast.FunctionCall], Value],
        hardware_qubit: Callable[[ast.HardwareQubit], int],
    ) -> None:
        self.shared, self.scope = shared, shared.scope
        self.read: dict[Variable, None] = {}
        self._budget, self._call, self._hardware_qubit = budget, call, hardware_qubit
        self._in_angle = False

    @contextmanager
    def watching(self) -> Iterator[dict[Variable, None]]:
        """Collects the variables that are read."""
        outer, self.read = self.read, {}
        try:
            yield self.read
        finally:
            outer.update(self.read)
            self.read = outer

    def lossy_division(self, span: Span) -> None:
        self.shared.lossy_divisions.add(span)

    def spend_on_items(self, count: int, span: Span) -> None:
        self._budget.spend(_BIT_STEPS * count, span)

    def value(self, node: ast.Node) -> Value:
        match node:
            case ast.IntegerLiteral() | ast.BooleanLiteral():
                return node.value
            case ast.Identifier():
                return self.named(node)
            case ast.FloatLiteral():
                return arithmetic.checked(float, (node.value,), span_of(node))
        return self._compound(node)

    @deep
    def _compound(self, node: ast.Node) -> Value:
        match node:
            case ast.BinaryExpression():
                return self._binary(node)
            case ast.UnaryExpression():
                return arithmetic.unary(node.op.value, self.value(node.operand), span_of(node))
            case ast.IndexExpression():
                return self._element(node)
            case ast.BitstringLiteral():
                return Bits(bits.bits_of(node.value, node.width))
            case ast.Cast():
                to = self.type_of(node.type)
                return arithmetic.converted(self.value(node.operand), to, span_of(node))
            case ast.FunctionCall():
                return self._function(node)
            case ast.ArrayLiteral():
                return [self.value(item) for item in node.values]
            case ast.ImaginaryLiteral() | ast.DurationLiteral() | ast.DurationOf():
                return Unknown("complex numbers and durations are not evaluated", span_of(node))
        raise invalid("this is not a classical value", span_of(node))

    def named(self, node: ast.Identifier) -> Value:
        if node.name in CONSTANTS and self.scope.find(node.name) is None:
            return CONSTANTS[node.name]
        variable = self.variable(node)
        if not variable.type.is_register:
            return variable.cells[0]
        self._budget.spend(_BIT_STEPS * len(variable.cells), span_of(node))
        return gathered(variable.cells)

    def variable(self, node: ast.Identifier) -> Variable:
        symbol = self.scope.lookup(node)
        if not isinstance(symbol, Variable):
            raise invalid(f"`{name_of(node)}` is not a classical variable", span_of(node))
        self.read[symbol] = None
        return symbol

    def _binary(self, node: ast.BinaryExpression) -> Value:
        """A long sum leans to the left, and takes no recursion."""
        chain = [node]
        while isinstance(inner := chain[-1].lhs, ast.BinaryExpression):
            chain.append(inner)
        left = self.value(inner)
        for link in reversed(chain):
            symbol, span = link.op.value, span_of(link)
            # Gates in a subroutine that the left side rules out must not be run.
            may_stop = symbol in ("&&", "||") and isinstance(link.rhs, ast.FunctionCall)
            if may_stop and arithmetic.truth(left, span) is (symbol == "||"):
                left = symbol == "||"
            else:
                left = self.combined(symbol, left, self.value(link.rhs), span)
        return left

    def combined(self, symbol: str, left: Value, right: Value, span: Span) -> Value:
        sizes = [v.bit_length() for v in (left, right) if type(v) is int]
        self._budget.spend(_OPERATOR_STEPS + (sum(sizes) / _BITS_A_STEP) ** 2, span)
        if self.shared.version == 2 and symbol in ("/", "**") and type(left) is int:
            left = arithmetic.checked(float, (left,), span)
        elif self._in_angle and symbol == "/" and len(sizes) == 2 and right and left % right:
            self.lossy_division(span)
        result = arithmetic.binary(symbol, left, right, span)
        if type(result) is int and result.bit_length() > 128:
            self._budget.spend((result.bit_length() / _BITS_A_STEP) ** 2, span)
        return result

    def _function(self, node: ast.FunctionCall) -> Value:
        name, span = node.name.name, span_of(node)
        if self.scope.find(name) or name not in (*FUNCTIONS, "sizeof", "rotl", "rotr"):
            symbol = self.scope.lookup(node.name)
            if not isinstance(symbol, Subroutine):
                raise invalid(f"`{name_of(node.name)}` is not a function", span_of(node.name))
            was_in_angle, self._in_angle = self._in_angle, False
            result = self._call(symbol, node)
            self._in_angle = was_in_angle
            return result
        values = [self.value(argument) for argument in node.arguments]
        if name == "sizeof" and isinstance(array := values[0], list):
            for _ in range(self.integer(node.arguments[1], "a dimension", 0) if values[1:] else 0):
                if not isinstance(array := array[0], list):
                    raise invalid("the array has no such dimension", span)
            return len(array)
        if name.startswith("rot") and len(values) == 2 and isinstance(values[0], Bits):
            items, by = values[0].items, self.integer(node.arguments[1], "the distance")
            cut = (by if name == "rotr" else -by) % len(items)
            return Bits(items[cut:] + items[:cut])
        if any(isinstance(value, np.ndarray) for value in values):
            raise Unbatchable
        numbers = tuple(map(known, values))
        if name not in FUNCTIONS or any(isinstance(each, tuple) for each in numbers):
            return Unknown(f"`{name}` is not evaluated for these arguments", span)
        return arithmetic.checked(FUNCTIONS[name], numbers, span)

    def _element(self, node: ast.IndexExpression) -> Value:
        span, inner, width = span_of(node), node.collection, None
        if isinstance(inner, ast.Identifier):
            variable = self.variable(inner)
            width = variable.type.width
            value = variable.cells if variable.type.is_register else variable.cells[0]
            holds_bits = variable.type.is_register or not isinstance(value, list)
        else:
            value = self.value(inner)
            holds_bits = not isinstance(value, list)
        if isinstance(value, np.ndarray):
            raise Unbatchable
        if isinstance(value, Unknown):
            return value
        if isinstance(value, int):
            value = bits.bits_of(value, width or 64)
        elif isinstance(value, Bits):
            value = value.items
        elif not isinstance(value, list):
            return Unknown("the bits of this value are not evaluated", span)
        if not holds_bits:
            return self._from_array(value, node.index, span)
        places, is_slice = self.places(node.index, len(value), span)
        return gathered([value[at] for at in places]) if is_slice else value[places[0]]

    def _from_array(self, array: Value, index: ast.Index, span: Span) -> Value:
        if not isinstance(array, list):
            raise invalid("this is too many indices for the array", span)
        first, rest = (index[:1], index[1:]) if isinstance(index, list) else (index, [])
        places, is_slice = self.places(first, len(array), span)
        items = [self._from_array(array[at], rest, span) if rest else array[at] for at in places]
        return items if is_slice else items[0]

    def number(self, node: ast.Node, what: str) -> Value:
        """A value that has to be known before the program runs."""
        value = known(self.value(node))
        if isinstance(value, list):
            raise invalid(f"{what} cannot be an array", span_of(node))
        if isinstance(value, tuple):
            message = f"{what} is not known before the program runs, so it cannot be costed"
            notes = [(value.reason, value.span)] if isinstance(value, Unknown) else []
            hint = "use a constant, or choose among constants with `if` on measured bits"
            raise error(Code.UNSUPPORTED_QASM, message, span_of(node), *notes, help=hint)
        return value

    def real(self, node: ast.Node, what: str) -> Value:
        """Like `number`, where a fraction is likely to be meant."""
        was_in_angle, self._in_angle = self._in_angle, True
        value = self.number(node, what)
        self._in_angle = was_in_angle
        if isinstance(value, int):
            arithmetic.checked(float, (value,), span_of(node))
        return value

    def angle(self, node: ast.Node) -> Angle:
        value = self.real(node, "this angle")
        if (np.abs(value).max() if isinstance(value, np.ndarray) else abs(value)) > 1e300:
            raise invalid("this angle is too large", span_of(node))
        return snapped(float(value) if isinstance(value, int) else value)

    def integer(self, node: ast.Node, what: str, least: int | None = None) -> int:
        value = self.number(node, what)
        if type(value) is int and least is None:
            return value
        if isinstance(value, np.ndarray):
            raise Unbatchable
        if value != int(value):
            raise invalid(f"{what} must be a whole number, not {brief(value)}", span_of(node))
        if least is not None and value < least:
            raise invalid(f"{what} must be at least {least}", span_of(node))
        return int(value)

    def size(self, node: ast.Node, limit: int) -> int:
        size = self.integer(node, "a size", 1)
        if size > limit:
            raise over_limit("this size is too large", limit, span_of(node))
        return size

    def steps(self, node: ast.Range, length: int | None = None) -> range:
        """A range includes its end. Given a `length`, it is an index and may be open."""
        step = 1 if node.step is None else self.integer(node.step, "the step")
        if not step:
            raise invalid("the step of a range cannot be 0", span_of(node))
        ends = []
        for end, is_high in ((node.start, step < 0), (node.end, step > 0)):
            if length is not None:
                ends.append(is_high * (length - 1) if end is None else self._place(end, length))
            elif end is None:
                raise invalid("the range of a loop needs both ends", span_of(node))
            else:
                ends.append(self.integer(end, "the bound of this loop"))
        return range(ends[0], ends[1] + (1 if step > 0 else -1), step)

    def loop_values(self, node: ast.Node) -> tuple[Sequence[Value], int]:
        """Also gives their number, which for a range may be more than `len` can."""
        if isinstance(node, ast.Range):
            steps = self.steps(node)
            return steps, max(0, -((steps.start - steps.stop) // steps.step))
        found = (
            [self.value(item) for item in node.values]
            if isinstance(node, ast.DiscreteSet)
            else self.value(node)
        )
        values = found.items if isinstance(found, Bits) else found
        if isinstance(found, Unknown):
            self.number(node, "what this loop runs over")
        if not isinstance(found, Bits | list):
            raise invalid("a loop runs over a range, a set, an array or a register", span_of(node))
        return values, len(values)

    def check_names(self, node: ast.Node, scope: Scope) -> None:
        stack = [node]
        while stack:
            if isinstance(node := stack.pop(), ast.Identifier) and node.name not in CONSTANTS:
                scope.lookup(node)
            elif isinstance(node, ast.BinaryExpression):
                stack += (node.rhs, node.lhs)
            elif isinstance(node, ast.UnaryExpression | ast.Cast):
                stack.append(node.operand)
            elif isinstance(node, ast.FunctionCall):
                stack += reversed(node.arguments)

    def _place(self, node: ast.Node, length: int) -> int:
        index = self.integer(node, "this index")
        if not (-length if self.shared.version == 3 else 0) <= index < length:
            shown = f"index {index:,}" if abs(index) < 10**18 else "this index"
            raise invalid(f"{shown} is out of range for {counted(length, 'item')}", span_of(node))
        return index % length

    def places(self, index: ast.Index, length: int, span: Span) -> tuple[Sequence[int], bool]:
        """The places that an index selects, and whether it is a slice."""
        if isinstance(index, ast.DiscreteSet):
            return [self._place(item, length) for item in index.values], True
        if len(index) > 1:
            raise invalid("a register takes one index", span)
        if not isinstance(index[0], ast.Range):
            return [self._place(index[0], length)], False
        if not (places := self.steps(index[0], length)):
            raise invalid("this range is empty", span)
        self._budget.spend(_BIT_STEPS * len(places), span)
        return places, True

    @deep
    def wires(self, node: ast.Node) -> Wires:
        match node:
            case ast.Identifier():
                symbol = self.scope.lookup(node)
                if isinstance(symbol, Wires):
                    return symbol
            case ast.HardwareQubit():
                return Wires([self._hardware_qubit(node)], False)
            case ast.IndexedIdentifier():
                return self._selected(self.wires(node.name), node.indices, node)
            case ast.IndexExpression():
                return self._selected(self.wires(node.collection), [node.index], node)
            case ast.Concatenation():
                left, right = self.wires(node.lhs).qubits, self.wires(node.rhs).qubits
                self._budget.spend(_BIT_STEPS * (len(left) + len(right)), span_of(node))
                if not set(left).isdisjoint(right):
                    raise invalid("both sides of `++` hold the same qubit", span_of(node))
                return Wires([*left, *right], True)
        span = span_of(node)
        raise invalid(f"`{span.text[:60]}` is not a qubit", span)

    def _selected(self, wires: Wires, indices: list[ast.Index], node: ast.Node) -> Wires:
        for index in indices:
            if not wires.is_register:
                raise invalid("this is one qubit, which takes no index", span_of(node))
            places, is_slice = self.places(index, len(wires.qubits), span_of(node))
            wires = Wires([wires.qubits[at] for at in places], is_slice)
        return wires

    @deep
    def type_of(self, node: ast.Type) -> Type:
        if isinstance(node, ast.ArrayType | ast.ArrayReferenceType):
            if getattr(node, "access", None) is ast.AccessControl.MUTABLE:
                message = "arrays that a subroutine may change are not supported"
                raise unsupported(message, span_of(node), "make it `readonly`, and return a value")
            found, items = self.type_of(node.base), 1
            rank = getattr(node, "rank", None)
            for _ in range(self.size(rank, 7) if rank else 0):
                found = Type("array", None, found)
            if len(node.dimensions or ()) > limits.QASM_NESTING:
                raise over_limit("this has too many dimensions", limits.QASM_NESTING, span_of(node))
            for dimension in reversed(node.dimensions or []):
                found = Type("array", self.size(dimension, limits.ARRAY_ITEMS // items), found)
                items *= found.width or 1
            self._budget.spend(_BIT_STEPS * items, span_of(node))
            return found
        size = getattr(node, "size", None)
        width = None if size is None else self.size(size, limits.REGISTER_BITS)
        self._budget.spend(_BIT_STEPS * (width or 0), span_of(node))
        return Type(_KINDS.get(type(node), "other"), width)  # type: ignore[arg-type]


def gathered(cells: Sequence[Value]) -> Bits | Unknown:
    kinds = list(map(type, cells))
    return cells[kinds.index(Unknown)] if Unknown in kinds else Bits(tuple(cells))
