"""The logical circuit: gates on numbered qubits, before a target gives them blocks."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from attrs import frozen

from ftqpc.frontends.qasm.bits import Bit
from ftqpc.support.diagnostics import Diagnostic
from ftqpc.support.spans import Source, Span

Qubits = tuple[int, ...]


class Op(NamedTuple):
    """A call of a routine, or of a def of the target."""

    callee: str
    qubits: Qubits
    span: Span


@frozen(eq=False)
class Ops:
    """Many consecutive ops, in columns."""

    callees: list[str]
    qubits: list[Qubits]
    offsets: Sequence[int]
    source: Source

    def op(self, row: int) -> Op:
        start = self.offsets[row]
        end = self.source.text.find(";", start) + 1
        return Op(self.callees[row], self.qubits[row], Span(self.source, start, end))


class Measure(NamedTuple):
    qubit: int
    outcome: int
    span: Span


class Zero(NamedTuple):
    """An outcome that is always 0: a fresh block is measured."""

    outcome: int
    span: Span


class Barrier(NamedTuple):
    qubits: Qubits
    span: Span


class Branch(NamedTuple):
    condition: Bit
    then: "Body"
    otherwise: "Body"
    span: Span


class Repeat(NamedTuple):
    times: int
    body: "Body"
    span: Span


class Loop(NamedTuple):
    """Every pass of a loop or a broadcast. The source text folds them into a `for` again."""

    variable: str
    first: int
    passes: list["Body"]
    span: Span


class Layer(NamedTuple):
    """Nodes on disjoint blocks that run at once."""

    nodes: "Body"
    span: Span


Node = Op | Ops | Measure | Zero | Barrier | Branch | Repeat | Loop | Layer
Body = list[Node]


def inner_bodies(node: Node) -> Sequence[Body]:
    match node:
        case Branch():
            return (node.then, node.otherwise)
        case Repeat():
            return (node.body,)
        case Loop():
            return node.passes
        case Layer():
            return (node.nodes,)
    return ()


def all_nodes(body: Body) -> Iterator[Node]:
    """In program order, with each node before those inside it."""
    stack = body[::-1]
    while stack:
        yield (node := stack.pop())
        if type(node) is not Op:
            for inner in reversed(inner_bodies(node)):
                stack += inner[::-1]


# Keyed by the fields of LogicalCounts.
Counts = Counter[str]


def counts_of(body: Body, known: Mapping[str, Counts]) -> Counts:
    """Both arms of a branch count."""
    total, calls = Counts(), Counter[str]()
    for node in body:
        if isinstance(node, Op):
            calls[node.callee] += 1
        elif isinstance(node, Ops):
            calls.update(node.callees)
        elif isinstance(node, Measure):
            total["measurements"] += 1
        elif inner := [each for part in inner_bodies(node) for each in part]:
            times = node.times if isinstance(node, Repeat) else 1
            total.update({key: times * n for key, n in counts_of(inner, known).items()})
    for callee, times in calls.items():
        total.update({key: times * n for key, n in known[callee].items()})
    return total


@frozen(eq=False)
class Routine:
    """Becomes a def. Its qubits are its formals, then `scratch` fresh ones."""

    name: str
    formals: tuple[str, ...]
    body: Body
    span: Span
    scratch: int = 0
    # Not written in the file: the decomposition of a standard gate.
    is_standard: bool = False
    # The file's gate that this is, at some angles and with no modifier.
    gate: str | None = None


class QubitRegister(NamedTuple):
    name: str
    first: int
    # None for a lone qubit.
    size: int | None
    span: Span
    # The n of a hardware qubit `$n`.
    number: int | None = None


@frozen(eq=False)
class LogicalCircuit:
    source: Source
    # In the order in which they fill blocks: the declared ones, then hardware qubits by number.
    registers: list[QubitRegister]
    # Callees come before their callers.
    routines: dict[str, Routine]
    body: Body
    # For each outcome, the bit that it was measured into.
    outcome_names: list[str]
    counts: Mapping[str, Counts]
    notes: tuple[str, ...]
    warnings: tuple[Diagnostic, ...]

    @property
    def qubit_count(self) -> int:
        return sum([register.size or 1 for register in self.registers])

    def places(self) -> list[int]:
        """Where each qubit comes in `registers`, and then the spare qubit, which comes last."""
        order = [each.first + at for each in self.registers for at in range(each.size or 1)]
        return [*sorted(range(len(order)), key=order.__getitem__), len(order)]
