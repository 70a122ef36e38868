"""What names stand for in one instantiation of a def."""

from collections.abc import Sequence

from ftqpc.ir import source as ir
from ftqpc.ir.wires import Wire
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


class Scope:
    """A name that maps to None is declared, but its value is unknown.

    Resolution has reported every name that is not declared.
    """

    def __init__(
        self, constants: Constants, schemes: dict[str, Scheme], values: dict[str, Value | None]
    ) -> None:
        self.values = values
        self.bits: set[str] = set()
        # The wire of each operand with literal indices that has been seen, and those of each name.
        self.wires: dict[ir.Argument, Wire] = {}
        self._operands_of: dict[str, list[ir.Operand]] = {}
        self._constants, self._schemes = constants, schemes
        self._words = {name: value for name, value in values.items() if isinstance(value, str)}
        self._unknown = [name for name, value in values.items() if value is None]
        self.has_words = bool(self._words or self._unknown)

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

    def number(self, item: ir.Argument, span: Span) -> Number:
        if isinstance(item, ir.Operand):
            return self.lookup(ir.Name(item.name, span))
        assert not isinstance(item, str)
        return item if isinstance(item, int) else evaluate(item, self.lookup)

    def whole(self, item: ir.Argument, span: Span, what: str, least: int | None = None) -> int:
        return whole_number(self.number(item, span), what, getattr(item, "span", span), least)

    def word(self, text: str, span: Span) -> str | None:
        """The Pauli word that `text` spells, or None."""
        if not self.has_words:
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

    def arguments(self, items: Sequence[ir.Argument], at: ir.Spelling) -> list[Value]:
        return [
            self.wires.get(item) or self.argument(item, at.span(index))
            for index, item in enumerate(items)
        ]

    def argument(self, item: ir.Argument, span: Span) -> Value:
        if isinstance(item, ir.Operand):
            value = self.values.get(item.name)
            if value is None:
                value = self._not_local(item.name, span)
            if item.indices:
                value = self._indexed(value, item, span)
            if type(value) is Wire and all(type(index) is int for index in item.indices):
                self.wires[item] = value
                self._operands_of.setdefault(item.name, []).append(item)
            return value
        if isinstance(item, str):
            word = self.word(item, span)
            if word is None:
                message = f'"{item[:40]}" is not a Pauli word over I, X, Y and Z'
                raise error(Code.WRONG_KIND, message, span)
            return word
        return self.number(item, span)

    def _not_local(self, name: str, span: Span) -> Value:
        is_free = name not in self.values and name not in self.bits
        word = self.word(name, span) if is_free and not self._is_constant(name) else None
        if is_free and name in TIME_UNITS and name not in self._constants.declarations.params:
            raise AlreadyReported
        return word or self._named(name, span)

    def _indexed(self, value: Value, item: ir.Operand, span: Span) -> Wire:
        if not isinstance(value, Wire):
            message = f"`{item.name}` is {self.describe(value)}, and takes no index"
            raise error(Code.WRONG_KIND, message, span)
        indices = [
            i if isinstance(i, int) else self.whole(i, span, "an index") for i in item.indices
        ]
        # q[0][j] is another spelling of q[j] for a lone block.
        if len(indices) == 2 and indices[0] == 0 and not value.is_register:
            del indices[0]
        elif len(indices) > 1 + value.is_register:
            message = (
                f"`{item.name}` is {self.describe(value)}, and this is too many indices for it"
            )
            raise error(Code.INDEX_RANGE, message, span)
        for index in indices:
            size = self.length(value)
            if not 0 <= index < size:
                raise self._out_of_range(value, index, span)
            value = self.element(value, index)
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

    def operands(self, items: Sequence[ir.Argument], at: ir.Spelling) -> list[Value]:
        """Like `arguments`, where a Pauli word has no place and resolution has said so."""
        values = self.arguments(items, at)
        for item, value in zip(items, values, strict=True):
            if type(value) is str and isinstance(item, ir.Operand) and item.name not in self.values:
                raise AlreadyReported
        return values

    def qubits(self, items: Sequence[ir.Argument], at: ir.Spelling) -> tuple[Wire, ...]:
        values = self.operands(items, at)
        return tuple([self.as_qubit(value, at.span(index)) for index, value in enumerate(values)])

    def as_qubit(self, value: Value, span: Span) -> Wire:
        wire = self._as_single(value, "a qubit", span)
        if not wire.is_part and (k := self._schemes[wire.scheme].k) > 1:
            message = f"`{span.text}` is a block of {k:,} qubits, but one qubit is needed"
            raise error(Code.WRONG_KIND, message, span, help=f"name one, as in `{span.text}[0]`")
        return wire

    def as_block(self, value: Value, span: Span) -> Wire:
        wire = self._as_single(value, "a block", span)
        if wire.is_part:
            message = f"`{span.text}` is one qubit of a larger block, but a whole block is needed"
            block = span.text.rpartition("[")[0]
            raise error(Code.WRONG_KIND, message, span, help=f"write `{block}`" if block else None)
        return wire

    def _as_single(self, value: Value, wanted: str, span: Span) -> Wire:
        if isinstance(value, Wire) and not value.is_register:
            return value
        if isinstance(value, Wire) and value.block_count == 1:
            return Wire(value.register, 0)
        message = f"`{span.text}` is {self.describe(value)}, but {wanted} is needed"
        hint = f"name one block, as in `{span.text}[0]`" if isinstance(value, Wire) else None
        raise error(Code.WRONG_KIND, message, span, help=hint)

    def describe(self, value: Value) -> str:
        if not isinstance(value, Wire):
            return "a Pauli word" if isinstance(value, str) else "a number"
        if value.is_register:
            return f"a register of {counted(value.block_count, 'block')}"
        return "a qubit" if value.is_part else "a block"

    def forget(self, name: str) -> Value | None:
        for item in self._operands_of.pop(name, ()):
            self.wires.pop(item, None)
        return self.values.pop(name, None)
