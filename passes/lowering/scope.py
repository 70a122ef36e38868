"""What names stand for in one instantiation of a def."""

from ftqpc.ir import source as ir
from ftqpc.ir.wires import Register, Wire
from ftqpc.passes.semantics.constants import Constants
from ftqpc.passes.semantics.declarations import AlreadyReported
from ftqpc.passes.semantics.expressions import evaluate, whole_number
from ftqpc.passes.semantics.words import split_word
from ftqpc.quantum.schemes import Scheme, is_pauli_word
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, counted, error
from ftqpc.support.numbers import TIME_UNITS, Number, brief
from ftqpc.support.spans import Span

# A str is a Pauli word.
Value = Wire | str | Number
_FEW = 8


class Scope:
    """A name that maps to None is declared, but its value is unknown.

    Resolution has reported every name that is not declared.
    """

    def __init__(
        self, constants: Constants, schemes: dict[str, Scheme], values: dict[str, Value | None]
    ) -> None:
        self.values = values
        self.bits: set[str] = set()
        self._elements: dict[ir.Argument, Wire] = {}
        self._indexed_names: set[str] = set()
        self._constants, self._schemes = constants, schemes
        self._words = {name: value for name, value in values.items() if isinstance(value, str)}
        self._unknown = [name for name, value in values.items() if value is None]

    def lookup(self, name: ir.Name | ir.FunctionCall) -> Number:
        if isinstance(name, ir.FunctionCall):
            return self._length(name)
        value = self._named(name.text, name.span)
        if isinstance(value, Wire | str):
            message = f"`{name.text}` is {self.describe(value)}, but a number is needed"
            raise error(Code.WRONG_KIND, message, name.span)
        return value

    def _named(self, name: str, span: Span) -> Value:
        value = self.values.get(name)
        if value is not None:
            return value
        if name in self.bits:
            message = f"`{name}` is a bit, which only a condition can read"
            raise error(Code.WRONG_KIND, message, span)
        if name in self.values or not self._is_constant(name):
            raise AlreadyReported
        self._constants.read_by_statements.add(name)
        return self._constants.lookup(ir.Name(name, span))

    def _is_constant(self, name: str) -> bool:
        return name in self._constants.declarations.params or name in TIME_UNITS

    def _length(self, call: ir.FunctionCall) -> int:
        name = call.arguments[0]
        value = self._named(name.text, name.span) if isinstance(name, ir.Name) else None
        if value is None or not isinstance(value, Wire | str):
            message = "`len` takes the name of a register, a block or a Pauli word"
            raise error(Code.WRONG_KIND, message, name.span)
        return self.length(value)

    def length(self, value: Wire | str) -> int:
        if isinstance(value, str):
            return len(value)
        if value.is_register:
            return value.block_count
        return 1 if value.is_part else self._schemes[value.scheme].k

    def whole(self, expression: ir.Expression, what: str, least: int | None = None) -> int:
        return whole_number(evaluate(expression, self.lookup), what, expression.span, least)

    def word(self, text: str, span: Span) -> str | None:
        """The Pauli word that `text` spells, or None."""
        if not self._words and not self._unknown:
            return text if is_pauli_word(text) else None
        pieces = split_word(text, [*self._words, *self._unknown])
        if pieces is None:
            return None
        if any(piece in self._unknown for piece in pieces):
            raise AlreadyReported
        parts = [self._words.get(piece, piece) for piece in pieces]
        if sum(map(len, parts)) > limits.PAULI_LETTERS:
            message = f"this Pauli word has more than {limits.PAULI_LETTERS:,} letters"
            raise error(Code.LIMIT, message, span)
        return "".join(parts)

    def known(self, item: ir.Argument) -> Value | None:
        """The value of a plain name, or of a literally indexed one that has been seen before."""
        if type(item) is not ir.Operand:
            return None
        name, indices = item
        if not indices:
            return self.values.get(name)
        return self._elements.get(item) if type(indices[0]) is int else None

    def arguments(self, arguments: ir.Arguments) -> list[Value]:
        if len(arguments.items) > _FEW:
            seen = list(filter(None, map(self._elements.get, arguments.items)))
            if len(seen) == len(arguments.items):
                return list(seen)
        return [
            self.known(item) or self.argument(item, arguments, index)
            for index, item in enumerate(arguments.items)
        ]

    def argument(self, item: ir.Argument, arguments: ir.Arguments, index: int) -> Value:
        if isinstance(item, ir.Operand):
            value = self.values.get(item.name)
            if value is None:
                value = self._not_local(item.name, arguments.span(index))
            return self._indexed(value, item, arguments, index) if item.indices else value
        if isinstance(item, str):
            word = self.word(item, arguments.span(index))
            if word is None:
                message = f'"{item[:40]}" is not a Pauli word over I, X, Y and Z'
                raise error(Code.WRONG_KIND, message, arguments.span(index))
            return word
        return item if isinstance(item, int) else evaluate(item, self.lookup)

    def _not_local(self, name: str, span: Span) -> Value:
        is_free = name not in self.values and name not in self.bits
        word = self.word(name, span) if is_free and not self._is_constant(name) else None
        if is_free and name in TIME_UNITS and name not in self._constants.declarations.params:
            raise AlreadyReported
        return word or self._named(name, span)

    def _indexed(self, value: Value, item: ir.Operand, arguments: ir.Arguments, at: int) -> Wire:
        if not isinstance(value, Wire):
            message = f"`{item.name}` is {self.describe(value)}, and takes no index"
            raise error(Code.WRONG_KIND, message, arguments.span(at))
        indices = [i if isinstance(i, int) else self.whole(i, "an index") for i in item.indices]
        # q[0][j] is another spelling of q[j] for a lone block.
        if len(indices) == 2 and indices[0] == 0 and not value.is_register:
            del indices[0]
        elif len(indices) > 1 + value.is_register:
            message = (
                f"`{item.name}` is {self.describe(value)}, and this is too many indices for it"
            )
            raise error(Code.INDEX_RANGE, message, arguments.span(at))
        for index in indices:
            size = self.length(value)
            if not 0 <= index < size:
                raise self._out_of_range(value, index, arguments.span(at))
            value = self.element(value, index)
        if all(type(index) is int for index in item.indices):
            self._elements[item] = value
            self._indexed_names.add(item.name)
        return value

    def element(self, wire: Wire, index: int) -> Wire:
        """A block of a register, or a qubit of a block. The index must be in range."""
        if wire.is_register:
            return Wire(wire.register, index)
        if wire.is_part or self._schemes[wire.scheme].k == 1:
            return wire
        return Wire(wire.register, wire.block_index, index)

    def _out_of_range(self, wire: Wire, index: int, span: Span) -> FtqpcError:
        size = counted(self.length(wire), "block" if wire.is_register else "qubit")
        message = f"index {brief(index)} is out of range: `{wire}` has {size}"
        return error(Code.INDEX_RANGE, message, span)

    def operands(self, operands: ir.Arguments) -> list[Value]:
        """Like `arguments`, where a Pauli word has no place and resolution has said so."""
        values = self.arguments(operands)
        for item, value in zip(operands.items, values, strict=True):
            if type(value) is str and isinstance(item, ir.Operand) and item.name not in self.values:
                raise AlreadyReported
        return values

    def qubits(self, operands: ir.Arguments) -> tuple[Wire, ...]:
        values = self.operands(operands)
        return tuple([self.as_qubit(value, operands, index) for index, value in enumerate(values)])

    def as_qubit(self, value: Value, arguments: ir.Arguments, index: int) -> Wire:
        wire = self._as_single(value, "a qubit", arguments, index)
        if not wire.is_part and (k := self._schemes[wire.scheme].k) > 1:
            span = arguments.span(index)
            message = f"`{span.text}` is a block of {k:,} qubits, but one qubit is needed"
            raise error(Code.WRONG_KIND, message, span, help=f"name one, as in `{span.text}[0]`")
        return wire

    def as_block(self, value: Value, arguments: ir.Arguments, index: int) -> Wire:
        wire = self._as_single(value, "a block", arguments, index)
        if wire.is_part:
            span = arguments.span(index)
            message = f"`{span.text}` is one qubit of a larger block, but a whole block is needed"
            block = span.text.rpartition("[")[0]
            raise error(Code.WRONG_KIND, message, span, help=f"write `{block}`" if block else None)
        return wire

    def _as_single(self, value: Value, wanted: str, arguments: ir.Arguments, index: int) -> Wire:
        if isinstance(value, Wire) and not value.is_register:
            return value
        if isinstance(value, Wire) and value.block_count == 1:
            return Wire(value.register, 0)
        span = arguments.span(index)
        message = f"`{span.text}` is {self.describe(value)}, but {wanted} is needed"
        hint = f"name one block, as in `{span.text}[0]`" if isinstance(value, Wire) else None
        raise error(Code.WRONG_KIND, message, span, help=hint)

    def describe(self, value: Value) -> str:
        if not isinstance(value, Wire):
            return "a Pauli word" if isinstance(value, str) else "a number"
        if value.is_register:
            return f"a register of {counted(value.block_count, 'block')}"
        return "a qubit" if value.is_part else "a block"

    def declare(self, register: Register) -> None:
        self.forget(register.name)
        self.values[register.name] = Wire(register)

    def forget(self, name: str) -> Value | None:
        if name in self._indexed_names:
            self._elements.clear()
            self._indexed_names.clear()
        return self.values.pop(name, None)
