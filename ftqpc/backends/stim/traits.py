"""What a body does and how long it takes, without expanding it."""

from collections.abc import Iterable
from typing import NamedTuple, assert_never

from ftqpc.ir import dynamic
from ftqpc.ir.body import Body, with_counts
from ftqpc.passes.dynamic.durations import primitive_of, step_time
from ftqpc.quantum.gates import CLIFFORDS, PAULIS
from ftqpc.quantum.schemes import STANDARD_ARITY, is_pauli_word
from ftqpc.support.numbers import Number
from ftqpc.support.stack import deep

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
        self._long: dict[object, Traits] = {}

    def duration(self, op: dynamic.Prepare | dynamic.Gate | dynamic.Measure) -> Number:
        """The model's time, or that of a merge for the largest distance if it is longer."""
        time = step_time(op, self._circuit.schemes)
        if not (self._is_physical and isinstance(op, dynamic.Measure)):
            return time
        joined = [self._circuit.schemes[name] for name in op.blocks]
        return max(time, max(s.d for s in joined) * max(s.cycle_time for s in joined))

    @deep
    def body(self, steps: dynamic.Steps) -> Traits:
        key = steps.key if isinstance(steps, Body) else None
        if key in self._long:
            return self._long[key]
        counted = [(self._step(step), count) for step, count in with_counts(steps)]
        kinds = frozenset[str]().union(*[traits.kinds for traits, _ in counted])
        found = Traits(sum([count * traits.duration for traits, count in counted]), kinds)
        return self._long.setdefault(key, found) if key else found

    def _step(self, step: dynamic.Step) -> Traits:
        match op := step.op:
            case dynamic.Gate():
                meaning = primitive_of(op, self._circuit.schemes).meaning or "unknown"
                return Traits(
                    self.duration(op), frozenset(meaning if is_pauli_word(meaning) else [meaning])
                )
            case dynamic.Prepare() | dynamic.Measure():
                return Traits(self.duration(op), frozenset(["measure" if op.gives else "prepare"]))
            case dynamic.Wait():
                return Traits(op.duration)
            case dynamic.Repeat():
                once = self.body(step.arms[0])
                return Traits(op.count * once.duration, once.kinds)
            case dynamic.If() | dynamic.Branch():
                return _slowest(map(self.body, step.arms), 0, ["if"] * bool(op.reads))
            case dynamic.Parallel():
                return _slowest(map(self._step, step.arms[0]), op.straggling, [])
            case dynamic.Call():
                return self._callee(op.subcircuit)
            case dynamic.Allocate() | dynamic.Release() | dynamic.Retry():
                return Traits(0, frozenset(["other"]))
            case _:
                assert_never(op)

    def _callee(self, name: str) -> Traits:
        if name not in self._callees:
            callee = self._circuit.subcircuits[name]
            traits = self.body(callee.body)
            if callee.factory:
                traits = Traits(traits.duration * callee.factory.attempts, traits.kinds | {"other"})
            self._callees[name] = traits
        return self._callees[name]


def _slowest(inner: Iterable[Traits], more: Number, kinds: list[str]) -> Traits:
    durations, sets = zip(*inner, strict=True)
    return Traits(max(durations) + more, frozenset(kinds).union(*sets))
