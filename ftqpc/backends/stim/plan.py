"""One static path through a program, on logical qubits: no calls and no branches are left."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Set
from typing import NamedTuple

from attrs import evolve, frozen

from ftqpc.ir.dynamic import Position
from ftqpc.quantum.schemes import Scheme
from ftqpc.support.stack import deep


@frozen(eq=False)
class Block:
    """One allocation of a code block. `wires` number its logical qubits, and are reused later."""

    name: str
    scheme: Scheme
    wires: tuple[int, ...]
    position: Position


class Qubit(NamedTuple):
    block: Block
    offset: int = 0

    @property
    def wire(self) -> int:
        return self.block.wires[self.offset]

    def __str__(self) -> str:
        return self.block.name + (f"[{self.offset}]" if len(self.block.wires) > 1 else "")


Product = tuple[tuple[str, Qubit], ...]


@frozen
class Open:
    block: Block


@frozen
class Close:
    block: Block


@frozen
class Reset:
    block: Block


@frozen
class Apply:
    """A Clifford gate, by its standard name."""

    gate: str
    qubits: tuple[Qubit, ...]


@frozen
class Feedback:
    """A Pauli that applies if the parity of some outcomes is odd."""

    pauli: str
    qubit: Qubit
    outcomes: frozenset[int]


@frozen
class Measure:
    outcome: int
    product: Product


@frozen
class Entangle:
    """Without noise, pair each qubit of a fresh block with one of a bare `reference`."""

    block: Block
    reference: Block


@frozen
class Settle:
    """One noiseless round of syndrome extraction."""

    block: Block


@frozen
class Probe:
    """A noiseless measurement."""

    outcome: int
    product: Product


Action = Open | Close | Reset | Apply | Feedback | Measure | Entangle | Settle | Probe


@frozen
class Step:
    """Some actions, and then the rounds of the blocks that they act on and of those that idle.

    `fault` is the model's chance that the step itself goes wrong, on its `active` blocks.
    """

    actions: tuple[Action, ...]
    position: Position
    active: tuple[tuple[Block, int], ...] = ()
    idle: tuple[tuple[Block, int], ...] = ()
    fault: float = 0.0
    # Within a factory, the others idle through this step once for each attempt.
    attempts: float = 1.0


@frozen
class Together:
    """Lanes on disjoint blocks."""

    lanes: tuple[tuple[Node, ...], ...]
    position: Position


@frozen
class Loop:
    """`body` measures nothing, and one pass has the same logical effect as any number."""

    count: int
    body: tuple[Node, ...]
    position: Position


Node = Step | Together | Loop


class Parity(NamedTuple):
    """The XOR of some outcomes and a constant."""

    outcomes: frozenset[int]
    constant: bool = False


class Fork(NamedTuple):
    """A random parity that steers the program, and the value that this plan takes for it."""

    outcomes: frozenset[int]
    digit: str
    position: Position


class Flow(NamedTuple):
    """Pauli words before and after a def, with `_` for the identity."""

    before: str
    after: str


@frozen
class Plan:
    nodes: tuple[Node, ...]
    # The name and position of each outcome, in the program's order. Names may repeat.
    outcomes: tuple[tuple[str, Position], ...]
    # Independent parities that are 0 without noise.
    checks: tuple[Parity, ...]
    forks: tuple[Fork, ...]
    # The outcomes that are probes of a def's flows.
    flows: Mapping[int, Flow]

    @property
    def branch(self) -> str:
        return "".join(fork.digit for fork in self.forks)

    @property
    def witnessed(self) -> frozenset[int]:
        """Outcomes that are measured again without noise, to tell a misdecoded guard."""
        return frozenset().union(*[fork.outcomes for fork in self.forks])


def accepted(nodes: Iterable[Node], bystanders: Set[Block], attempts: float) -> tuple[Node, ...]:
    """A factory's accepted attempt, in which only `bystanders` keep their noise."""

    @deep
    def kept(node: Node) -> Node:
        match node:
            case Step():
                idle = tuple(pair for pair in node.idle if pair[0] in bystanders)
                return evolve(node, idle=idle, fault=0.0, attempts=node.attempts * attempts)
            case Together():
                return evolve(node, lanes=tuple(tuple(map(kept, lane)) for lane in node.lanes))
            case Loop():
                return evolve(node, body=tuple(map(kept, node.body)))

    return tuple(map(kept, nodes))
