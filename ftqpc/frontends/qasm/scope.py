"""What names stand for while a file is read."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from attrs import define, field, frozen

from ftqpc.frontends.qasm.errors import invalid
from ftqpc.frontends.qasm.syntax import ast, name_of, span_of
from ftqpc.ir.body import FILE_SHIFT
from ftqpc.quantum.standard_gates import Gate
from ftqpc.support.diagnostics import did_you_mean
from ftqpc.support.spans import Source, Span

# A bool, an int, a float, a Bit, Bits, Unknown, or a list for an array. While statements are
# evaluated in a batch, a number may be a numpy array.
Value = Any


class Type(NamedTuple):
    kind: Literal["bool", "bit", "int", "uint", "float", "angle", "array", "other"]
    width: int | None = None
    item: "Type | None" = None

    @property
    def is_register(self) -> bool:
        return self.kind == "bit" and self.width is not None


@define(eq=False)
class Variable:
    """A bit register has a cell for each bit; anything else has one cell."""

    name: str
    type: Type
    cells: list[Value]
    is_constant: bool = False
    # Also true of a bit or register that is declared with no value, before its measurement.
    is_measured_into: bool = False
    # Counts up, so that a region can tell its own variables from older ones.
    birth: int = 0


class Wires(NamedTuple):
    """One qubit, or a register of them."""

    qubits: Sequence[int]
    is_register: bool


@frozen(eq=False)
class Subroutine:
    node: ast.SubroutineDefinition | ast.ExternDeclaration


Symbol = Variable | Wires | Subroutine


class Scope:
    """A gate or a subroutine is closed: beyond itself, it sees only constants and subroutines."""

    def __init__(self, outer: "Scope | None" = None, is_closed: bool = False) -> None:
        self.symbols: dict[str, Symbol] = {}
        self._outer, self._is_closed = outer, is_closed
        self.is_in_routine: bool = is_closed or (outer is not None and outer.is_in_routine)

    def declare(self, identifier: ast.Identifier, symbol: Symbol) -> None:
        if self.symbols.setdefault(identifier.name, symbol) is not symbol:
            raise invalid(f"`{name_of(identifier)}` is already declared", span_of(identifier))

    def find(self, name: str) -> Symbol | None:
        scope: Scope | None = self
        is_outside = False
        while scope:
            symbol = scope.symbols.get(name)
            if symbol is not None:
                is_shared = isinstance(symbol, Subroutine) or getattr(symbol, "is_constant", False)
                return symbol if is_shared or not is_outside else None
            is_outside, scope = is_outside or scope._is_closed, scope._outer
        return None

    def lookup(self, identifier: ast.Identifier) -> Symbol:
        symbol = self.find(identifier.name)
        if symbol is not None:
            return symbol
        names: list[str] = []
        scope: Scope | None = self
        while scope:
            names, scope = names + list(scope.symbols), scope._outer
        name, span = name_of(identifier), span_of(identifier)
        if identifier.name in names:
            message = f"`{name}` is global, and a gate or a subroutine sees only global constants"
            raise invalid(message, span, "pass it as an argument")
        raise invalid(f"`{name}` is not declared", span, did_you_mean(name, [*names, "pi"]))


@define(eq=False)
class Globals:
    """What the whole file shares, with the bodies of its gates."""

    version: int
    scope: Scope = field(factory=Scope)
    gates: dict[str, Gate] = field(factory=dict)
    files: dict[Source, int] = field(factory=dict)
    # Where an angle or a power divides integers and drops a remainder.
    lossy_divisions: set[Span] = field(factory=set)

    def position(self, span: Span) -> int:
        return self.files.setdefault(span.source, len(self.files)) << FILE_SHIFT | span.start
