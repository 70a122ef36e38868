"""The source IR: declarations, expressions, and the ops of statements.

Declarations and expressions know their spans, and compare by identity. A statement knows only its
offset: `Origin.spell` gives its spans when a diagnostic needs them.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from enum import Enum
from typing import NamedTuple

from attrs import frozen

from ftqpc.ir import body
from ftqpc.ir.body import FILE_SHIFT, PLACE_MASK, REGION, operands_in, shared
from ftqpc.ir.condition import Condition
from ftqpc.support.numbers import Number
from ftqpc.support.spans import Source, Span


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


def subexpressions(expression: Expression) -> list[Expression]:
    found = [expression]
    for node in found:
        if isinstance(node, Chain):
            found += [node.first, *(operand for _, operand in node.rest)]
        elif isinstance(node, FunctionCall):
            found += [*node.arguments, *(part for entry in node.entries for part in entry)]
    return found


def free_names(expression: Expression) -> list[Name]:
    return [node for node in subexpressions(expression) if isinstance(node, Name)]


class Operand(NamedTuple):
    """`q`, `q[i]` or `q[i][j]`. It has no span, so that equal operands can be one object."""

    name: str
    indices: tuple[int | Expression, ...] = ()


# An int is a literal and a str a quoted Pauli word, which only a call takes. Where a number is
# wanted, an Operand is a plain name. The spans in an expression may be those of another statement.
Argument = Operand | int | str | Expression


def names_in(item: Argument) -> Iterator[str]:
    if isinstance(item, Operand):
        yield item.name
    for part in item.indices if isinstance(item, Operand) else [item]:
        if not isinstance(part, int | str):
            yield from [name.text for name in free_names(part)]


@frozen(eq=False)
class Operation(body.UniqueOp):
    """A primitive or a Pauli word. With `each`, it is `map`: one primitive on each operand."""

    name: str
    each: bool = False
    is_plain = True


@frozen(eq=False)
class Call(body.UniqueOp):
    name: str
    is_plain = True


@frozen(eq=False)
class Prepare(body.UniqueOp):
    is_plain = True


@frozen(eq=False)
class Xor(body.UniqueOp):
    """On the mask, the target, the start and the width."""


@frozen(eq=False)
class Allocate(body.UniqueOp):
    """On the new name, with its size as an index, and the arguments of the scheme `name`.

    Without a `name` it is `new like`, and the other operand is the block to be like.
    """

    name: str | None


@frozen(eq=False)
class AllocateWithin(Allocate):
    """Its arms are the statements in its braces, and the release at the closing one."""

    role = REGION


@frozen(eq=False)
class Release(body.UniqueOp):
    pass


@frozen(eq=False)
class Bit(body.UniqueOp):
    """Measures the word `name`. Its first operand is the bit."""

    name: str


@frozen(eq=False)
class Guarded(body.UniqueOp):
    """Measures the word `name` on its operands, or else tests them: each is one use of a bit."""

    name: str | None
    condition: Condition | None = None


@frozen(eq=False)
class If(Guarded):
    """Its arms are what runs meanwhile, `then`, and `else` if it has one."""

    role = REGION


@frozen(eq=False)
class Retry(Guarded):
    pass


@frozen(eq=False)
class Group(body.UniqueOp):
    """Bracketed statements. `skip` is an empty group."""

    role = REGION


@frozen(eq=False)
class Unrolled(Group):
    """The passes of an imported loop, end to end. The printer rolls them up where it can."""

    index: str
    first: int
    # The number of statements in each pass.
    sizes: tuple[int, ...]
    # No bit leaves its pass, so in print each has a name that the passes share.
    aliases: tuple[tuple[str, str], ...]


@frozen(eq=False)
class Parallel(body.UniqueOp):
    """Each step of its arm is a branch."""

    role = REGION


@frozen(eq=False)
class Repeat(body.UniqueOp):
    """On the count."""

    role = REGION


@frozen(eq=False)
class For(body.UniqueOp):
    """On the index, the start and the stop."""

    is_parallel: bool
    uses_index: bool = False
    role = REGION


Op = (
    Operation
    | Call
    | Prepare
    | Xor
    | Allocate
    | Release
    | Bit
    | If
    | Retry
    | Group
    | Parallel
    | Repeat
    | For
)
Step = body.Step[Op]
Steps = body.Steps[Op]


def ungrouped(step: Step) -> Steps:
    return step.arms[0] if type(step.op) is Group else [step]


def enclosing(head: Step, steps: Steps, brace: int) -> Step:
    """A loop or an allocation, with the statements in its braces and the last one's position."""
    op, operands, position, _ = head
    if isinstance(op, For):
        index = operands[0].name
        uses_index = any(index in names_in(item) for item in operands_in(steps))
        op = shared(For, op.is_parallel, uses_index)
    elif isinstance(op, Allocate):
        release = Step(Release(), (Operand(operands[0].name),), brace)
        return Step(shared(AllocateWithin, op.name), operands, position, (steps, [release]))
    return Step(op, operands, position, (steps,))


class Spelling(NamedTuple):
    """The spans of one statement."""

    whole: Span
    # Its measurement or its scheme, and the name in that; or else its callee or its primitive.
    part: Span
    name: Span
    spans: tuple[Span, ...] = ()
    # With spans of their own.
    operands: tuple[Argument, ...] = ()

    def span(self, operand: int) -> Span:
        return self.spans[operand] if self.spans else self.whole

    def after(self, operands: int) -> Spelling:
        return self._replace(spans=self.spans[operands:]) if self.spans else self


NOWHERE = Span(Source(""), 0, 0)
# Checks run with this first. Only one that fails runs again, with the statement's real spans.
UNSPELLED = Spelling(NOWHERE, NOWHERE, NOWHERE)


@frozen(eq=False)
class Origin:
    """The files that a body's positions are in. A generated body has nothing to parse again."""

    sources: tuple[Source, ...]
    parse_at: Callable[[int], Spelling] | None = None

    def spell(self, step: Step) -> Spelling:
        source, start = self.sources[step.position >> FILE_SHIFT], step.position & PLACE_MASK
        if self.parse_at and source.text[start] != "}":
            return self.parse_at(start)
        end = start if self.parse_at else source.text.find(";", start)
        span = Span(source, start, max(start, end) + 1)
        return Spelling(span, span, span, (), step.operands)


@frozen(eq=False)
class SchemeUse:
    name: Name
    arguments: tuple[Expression, ...]
    span: Span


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
    body: body.Body[Op]
    origin: Origin
    # Parameter i lies between these offsets i and i + 1, with one separator at the end.
    bounds: tuple[int, ...] = ()
    is_factory: bool = False
    makes: States = ()

    def parameter_span(self, index: int) -> Span:
        if not self.bounds:
            return self.name.span
        source, start, end = self.name.span.source, self.bounds[index], self.bounds[index + 1] - 1
        text = source.plain[start:end]
        return Span(source, end - len(text.lstrip()), start + len(text.rstrip()))


@frozen(eq=False)
class Main:
    name: Name
    body: body.Body[Op]
    origin: Origin


Declaration = Param | HardwareDeclaration | SchemeDeclaration | Definition | Main


@frozen(eq=False)
class Unit:
    """A file with everything that it includes. Included declarations come first."""

    source: Source
    declarations: tuple[Declaration, ...]
