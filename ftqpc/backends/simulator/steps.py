"""What the engines run: a flat list of steps on numbered qubits, with jumps for control flow.

Every qubit starts in |0>, and its number is used again once it has been released.
"""

from typing import Any

from attrs import define, field, frozen

from ftqpc.ir.condition import Condition
from ftqpc.ir.dynamic import Circuit, Position
from ftqpc.quantum.gates import CLIFFORDS
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error


@define
class Apply:
    gate: str
    qubits: tuple[int, ...]
    position: Position


@define
class Observe:
    """Measures a Pauli word. `column` is its place in the table of outcomes, if it has one."""

    word: str
    qubits: tuple[int, ...]
    bit: str
    column: int | None
    origin: Any
    position: Position
    # Its one qubit is discarded before anything else acts on it.
    is_last_use: bool = False


@define
class Discard:
    """Traces out a qubit, and leaves |0> in its place."""

    qubit: int
    name: str
    verb: str
    position: Position


@define
class Jump:
    """Goes to `target` unless the condition holds; without a condition, always."""

    unless: Condition | None
    target: int
    position: Position


@define
class Restart:
    """Rejects a factory's attempt: forgets what it measured, and goes back to `target`."""

    target: int
    first_bit: int
    first_column: int
    depth: int
    position: Position


Step = Apply | Observe | Discard | Jump | Restart


@frozen
class Script:
    circuit: Circuit
    steps: list[Step] = field(factory=list)
    # The name of each reported outcome. Several may have the same.
    columns: list[str] = field(factory=list)
    # For each bit, the conditions that read it, each with the last step that does so.
    readers: dict[str, dict[Condition, int]] = field(factory=dict)

    @property
    def is_clifford(self) -> bool:
        return not any(type(step) is Apply and step.gate not in CLIFFORDS for step in self.steps)

    def last_reads(self) -> dict[str, int]:
        return {bit: max(each.values()) for bit, each in self.readers.items()}


@frozen
class Attempts:
    """For each depth of calls, the factory that last rejected a shot, and how often it has."""

    counts: tuple[tuple[int, int, int], ...] = ()

    def after(self, step: Restart, script: Script) -> "Attempts":
        count = 1 + sum([each[2] for each in self.counts if each[:2] == (step.depth, step.target)])
        if count >= limits.ATTEMPTS:
            message = f"without any noise, this rejects {limits.ATTEMPTS:,} attempts in a row"
            hint = "`retry if` starts again when its condition holds; check the factory's logic"
            where = script.circuit.locate(step.position)
            raise error(Code.CANNOT_SIMULATE, message, where, help=hint)
        outer = [each for each in self.counts if each[0] < step.depth]
        return Attempts((*outer, (step.depth, step.target, count)))


def written(measure: Any) -> str:
    return f"M({measure.op.name})[{', '.join(map(str, measure.wires))}]"
