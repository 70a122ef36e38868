"""The events of a circuit's timeline, which traces, annotations and drawings read."""

from typing import NamedTuple

from attrs import frozen

from ftqpc.ir.dynamic import Instruction, Position
from ftqpc.ir.wires import Binding, Wire
from ftqpc.support.numbers import Number


@frozen
class Padding:
    """The syndrome extraction at the end of a branch that finishes early."""

    blocks: tuple[Wire, ...]
    position: Position


@frozen
class Otherwise:
    """The start of a conditional's second arm."""

    position: Position


class Event(NamedTuple):
    instruction: Instruction | Padding | Otherwise
    # Maps the instruction's wires to those of the program.
    binding: Binding
    depth: int
    start: Number
    duration: Number
    qubits: int
    # The chance of any fault in it, idle blocks included.
    error: float
