"""The typed IR of a source program. Every statement and expression knows its span.

Nodes compare by identity, which makes them cheap to define and to hash.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from enum import Enum
from typing import TYPE_CHECKING, Any, NamedTuple

from attrs import field, frozen

from ftqpc.ir.condition import Condition
from ftqpc.support.numbers import Number
from ftqpc.support.spans import Source, Span

if TYPE_CHECKING:
    from ftqpc.ir.columns import Ints, Rows


@frozen(eq=False)
class Constant:
    value: Number
    span: Span


@frozen(eq=False)
class Name:
    text: str
    span: Span


@frozen(eq=False)
class Chain:
    """Operators applied from left to right: `first`, then each (operator, operand)."""

    first: Expression
    rest: tuple[tuple[str, Expression], ...]
    span: Span


@frozen(eq=False)
class FunctionCall:
    function: Name
    arguments: tuple[Expression, ...]
    # The `key: value` pairs of `table` and `interpolate`.
    entries: tuple[tuple[Expression, Expression], ...]
    span: Span


Expression = Constant | Name | Chain | FunctionCall


class Operand(NamedTuple):
    """`q`, `q[i]` or `q[i][j]`. It has no span, so that equal operands can be one object."""

    name: str
    indices: tuple[int | Expression, ...] = ()


# An int is a literal and a str a quoted Pauli word. Only calls take anything but operands.
Argument = Operand | int | str | Expression


@frozen(eq=False)
class Arguments:
    items: tuple[Argument, ...]
    source: Source
    # Item i lies between these offsets i and i + 1, with one separator at the end.
    bounds: tuple[int, ...]

    def span(self, index: int) -> Span:
        start, end = self.bounds[index], self.bounds[index + 1] - 1
        text = self.source.plain[start:end]
        return Span(self.source, end - len(text.lstrip()), start + len(text.rstrip()))


@frozen(eq=False)
class Measurement:
    word: Name
    operands: Arguments
    span: Span


@frozen(eq=False)
class SchemeUse:
    name: Name
    arguments: tuple[Expression, ...]
    span: Span


@frozen(eq=False)
class Allocate:
    name: Name
    size: Expression | None
    # Arguments holds the one operand of `new like`.
    scheme: SchemeUse | Arguments
    body: Body | None
    span: Span


@frozen(eq=False)
class Release:
    operands: Arguments
    span: Span


@frozen(eq=False)
class Prepare:
    operands: Arguments
    span: Span


@frozen(eq=False)
class Operation:
    """A primitive or a Pauli word. With `each`, it is `map`: one primitive on each operand."""

    name: Name
    operands: Arguments
    span: Span
    each: bool = False


@frozen(eq=False)
class Xor:
    mask: int
    target: Arguments
    start: Expression
    width: Expression
    span: Span


@frozen(eq=False)
class Call:
    name: Name
    operands: Arguments
    span: Span


@frozen(eq=False)
class Group:
    """Bracketed statements. `skip` is an empty group."""

    body: Body
    span: Span


@frozen(eq=False)
class Parallel:
    branches: tuple[Statement, ...]
    span: Span


@frozen(eq=False)
class Bit:
    name: Name
    measurement: Measurement
    span: Span


@frozen(eq=False)
class BitTest:
    condition: Condition
    bits: tuple[Name, ...]


@frozen(eq=False)
class If:
    guard: Measurement | BitTest
    meanwhile: Body
    then: Statement
    otherwise: Statement | None
    span: Span


@frozen(eq=False)
class Retry:
    guard: Measurement | BitTest
    span: Span


@frozen(eq=False)
class Repeat:
    count: Expression
    body: Body
    span: Span


@frozen(eq=False)
class For:
    index: Name
    start: Expression
    stop: Expression
    body: Body
    is_parallel: bool
    uses_index: bool
    span: Span


@frozen(eq=False)
class Run:
    """Many consecutive simple statements, held in columns. `statement(i)` gives row i."""

    rows: Rows
    operands: tuple[Argument, ...]
    offsets: Ints
    statement: Callable[[int], Statement]
    span: Span
    # What lowering derives from the columns alone, kept for the next point of a sweep.
    memo: dict[Any, Any] = field(factory=dict)


Statement = (
    Allocate
    | Release
    | Prepare
    | Operation
    | Xor
    | Call
    | Group
    | Parallel
    | Bit
    | If
    | Retry
    | Repeat
    | For
)
Body = tuple[Statement | Run, ...]


def plain_statements(body: Body) -> Iterator[Statement]:
    for statement in body:
        if isinstance(statement, Run):
            yield from map(statement.statement, range(len(statement.rows)))
        else:
            yield statement


def ungrouped(statement: Statement) -> Body:
    return statement.body if isinstance(statement, Group) else (statement,)


def inner_bodies(statement: Statement | Run) -> tuple[Body, ...]:
    match statement:
        case Group() | Repeat() | For():
            return (statement.body,)
        case Allocate() if statement.body is not None:
            return (statement.body,)
        case Parallel():
            return (statement.branches,)
        case If():
            otherwise = (statement.otherwise,) if statement.otherwise else ()
            return (statement.meanwhile, (statement.then,), otherwise)
    return ()


@frozen(eq=False)
class Text:
    text: str
    span: Span


@frozen(eq=False)
class Items:
    items: tuple[Value, ...]
    span: Span


@frozen(eq=False)
class Record:
    fields: tuple[tuple[Name, Value], ...]
    span: Span


Value = Expression | Text | Items | Record


class Kind(Enum):
    PAULI = "Pauli"
    BLOCK = "Codeblock"
    QUBIT = "Qubit"
    REGISTER = "Register"
    INT = "Int"


@frozen
class Signature:
    names: tuple[str, ...]
    # None for an untyped parameter.
    kinds: tuple[Kind | None, ...]


@frozen(eq=False)
class Include:
    path: str
    span: Span


@frozen(eq=False)
class Param:
    name: Name
    value: Expression


@frozen(eq=False)
class HardwareDeclaration:
    name: Name
    record: Record


@frozen(eq=False)
class SchemeDeclaration:
    name: Name
    parameters: tuple[Name, ...]
    # The hardware after `using`, or the scheme that this one derives from.
    basis: Name | SchemeUse
    record: Record | None


# Each name after `makes`, with the output qubits that are written after it.
States = tuple[tuple[Span, tuple[int, ...]], ...]


@frozen(eq=False)
class Definition:
    name: Name
    signature: Signature
    parameters: Arguments
    body: Body
    is_factory: bool = False
    makes: States = ()


@frozen(eq=False)
class Main:
    name: Name
    body: Body


Declaration = Param | HardwareDeclaration | SchemeDeclaration | Definition | Main


@frozen(eq=False)
class Unit:
    """A file with everything that it includes. Included declarations come first."""

    source: Source
    declarations: tuple[Declaration, ...]
