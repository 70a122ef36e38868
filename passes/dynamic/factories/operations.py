"""One attempt of a factory as plain operations on numbered wires: qubits and outcomes.

Operations hold no numbers, only the indices of constants. So all the points of a sweep have equal
operations, and share the work that depends on them alone.
"""

from __future__ import annotations

import math

from attrs import frozen

from ftqpc.ir.condition import Condition
from ftqpc.quantum.gates import GATES
from ftqpc.quantum.pauli import Pauli
from ftqpc.quantum.schemes import is_pauli_word
from ftqpc.support.stack import deep

# The indices of the first three constants. No constant has index 0.
ONE, HALF, ROOT_HALF = 1, 2, 3


class Constants:
    """Fixed-point numbers, in units of 2^-bits."""

    def __init__(self, bits: int) -> None:
        self.one = 1 << bits
        self.ideal = [0, self.one, self.one >> 1, math.isqrt(1 << 2 * bits - 1)]
        self.actual = list(self.ideal)
        # The error of the constants that come from nested factories, in the same units.
        self.rounding = 0
        # A fault counts even if it is too small for this precision.
        self.has_faults = False

    def add(self, ideal: int, actual: int) -> int:
        self.ideal.append(ideal)
        self.actual.append(actual)
        return len(self.ideal) - 1

    def fault(self, probability: float, choices: int) -> int:
        """The factor of one fault, which is any of `choices` Paulis but the identity."""
        return self._shrinking(probability, choices, choices - 1)

    def faults(self, weight: float, choices: int) -> int:
        """The same for faults that come at a steady rate, with none at all at exp(-weight)."""
        return self._shrinking(-math.expm1(-weight * (choices / (choices - 1))), 1, 1)

    def _shrinking(self, amount: float, times: int, over: int) -> int:
        self.has_faults |= amount > 0
        numerator, denominator = amount.as_integer_ratio()
        return self.add(self.one, self.one - self.one * numerator * times // (denominator * over))


class TooLarge(Exception):
    """The message completes "it ...", and names the limit."""


@frozen
class Reset:
    wire: int


@frozen
class Rotate:
    """By `eighths` of a full turn: 1 is like T, 2 like S, and 4 is the Pauli itself."""

    pauli: Pauli
    eighths: int


@frozen
class Observe:
    pauli: Pauli
    outcome: int


@frozen
class Noise:
    """Uniformly random Paulis, or only Zs. It scales the terms that they could flip by `factor`."""

    wires: tuple[int, ...]
    is_dephasing: bool
    factor: int


@frozen(eq=False)
class Choose:
    """In a condition, an outcome's name is its wire's number."""

    condition: Condition
    then: tuple[Operation, ...]
    otherwise: tuple[Operation, ...]

    @deep
    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Choose) or self.condition != other.condition:
            return False
        return (self.then, self.otherwise) == (other.then, other.otherwise)

    def __hash__(self) -> int:
        return hash((self.condition, len(self.then), len(self.otherwise)))


@frozen
class Reject:
    condition: Condition


@frozen
class Deliver:
    """Puts wires in a given state. `terms` pairs a key over the wires with a constant."""

    wires: tuple[int, ...]
    terms: tuple[tuple[int, int], ...]


@frozen
class Orient:
    """Turns a wire that is diagonal in Z to another axis, given as letters with constants."""

    wire: int
    axis: tuple[tuple[int, int], ...]


Operation = Reset | Rotate | Observe | Noise | Choose | Reject | Deliver | Orient


def rotations_of(meaning: str, wires: list[int]) -> list[Rotate]:
    """A standard gate or a Pauli word, up to phase."""
    rotations = [(meaning, 4)] if is_pauli_word(meaning) else GATES[meaning].rotations
    return [Rotate(Pauli.on(word, wires), turn) for word, turn in rotations if word.strip("I")]
