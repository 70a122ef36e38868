"""A density matrix as the expectations of those Paulis that can have one.

A key is a Pauli: two bits for each slot. An outcome is a slot that only ever has I or Z. The
identity's term is the probability of getting here. Pauli noise only scales terms.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ftqpc.passes.dynamic.factories.operations import HALF, ONE, ROOT_HALF, TooLarge
from ftqpc.passes.dynamic.factories.tape import Tape, Values
from ftqpc.quantum.pauli import LETTERS
from ftqpc.support import limits

Keys = NDArray[np.int64]

# The power of i in the product of two letters.
_PHASES = np.array([[0, 0, 0, 0], [0, 0, 3, 1], [0, 1, 0, 3], [0, 3, 1, 0]], dtype=np.int8)
_EVERY_TERM = -1
_FACTORS_A_PASS = 6
# What a pass over no terms costs, in terms.
_OVERHEAD = 500


class Terms(NamedTuple):
    keys: Keys
    values: Values
    # Factors still to apply, each to the terms whose key meets a mask.
    pending: tuple[tuple[int, int], ...] = ()

    @classmethod
    def of(cls, values: dict[int, int]) -> "Terms":
        keys = np.array(list(values), dtype=np.int64)
        return cls(keys, np.array(list(values.values()), dtype=np.int32))

    def scaled(self, mask: int, factor: int) -> "Terms":
        return Terms(self.keys, self.values, (*self.pending, (mask, factor)))

    def without(self, mask: int) -> "Terms":
        """The partial trace over some slots."""
        kept = np.flatnonzero(self.keys & mask == 0)
        pending = [(m if m == _EVERY_TERM else m & ~mask, factor) for m, factor in self.pending]
        return Terms(self.keys[kept], self.values[kept], tuple([p for p in pending if p[0]]))


class Algebra:
    """The operations on terms. They record their arithmetic on a tape."""

    def __init__(self, tape: Tape) -> None:
        self.tape, self.work = tape, 0

    def _charge(self, count: int) -> None:
        self.work += count + _OVERHEAD
        if count > limits.PAULI_TERMS:
            raise TooLarge(f"has a state of more than {limits.PAULI_TERMS:,} Pauli terms")
        if self.work > limits.TERM_UPDATES:
            raise TooLarge(f"needs more than {limits.TERM_UPDATES:,} updates of Pauli terms")

    def settled(self, terms: Terms) -> tuple[Keys, Values]:
        keys, values, pending = terms
        self._charge(len(keys))
        for start in range(0, len(pending), _FACTORS_A_PASS):
            self._charge(len(keys))
            table = np.array([ONE], dtype=np.int32)
            met = np.zeros(len(keys), dtype=np.uint8)
            for place, (mask, factor) in enumerate(pending[start : start + _FACTORS_A_PASS]):
                more = self.tape.product(table, np.full_like(table, factor))
                table = np.concatenate([table, more])
                meets = np.uint8(1) if mask == _EVERY_TERM else (keys & mask != 0).view(np.uint8)
                met |= meets * np.uint8(1 << place)
            values = self.tape.product(values, table.take(met))
        return keys, values

    def joined(self, first: Terms, second: Terms) -> Terms:
        """The tensor product."""
        self._charge(len(first.keys) * len(second.keys))
        (keys, values), (other_keys, other_values) = self.settled(first), self.settled(second)
        left, right = np.tile(values, len(other_keys)), np.repeat(other_values, len(keys))
        return Terms((other_keys[:, None] | keys).ravel(), self.tape.product(left, right))

    def mixed(self, first: Terms, second: Terms) -> Terms:
        keys, left, right = self._aligned(*self.settled(first), *self.settled(second))
        return Terms(keys, self.tape.sum(left, right))

    def rotated(self, terms: Terms, pauli: int, eighths: int) -> Terms:
        if eighths == 4:
            self._charge(len(terms.keys))
            flipped = _phases(pauli, terms.keys) & 1
            return terms._replace(values=terms.values * (1 - 2 * flipped))
        keys, values = self.settled(terms)
        phases = _phases(pauli, keys)
        still, moved = np.flatnonzero(phases & 1 == 0), np.flatnonzero(phases & 1)
        signs = (1 - (phases[moved] & 2)) * (1 if eighths > 0 else -1)
        new_keys, new = keys[moved] ^ pauli, values[moved] * signs
        if abs(eighths) == 1:
            new_keys, left, right = self._aligned(keys[moved], values[moved], new_keys, new)
            new = self.tape.product(self.tape.sum(left, right), np.full_like(left, ROOT_HALF))
        return Terms(np.concatenate([keys[still], new_keys]), np.concatenate([values[still], new]))

    def observed(self, terms: Terms, pauli: int, outcome: int) -> Terms:
        """`outcome` is the key of Z on a free slot. Its expectation becomes the Pauli's."""
        keys, values = self.settled(terms)
        phases = _phases(pauli, keys)
        kept = np.flatnonzero(phases & 1 == 0)
        keys, values, signs = keys[kept], values[kept], 1 - (phases[kept] & 2)
        return Terms(
            np.concatenate([keys, keys ^ (pauli | outcome)]),
            np.concatenate([values, values * signs]),
        )

    def dephased(self, terms: Terms, pauli: int) -> Terms:
        """A measurement whose outcome nothing reads."""
        self._charge(len(terms.keys))
        kept = np.flatnonzero(_phases(pauli, terms.keys) & 1 == 0)
        return Terms(terms.keys[kept], terms.values[kept], terms.pending)

    def split(self, terms: Terms, parity: int) -> tuple[Terms, Terms]:
        """The parts in which a parity of outcomes is odd and even. `parity` is a key of Zs."""
        keys, values = self.settled(terms)
        has = keys & (parity & -parity) != 0
        low, high = np.flatnonzero(~has), np.flatnonzero(has)
        keys, left, right = self._aligned(keys[low], values[low], keys[high] ^ parity, values[high])
        odd, even = self.tape.sum(left, -right), self.tape.sum(left, right)
        keys, halved = np.concatenate([keys, keys ^ parity]), ((_EVERY_TERM, HALF),)
        return (
            Terms(keys, np.concatenate([odd, -odd]), halved),
            Terms(keys, np.concatenate([even, even]), halved),
        )

    def oriented(self, terms: Terms, slot: int, axis: tuple[tuple[int, int], ...]) -> Terms:
        keys, values = self.settled(terms)
        along = keys >> 2 * slot & 3 != 0
        rest, old = keys[along] ^ LETTERS["Z"] << 2 * slot, values[along]
        new_keys = [rest | letter << 2 * slot for letter, _ in axis]
        new = [self.tape.product(old, np.full_like(old, factor)) for _, factor in axis]
        return Terms(
            np.concatenate([keys[~along], *new_keys]), np.concatenate([values[~along], *new])
        )

    def _aligned(
        self, keys: Keys, values: Values, other_keys: Keys, other_values: Values
    ) -> tuple[Keys, Values, Values]:
        """The keys of either side, and each side's values for them."""
        if np.array_equal(keys, other_keys):
            return keys, values, other_values
        union, which = np.unique(np.concatenate([keys, other_keys]), return_inverse=True)
        self._charge(len(union))
        left, right = np.zeros((2, len(union)), dtype=np.int32)
        left[which[: len(keys)]], right[which[len(keys) :]] = values, other_values
        return union, left, right


def _phases(pauli: int, keys: Keys) -> NDArray[np.int8]:
    """The power of i in the product of a Pauli and each key. It is odd where they anticommute."""
    phases = np.zeros(len(keys), dtype=np.int8)
    for shift in range(0, pauli.bit_length(), 2):
        if letter := pauli >> shift & 3:
            phases += _PHASES[letter].take(keys >> shift & 3)
    return phases
