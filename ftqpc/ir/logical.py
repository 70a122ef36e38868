"""The logical circuit: gates on numbered qubits, before a target gives them blocks.

An operand is the number of a qubit, or an `Outcome`.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import NamedTuple

from attrs import field, frozen

from ftqpc.ir import body
from ftqpc.ir.body import FILE_SHIFT, PLACE_MASK, REGION, Op
from ftqpc.ir.columns import Ints
from ftqpc.ir.condition import Condition
from ftqpc.quantum.angles import Angle
from ftqpc.quantum.standard_gates import Gate
from ftqpc.support.budget import Budget
from ftqpc.support.spans import Source, Span


class Outcome(NamedTuple):
    """The result of one measurement."""

    number: int


class _Modified(NamedTuple):
    gate: Gate
    angles: tuple[Angle, ...] = ()
    # A control is True if it fires on 1. Controls are the first operands.
    controls: tuple[bool, ...] = ()
    # They apply in order, and -1 inverts.
    powers: tuple[float, ...] = ()


class Apply(_Modified, Op):
    """A gate with its angles and modifiers. It is a tuple because there may be very many."""

    __slots__ = ()
    is_plain = True


@frozen(eq=False)
class Tabulated(Op):
    """Stands for an `Apply` at each of many places in a file. They differ only in their angles.

    An op for each would take most of the time and memory of a file of rotations.
    """

    # Each of its angles is an array. The step at `places[i]` takes their items `choices[i]`.
    family: Apply
    places: Ints
    choices: Ints
    is_plain = True

    def member(self, choice: int) -> Apply:
        return self.family._replace(angles=tuple([a.item(choice) for a in self.family.angles]))

    def row(self, position: int) -> int:
        return int(self.places.searchsorted(position & PLACE_MASK))

    def at(self, position: int) -> Apply:
        return self.member(self.choices.item(self.row(position)))


@frozen(cache_hash=True)
class Call(Op):
    """Of a routine, or of one of the circuit's native gates."""

    name: str
    is_plain = True


@frozen(cache_hash=True)
class Reset(Op):
    is_plain = True


@frozen(cache_hash=True)
class Measure(Op):
    """On the outcome that it gives, and a qubit that it measures in the Z basis."""


@frozen(cache_hash=True)
class Zero(Op):
    """On an outcome that it gives, which is always 0."""


@frozen(cache_hash=True)
class Barrier(Op):
    """With no operand, it is on every qubit."""


@frozen(cache_hash=True)
class Branch(Op):
    """Each operand is one use of an outcome by the condition.

    Its arms are those of the other IRs: what runs meanwhile, `then`, and `else` if it has one.
    """

    condition: Condition
    role = REGION


@frozen(cache_hash=True)
class Repeat(Op):
    times: int
    role = REGION


@frozen(cache_hash=True)
class Loop(Op):
    """Each arm is a pass of a loop or of a broadcast, whose index counts from `first`."""

    index: str
    first: int
    role = REGION


@frozen(cache_hash=True)
class Layer(Op):
    """The steps of its arm run at once."""

    role = REGION


Callee = Apply | Call | Reset
LogicalOp = Callee | Tabulated | Measure | Zero | Barrier | Branch | Repeat | Loop | Layer
Step = body.Step[LogicalOp]
Steps = body.Steps[LogicalOp]
Body = body.Body[LogicalOp]
# Keyed by the fields of LogicalCounts.
Counts = Counter[str]


@frozen(eq=False)
class Defined(Gate):
    """A gate that the input defines. It becomes a routine for each way in which it decomposes."""

    formals: tuple[str, ...]
    # Its body at some angles. Given arrays of angles, it gives a list.
    steps: Callable[[Sequence[Angle], Budget], Steps]
    # How many statements the input spells out for it, and how deeply definitions nest in it.
    size: int
    depth: int


@frozen(eq=False)
class Routine:
    """Becomes a def. Its qubits are its formals, then `scratch` fresh ones."""

    name: str
    formals: tuple[str, ...]
    body: Body
    span: Span
    # Routines of one origin that decompose alike become one.
    origin: Hashable = None
    scratch: int = 0
    # Not in the input: the decomposition of a standard gate.
    is_standard: bool = False
    # The input's gate that this is, at some angles and with no modifier.
    gate: str | None = None


class QubitRegister(NamedTuple):
    name: str
    first: int
    # None for a lone qubit.
    size: int | None
    span: Span
    # For a hardware qubit, its number on the device.
    number: int | None = None


@frozen(eq=False)
class LogicalCircuit:
    # The files that positions number. The first is the input itself.
    sources: Sequence[Source]
    # In the order in which they fill blocks: the declared ones, then hardware qubits by number.
    registers: list[QubitRegister]
    # By the name that calls them. Callees come before their callers.
    routines: Mapping[str, Routine]
    body: Body
    # For each outcome, the bit that it was measured into.
    outcome_names: list[str]
    notes: tuple[str, ...] = ()
    # What to decompose first, with its position. Routines are named and listed in this order.
    first_uses: Mapping[LogicalOp, int] = field(factory=dict)
    # After decomposition: the arity of each native gate, and what each call counts as.
    natives: Mapping[str, int] = field(factory=dict)
    counts: Mapping[str, Counts] = field(factory=dict)

    @property
    def qubit_count(self) -> int:
        return sum([register.size or 1 for register in self.registers])

    def bodies(self) -> list[Body]:
        return [*[routine.body for routine in self.routines.values()], self.body]

    def places(self) -> list[int]:
        """Where each qubit comes in `registers`, and then the spare qubit, which comes last."""
        order = [each.first + at for each in self.registers for at in range(each.size or 1)]
        return [*sorted(range(len(order)), key=order.__getitem__), len(order)]

    def span(self, position: int) -> Span:
        """From a position to the end of its statement."""
        source, start = self.sources[position >> FILE_SHIFT], position & PLACE_MASK
        return Span(source, start, source.text.find(";", start) + 1 or start)


def measured_in(steps: Steps) -> list[Outcome]:
    """At any depth, in order."""
    inner = body.at_any_depth(steps)
    return [step.operands[0] for step in inner if isinstance(step.op, Measure | Zero)]
