"""The gates that a circuit is decomposed into."""

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from attrs import frozen

from ftqpc.support.spans import Span

# The def for a gate has this before the gate's name.
GATE_PREFIX = "gate_"


class NativeGate(NamedTuple):
    arity: int
    # Whether it also borrows the spare qubit.
    takes_spare: bool
    span: Span


@frozen
class GateSet:
    name: str
    gates: Mapping[str, NativeGate]
    # Names that no routine may have.
    reserved: frozenset[str] = frozenset()

    @cached_property
    def has_spare(self) -> bool:
        return any(each.takes_spare for each in self.gates.values())

    def takes_spare(self, callee: str) -> bool:
        """If any native gate takes the spare qubit, every routine passes it on."""
        return self.gates[callee].takes_spare if callee in self.gates else self.has_spare
