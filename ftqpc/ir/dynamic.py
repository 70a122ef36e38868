"""The dynamic circuit: ops, subcircuits and circuits. docs/circuit-format.md gives their meaning.

A step's operands are the outcomes that it reads, its wires, and the outcomes that it gives. The
wires of a region are its ActBlock. During every step, all other live blocks extract syndromes.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import count, repeat
from typing import Any, ClassVar, NamedTuple

from attrs import field, frozen

from ftqpc.ir import body
from ftqpc.ir.body import FILE_SHIFT, REGION, in_bulk, new_step, shared
from ftqpc.ir.condition import Condition, on_outcomes
from ftqpc.ir.wires import Register, Wire, distinct_blocks
from ftqpc.quantum.schemes import Scheme
from ftqpc.support.diagnostics import Diagnostic
from ftqpc.support.display import Displayed
from ftqpc.support.numbers import Number
from ftqpc.support.spans import Location, Source

FORMAT_NAME = "ftqpc-circuit"
FORMAT_VERSION = 1

# Where in the source a step comes from: an index of `Circuit.files`, a line and a column.
Position = int
LINE_SHIFT = 30
COLUMN_MASK = (1 << LINE_SHIFT) - 1
START: Position = 1 << LINE_SHIFT | 1


def position_of(file: int, line: int, column: int) -> Position:
    return file << FILE_SHIFT | line << LINE_SHIFT | column


def unpacked(position: Position) -> tuple[int, int, int]:
    return position >> FILE_SHIFT, position >> LINE_SHIFT & COLUMN_MASK, position & COLUMN_MASK


class _Op(body.UniqueOp):
    __slots__ = ()
    # 1 if it brings its wire to life, and -1 if it ends it. Such a step acts on nothing.
    allocates: ClassVar[int] = 0


@frozen(eq=False)
class Allocate(_Op):
    """Fresh blocks, in |0>. Data blocks are those of the program's outermost statement list."""

    is_data: bool
    allocates = 1


@frozen(eq=False)
class Release(_Op):
    allocates = -1


@frozen(eq=False)
class Prepare(_Op):
    scheme: str
    is_plain = True


@frozen(eq=False)
class Gate(_Op):
    """A primitive of the scheme, logical or faulty, on qubits of one block."""

    name: str
    scheme: str
    is_plain = True


@frozen(eq=False)
class Measure(_Op):
    """A joint measurement of the Pauli word `name` (it has no I), or a measuring primitive.

    An outcome whose name starts with `~` has no name in the source and is read exactly once.
    """

    name: str
    is_joint: bool
    # The scheme of each qubit, and of each distinct block.
    schemes: tuple[str, ...]
    blocks: tuple[str, ...]
    gives = 1

    @classmethod
    def on(cls, name: str, is_joint: bool, qubits: Sequence[Wire]) -> Measure:
        schemes = [tuple([w.scheme for w in wires]) for wires in (qubits, distinct_blocks(qubits))]
        return cls(name, is_joint, *schemes)

    @property
    def scheme(self) -> str:
        return self.schemes[0]


@frozen(eq=False)
class Wait(_Op):
    """All live blocks run syndrome extraction until the outcomes are decoded."""

    duration: Number
    reads: int


@frozen(eq=False)
class Call(_Op):
    """The arguments match the subcircuit's parameters, and no two of them overlap."""

    subcircuit: str
    # Whether it has arguments, and none is a whole register.
    is_plain: bool

    @classmethod
    def on(cls, subcircuit: str, arguments: Sequence[Wire]) -> Call:
        has_register = any(w[1] is None and w[0][2] for w in arguments)
        return shared(cls, subcircuit, bool(arguments) and not has_register)


@frozen(eq=False)
class Retry(_Op):
    """In a factory: if the condition holds, discard the attempt and start again."""

    condition: Condition
    reads: int


@frozen(eq=False)
class If(_Op):
    """It has one arm or two. Both measure the outcomes that it gives."""

    condition: Condition
    reads: int
    gives: int
    role = REGION


@frozen(eq=False)
class Parallel(_Op):
    """Each step of its arm is a branch, whose blocks then extract syndromes for its padding."""

    gives: int
    # Empty until the circuit is timed.
    paddings: tuple[Number, ...] = ()
    role = REGION

    def identity(self) -> object:
        # A fraction is slow to hash.
        return Parallel, self.gives, *[each.as_integer_ratio() for each in self.paddings]

    @property
    def straggling(self) -> Number:
        """The time by which retries take it past the expected time of every branch."""
        return min(self.paddings, default=0)


@frozen(eq=False)
class Branch(_Op):
    """A branch that is more than one simple step."""

    gives: int
    role = REGION


@frozen(eq=False)
class Repeat(_Op):
    count: int
    role = REGION


Op = (
    Allocate
    | Release
    | Prepare
    | Gate
    | Measure
    | Wait
    | Call
    | Retry
    | If
    | Parallel
    | Branch
    | Repeat
)
Step = body.Step[Op]
Steps = body.Steps[Op]
Body = body.Body[Op]


def blocks_of(step: Step) -> tuple[Wire, ...]:
    """The paper's ActBlock: the blocks and whole registers that a step acts on."""
    op, wires, _, arms = step
    if op.reads or op.gives:
        wires = step.wires
    return wires if arms else () if op.allocates or not wires else distinct_blocks(wires)


def acted_on(*lists: Steps) -> tuple[Wire, ...]:
    """The ActBlock of some statement lists, without the blocks that they allocate."""
    wires: dict[Any, None] = {}
    own: set[Register] = set()
    for steps in lists:
        for part in in_bulk(steps):
            if isinstance(part, body.Body):
                wires |= dict.fromkeys(part.distinct_operands())
            elif part.op.allocates:
                own.add(part.operands[0].register)
            else:
                for operand in part.operands:
                    wires[operand] = None
    return distinct_blocks([w for w in wires if type(w) is Wire and w[0] not in own])


def condition_of(step: body.Step[Any]) -> Condition:
    return on_outcomes(step.op.condition, step.operands)


def branch(steps: Steps, blocks: tuple[Wire, ...], gives: tuple[str, ...], at: Position) -> Step:
    if len(steps) == 1:
        (only,) = steps
        is_simple = isinstance(only.op, Gate | Call | Prepare | Measure)
        if is_simple and only.gives == gives and blocks_of(only) == blocks:
            return only
    return new_step((shared(Branch, len(gives)), blocks + gives, at, (steps,)))


def parallel(branches: Steps, at: Position, paddings: Iterable[Number] = ()) -> Step:
    blocks: list[Wire] = []
    gives: list[str] = []
    for each in branches:
        blocks += blocks_of(each)
        gives += each.gives if each.op.gives else ()
    paddings = tuple(paddings)
    op = Parallel(len(gives), paddings) if paddings else shared(Parallel, len(gives))
    return new_step((op, (*blocks, *gives), at, (branches,)))


class Lane(NamedTuple):
    """One branch of a parallel composition."""

    step: Step
    steps: Steps
    blocks: tuple[Wire, ...]
    padding: Number


def lanes_of(step: body.Step[Any]) -> Iterator[Lane]:
    for each, padding in zip(step.arms[0], step.op.paddings or repeat(0), strict=False):
        yield Lane(each, each.arms[0] if each.arms else [each], blocks_of(each), padding)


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

    def alone(self, position: Position) -> list[Step]:
        """A program that only allocates its blocks, calls it and releases them."""
        counts = {wire: count() for wire in self.blocks}
        arguments = [
            Wire(p.home, None, next(counts[Wire(p.home)])) if p.home else Wire(p)
            for p in self.parameters
        ]
        return [
            *[Step(Allocate(True), (wire,), position) for wire in counts],
            Step(Call.on(self.name, arguments), tuple(arguments), position),
            *[Step(Release(), (wire,), position) for wire in counts],
        ]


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
    # Whether some padding for retries side by side is only an upper bound on its expectation.
    time_is_bound: bool = False

    def locate(self, position: Position | None = None) -> Location:
        """The source location of a position, or the start of the main file."""
        if position is None:
            return Location(self.sources[0].name if self.sources else self.files[0])
        file, line, column = unpacked(position)
        if self.sources:
            return self.sources[file].locate(line, column)
        return Location(self.files[file], line, column)

    def label(self, position: Position) -> str:
        file, line, column = unpacked(position)
        return f"{self.files[file]}:{line}:{column}"

    @property
    def bodies(self) -> list[Body]:
        return [self.body, *[subcircuit.body for subcircuit in self.subcircuits.values()]]

    def __repr__(self) -> str:
        return f"<Circuit of {self.files[0]}>"
