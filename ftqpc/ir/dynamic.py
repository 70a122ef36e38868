"""Instructions, subcircuits and circuits. docs/circuit-format.md gives their meaning.

During every step, all live blocks that it does not act on run syndrome extraction.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from itertools import zip_longest
from typing import TYPE_CHECKING, NamedTuple

from attrs import evolve, field, frozen

from ftqpc.ir.condition import Condition
from ftqpc.ir.wires import Register, Wire, distinct_blocks
from ftqpc.quantum.schemes import Scheme
from ftqpc.support.diagnostics import Diagnostic
from ftqpc.support.display import Displayed
from ftqpc.support.numbers import Number
from ftqpc.support.spans import Location, Source

if TYPE_CHECKING:
    from ftqpc.ir.columns import Ints, Rows

FORMAT_NAME = "ftqpc-circuit"
FORMAT_VERSION = 1
# Below this many rows, columns cost more than they save.
SHORTEST_RUN = 48


class Position(NamedTuple):
    """Where in the source an instruction comes from. `file` indexes `Circuit.files`."""

    line: int
    column: int
    file: int = 0


class Body:
    """A sequence of instructions. Iterating gives each one; `parts` keeps runs in columns."""

    __slots__ = ("parts",)

    def __init__(self, parts: tuple[Instruction | Run, ...] = ()) -> None:
        self.parts = parts

    def __iter__(self) -> Iterator[Instruction]:
        for part in self.parts:
            if isinstance(part, Run):
                for row in range(len(part.rows)):
                    yield from part.row(row)
            else:
                yield part

    def __bool__(self) -> bool:
        return bool(self.parts)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Body):
            return NotImplemented
        return all(mine == theirs for mine, theirs in zip_longest(self, other))

    def __repr__(self) -> str:
        return f"Body({self.parts!r})"


@frozen
class Allocate:
    """Fresh blocks, in |0>. Data blocks are those of the program's outermost statement list."""

    register: Register
    is_data: bool
    position: Position


@frozen
class Release:
    register: Register
    position: Position


@frozen
class Prepare:
    block: Wire
    position: Position


@frozen
class Gate:
    """A primitive of the scheme, logical or faulty, on qubits of one block."""

    name: str
    qubits: tuple[Wire, ...]
    position: Position


@frozen
class Measure:
    """A joint measurement of the Pauli word `name` (it has no I), or a measuring primitive.

    An outcome whose name starts with `~` has no name in the source and is read exactly once.
    """

    outcome: str
    name: str
    qubits: tuple[Wire, ...]
    is_joint: bool
    position: Position


@frozen
class Wait:
    """All live blocks run syndrome extraction until `outcomes` are decoded."""

    outcomes: tuple[str, ...]
    duration: Number
    position: Position


@frozen
class Conditional:
    """`blocks` is the ActBlock of both arms. Both measure the outcomes in `gives`."""

    condition: Condition
    blocks: tuple[Wire, ...]
    then: Body
    otherwise: Body | None
    gives: tuple[str, ...]
    position: Position


@frozen
class Branch:
    """After `body`, its blocks run syndrome extraction for `padding` seconds."""

    blocks: tuple[Wire, ...]
    body: Body
    padding: Number
    gives: tuple[str, ...]


@frozen
class Parallel:
    """It ends when its slowest branch is expected to, or with `is_bound` no sooner than that."""

    branches: tuple[Branch, ...]
    position: Position
    is_bound: bool = False

    @property
    def straggling(self) -> Number:
        """The time by which retries take it past the expected time of every branch."""
        return min([branch.padding for branch in self.branches], default=0)


@frozen
class Call:
    """The arguments match the subcircuit's parameters, and no two of them overlap."""

    subcircuit: str
    arguments: tuple[Wire, ...]
    position: Position


@frozen
class Repeat:
    count: int
    blocks: tuple[Wire, ...]
    body: Body
    position: Position


@frozen
class Retry:
    """In a factory: if the condition holds, discard the attempt and start again."""

    condition: Condition
    position: Position


Instruction = (
    Allocate
    | Release
    | Prepare
    | Gate
    | Measure
    | Wait
    | Conditional
    | Parallel
    | Call
    | Repeat
    | Retry
)


@frozen
class Template:
    """The instructions of one row of a run, and that row's operands."""

    instructions: tuple[Instruction, ...]
    operands: tuple[Wire | None, ...]


@frozen(eq=False)
class Run:
    """Many rows in columns. A row is its shape's template with the row's own operands.

    A row allocates nothing, and no outcome enters or leaves it.
    """

    rows: Rows
    templates: tuple[Template, ...]
    # None for an operand that is not quantum.
    wires: tuple[Wire | None, ...]
    lines: Ints
    columns: Ints
    file: int

    def position(self, row: int) -> Position:
        return Position(int(self.lines[row]), int(self.columns[row]), self.file)

    def row(self, row: int) -> list[Instruction]:
        template = self.templates[self.rows.shapes[row]]
        actual: dict[Wire, Wire] = {}
        for example, operand in zip(template.operands, self.rows.operands_of(row), strict=True):
            wire = self.wires[operand]
            if example is not None and wire is not None:
                actual[example], actual[example.block] = wire, wire.block
        position = self.position(row)
        return [rewired(each, actual.__getitem__, position) for each in template.instructions]


def rewired(old: Instruction, wire: Callable[[Wire], Wire], position: Position) -> Instruction:
    """An instruction of a template, on other wires and at another position."""

    def wires(items: tuple[Wire, ...]) -> tuple[Wire, ...]:
        return tuple(map(wire, items))

    def body(items: Body) -> Body:
        return Body(tuple([rewired(each, wire, position) for each in items]))

    match old:
        case Gate():
            return Gate(old.name, wires(old.qubits), position)
        case Call():
            return Call(old.subcircuit, wires(old.arguments), position)
        case Prepare():
            return Prepare(wire(old.block), position)
        case Measure():
            return Measure(old.outcome, old.name, wires(old.qubits), old.is_joint, position)
        case Conditional():
            otherwise = None if old.otherwise is None else body(old.otherwise)
            blocks, then = wires(old.blocks), body(old.then)
            return Conditional(old.condition, blocks, then, otherwise, old.gives, position)
        case Parallel():
            branches = [evolve(b, blocks=wires(b.blocks), body=body(b.body)) for b in old.branches]
            return Parallel(tuple(branches), position, old.is_bound)
        case Repeat():
            return Repeat(old.count, wires(old.blocks), body(old.body), position)
    return evolve(old, position=position)


def active_blocks(instruction: Instruction) -> tuple[Wire, ...]:
    """The paper's ActBlock: the blocks and whole registers that an instruction acts on."""
    match instruction:
        case Gate():
            return (instruction.qubits[0].block,)
        case Measure():
            return distinct_blocks(instruction.qubits)
        case Call():
            return distinct_blocks(instruction.arguments)
        case Prepare():
            return (instruction.block,)
        case Conditional() | Repeat():
            return instruction.blocks
        case Parallel():
            return tuple([wire for branch in instruction.branches for wire in branch.blocks])
    return ()


def outcomes_given(instruction: Instruction) -> tuple[str, ...]:
    """The outcomes that are in scope after an instruction because of it."""
    match instruction:
        case Measure():
            return (instruction.outcome,)
        case Conditional():
            return instruction.gives
        case Parallel():
            return tuple([name for branch in instruction.branches for name in branch.gives])
    return ()


def inner_bodies(instruction: Instruction) -> tuple[Body, ...]:
    match instruction:
        case Conditional(then=then, otherwise=otherwise):
            return (then,) if otherwise is None else (then, otherwise)
        case Parallel():
            return tuple([branch.body for branch in instruction.branches])
        case Repeat():
            return (instruction.body,)
    return ()


@frozen
class OutputFault:
    """An independent fault that leaves exactly these parameter blocks of a factory wrong."""

    blocks: tuple[Wire, ...]
    probability: float


@frozen
class Factory:
    """What a factory delivers. A call resets its blocks, then applies `faults`."""

    acceptance: float
    faults: tuple[OutputFault, ...]
    # The name of the fault-free output, or None if it has not been derived.
    state: str | None = None

    @property
    def attempts(self) -> Fraction:
        """The expected number of attempts, as a decimal so that times stay short and exact."""
        return Fraction(f"{1 / self.acceptance:.15g}")


@frozen
class Subcircuit:
    """One instantiation of a `def`. Its name is the def's, with `~2` and so on after the first."""

    name: str
    parameters: tuple[Register, ...]
    body: Body
    factory: Factory | None = None

    @property
    def definition(self) -> str:
        return self.name.partition("~")[0]

    @property
    def blocks(self) -> tuple[Wire, ...]:
        """The blocks and registers under the parameters, in the order of a call's ActBlock."""
        return tuple(map(Wire, dict.fromkeys([p.home or p for p in self.parameters])))


@frozen
class LogicalCounts:
    """The gates of an imported circuit. Conditional gates count as taken."""

    qubits: int
    t: int
    cx: int
    ccx: int
    rotations: int
    measurements: int


@frozen(repr=False)
class Circuit(Displayed):
    """A compiled program. It is self-contained: no back end needs the source."""

    files: tuple[str, ...]
    params: Mapping[str, Number]
    schemes: Mapping[str, Scheme]
    # Callees come before their callers.
    subcircuits: Mapping[str, Subcircuit]
    body: Body
    logical: LogicalCounts | None = None
    assumptions: tuple[str, ...] = ()
    # The text of `files`, where it is at hand, so that messages can quote it.
    sources: tuple[Source, ...] = field(default=(), eq=False)
    warnings: tuple[Diagnostic, ...] = field(default=(), eq=False)
    # The params on which no figure of its estimate depends.
    unused_params: tuple[str, ...] = ()

    def locate(self, position: Position | None = None) -> Location:
        """The source location of a position, or the start of the main file."""
        if position is None:
            return Location(self.sources[0].name if self.sources else self.files[0])
        if self.sources:
            return self.sources[position.file].locate(position.line, position.column)
        return Location(self.files[position.file], position.line, position.column)

    def __repr__(self) -> str:
        return f"<Circuit of {self.files[0]}>"
