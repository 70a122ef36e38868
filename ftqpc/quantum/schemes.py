"""Hardware and error-correction schemes, with every figure evaluated. Times are in seconds."""

from collections.abc import Mapping
from typing import Any

from attrs import field, frozen

from ftqpc.quantum.gates import GATES
from ftqpc.support.numbers import Number

_MEANINGS = "I X Y Z H S Sdg T Tdg faultyT CX CZ SWAP CCX CCZ"
# The meanings that a primitive can have, with their arities.
STANDARD_ARITY = {name: GATES[name.removeprefix("faulty")].arity for name in _MEANINGS.split()}


@frozen
class Hardware:
    name: str
    p1: float
    p2: float
    pm: float
    t1: Number
    t2: Number
    tm: Number


@frozen
class Primitive:
    """An operation of a scheme. A logical one has `rounds`; a faulty one has its own error."""

    name: str
    arity: int
    time: Number
    ancillas: int
    rounds: Number = 0
    faulty_error: float | None = None
    # A key of STANDARD_ARITY, or a Pauli word for a primitive that measures one.
    meaning: str | None = None

    @property
    def is_faulty(self) -> bool:
        return self.faulty_error is not None


@frozen
class Scheme:
    name: str
    hardware: Hardware
    n: int
    k: int
    d: int
    syndrome_qubits: int
    cycle_time: Number
    preparation: Primitive
    primitives: Mapping[str, Primitive] = field(hash=False)
    decoding_time: Number
    cycle_error: float
    surgery_qubits: int
    # Warnings to show wherever the scheme is used, such as a fit outside its range.
    cautions: tuple[str, ...] = ()
    # The cycles of a joint measurement, and the error of surgery for each of its operands.
    joint_rounds: Number = field()
    joint_error: float = field()

    @joint_rounds.default
    def default_joint_rounds(self) -> Number:
        return default_joint_rounds(self.d)

    @joint_error.default
    def default_joint_error(self) -> float:
        return float(default_joint_error(self.d, self.cycle_error))


def default_joint_rounds(d: Number) -> Number:
    return 2 * d


def default_joint_error(d: Number, cycle_error: Any) -> Any:
    """Exact for an exact error, and a float for a float."""
    return min(1, d * cycle_error)


def is_pauli_word(text: str) -> bool:
    return bool(text) and not text.strip("IXYZ")


def meaning_arity(meaning: str) -> int | None:
    """How many qubits a meaning acts on, or None if it is not a meaning."""
    return len(meaning) if is_pauli_word(meaning) else STANDARD_ARITY.get(meaning)
