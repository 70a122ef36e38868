"""What a body does and how long it takes, without expanding it."""

from collections.abc import Iterable
from typing import NamedTuple

from ftqpc.ir import dynamic
from ftqpc.ir.clock import primitive_of, step_time
from ftqpc.quantum.gates import CLIFFORDS, PAULIS
from ftqpc.quantum.schemes import STANDARD_ARITY, is_pauli_word
from ftqpc.support.numbers import Number

_ON_ONE_QUBIT = {name for name in CLIFFORDS if STANDARD_ARITY.get(name) == 1} | {"prepare", "if"}


class Traits(NamedTuple):
    duration: Number = 0
    # The meanings of its gates, and a word for each other kind of instruction.
    kinds: frozenset[str] = frozenset()

    @property
    def is_pauli(self) -> bool:
        return self.kinds <= PAULIS

    @property
    def period(self) -> int | None:
        """A number of passes that, run again, changes no logical state. None if unknown."""
        if not self.kinds <= _ON_ONE_QUBIT:
            return None
        # Up to phase, a Pauli has order 2, H times a Pauli 2 or 4, and any other Clifford 3.
        if self.kinds & {"S", "Sdg"}:
            return 12
        if self.kinds & {"X", "Y", "Z"}:
            return 4 if "H" in self.kinds else 2
        return 2 if "H" in self.kinds else 1


class Survey:
    def __init__(self, circuit: dynamic.Circuit, is_physical: bool) -> None:
        self._circuit, self._is_physical = circuit, is_physical
        self._callees: dict[str, Traits] = {}

    def duration(self, step: dynamic.Prepare | dynamic.Gate | dynamic.Measure) -> Number:
        """The model's time, or that of a merge for the largest distance if it is longer."""
        time = step_time(step, self._circuit.schemes)
        if not (self._is_physical and isinstance(step, dynamic.Measure)):
            return time
        joined = [self._circuit.schemes[qubit.scheme] for qubit in step.qubits]
        return max(time, max(s.d for s in joined) * max(s.cycle_time for s in joined))

    def body(self, body: Iterable[dynamic.Instruction] | None) -> Traits:
        duration: Number = 0
        kinds: set[str] = set()
        for each in body or ():
            traits = self.instruction(each)
            duration += traits.duration
            kinds |= traits.kinds
        return Traits(duration, frozenset(kinds))

    def instruction(self, instruction: dynamic.Instruction) -> Traits:
        match instruction:
            case dynamic.Gate():
                meaning = primitive_of(instruction, self._circuit.schemes)[1].meaning or "unknown"
                kinds = frozenset(meaning if is_pauli_word(meaning) else [meaning])
                return Traits(self.duration(instruction), kinds)
            case dynamic.Prepare():
                return Traits(self.duration(instruction), frozenset(["prepare"]))
            case dynamic.Measure():
                return Traits(self.duration(instruction), frozenset(["measure"]))
            case dynamic.Wait():
                return Traits(instruction.duration)
            case dynamic.Repeat():
                once = self.body(instruction.body)
                return Traits(instruction.count * once.duration, once.kinds)
            case dynamic.Conditional() | dynamic.Parallel():
                inner = [self.body(body) for body in dynamic.inner_bodies(instruction)]
                own = frozenset(["if"] if isinstance(instruction, dynamic.Conditional) else [])
                longest = max((each.duration for each in inner), default=0)
                longest += (
                    instruction.straggling if isinstance(instruction, dynamic.Parallel) else 0
                )
                return Traits(longest, own.union(*[each.kinds for each in inner]))
            case dynamic.Call():
                return self._callee(instruction.subcircuit)
        return Traits(0, frozenset(["other"]))

    def _callee(self, name: str) -> Traits:
        if name not in self._callees:
            callee = self._circuit.subcircuits[name]
            traits = self.body(callee.body)
            if callee.factory:
                traits = Traits(traits.duration * callee.factory.attempts, traits.kinds | {"other"})
            self._callees[name] = traits
        return self._callees[name]
