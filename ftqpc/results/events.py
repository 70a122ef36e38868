"""The events of a circuit's timeline, which traces, annotations and drawings read."""

from typing import NamedTuple

from attrs import frozen

from ftqpc.ir import body, dynamic
from ftqpc.ir.wires import Binding
from ftqpc.support.numbers import Number


@frozen
class Padding(body.Op):
    """The syndrome extraction at the end of a branch that finishes early."""


@frozen
class Otherwise(body.Op):
    """The start of a conditional's second arm."""


class Event(NamedTuple):
    step: body.Step[dynamic.Op | Padding | Otherwise]
    # Maps the step's wires to those of the program.
    binding: Binding
    depth: int
    start: Number
    duration: Number
    qubits: int
    # The chance of any fault in it, idle blocks included.
    error: float
