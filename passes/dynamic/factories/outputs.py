"""From a factory's accepted state, without faults and with them, to the faults of its outputs."""

import decimal
import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property, reduce
from itertools import accumulate
from operator import and_
from typing import TypeVar

from ftqpc.quantum.pauli import LETTERS, bits_of

_Amount = TypeVar("_Amount", int, decimal.Decimal)
# An error is resolved once it is this many bits above the rounding.
_SIGNIFICANT_BITS = 64

# The expectation of each Pauli over the outputs' qubits.
State = dict[int, int]


class Delivery:
    """Numbers are in units of 2^-bits. A set of output blocks is a bit mask.

    A group is a smallest set of blocks that is not entangled with the others. It is right or
    wrong as a whole.
    """

    def __init__(
        self,
        acceptance: float,
        ideal: State,
        actual: State,
        sizes: Sequence[int],
        bits: int,
        rounding: int,
        has_faults: bool,
    ) -> None:
        self.has_faults = has_faults
        self.acceptance, self.ideal, self.actual = acceptance, ideal, actual
        self._sizes, self._bits = sizes, bits
        self._first_qubits, self.qubits = [0, *accumulate(sizes)], sum(sizes)
        # `rounding` bounds the error of one term, and this that of anything made of them.
        self.rounding, self._term_rounding = 8 * len(ideal) * rounding, rounding
        masks = [4**size - 1 << 2 * at for size, at in zip(sizes, self._first_qubits, strict=False)]
        self._supports = {
            key: sum([1 << block for block, mask in enumerate(masks) if key & mask])
            for key, value in ideal.items()
            if abs(value) > rounding
        }
        shortfalls = [(1 << bits) - purity for purity in self._overlaps(ideal)]
        pure = [blocks for blocks, short in enumerate(shortfalls) if short <= self.rounding]
        self.is_pure = len(shortfalls) - 1 in pure
        around = [[blocks for blocks in pure if blocks >> b & 1] for b in range(len(sizes))]
        self._groups = sorted({reduce(and_, each) for each in around if each})
        self._fidelities = self._overlaps(actual)

    def _overlaps(self, state: State) -> list[int]:
        """For each set of blocks, Tr(state ideal) of the two states reduced to it."""
        sums = [0] * 2 ** len(self._sizes)
        for key, blocks in self._supports.items():
            sums[blocks] += self.ideal[key] * state[key]
        return [
            total >> self._bits + sum([self._sizes[block] for block in bits_of(blocks)])
            for blocks, total in enumerate(_subset_sums(sums, 1))
        ]

    @property
    def is_resolved(self) -> bool:
        least = self.rounding << _SIGNIFICANT_BITS + len(self._groups)
        return all((1 << self._bits) - self._fidelities[group] > least for group in self._groups)

    def faults(self) -> list[tuple[list[int], float]]:
        """Independent faults, each with its blocks, that give every set its chance to be right.

        Errors that tend to exclude each other would need a negative weight. Leaving that out only
        raises the errors.
        """
        unions = [
            sum([self._groups[group] for group in bits_of(chosen)])
            for chosen in range(2 ** len(self._groups))
        ]
        with decimal.localcontext(decimal.Context(prec=self._bits // 3)):
            one = decimal.Decimal(1 << self._bits)
            logs = [(max(self._fidelities[blocks], 1) / one).ln() for blocks in unions]
            # The weight of the faults within a set is what they add to those that reach the rest.
            weights = _subset_sums([rest - logs[-1] for rest in reversed(logs)], -1)
            least = (self.rounding << len(self._groups) + 1) / one
        found = [
            (list(bits_of(blocks)), -math.expm1(-float(weight)))
            for blocks, weight in zip(unions, weights, strict=True)
            if weight > least
        ]
        return sorted([fault for fault in found if fault[1]], key=lambda f: (len(f[0]), f[0]))

    @cached_property
    def axes(self) -> dict[int, dict[int, int]]:
        """The Bloch vector of each qubit that is a group by itself."""
        lone = [blocks.bit_length() - 1 for blocks in self._groups if blocks.bit_count() == 1]
        qubits = [self._first_qubits[block] for block in lone if self._sizes[block] == 1]
        return {
            qubit: {
                letter: self.ideal[letter << 2 * qubit]
                for letter in LETTERS.values()
                if letter << 2 * qubit in self._supports
            }
            for qubit in qubits
        }

    @cached_property
    def twirled(self) -> list[tuple[int, int, int]]:
        """Each key with its ideal and actual value, once every axis is dephased and named Z."""
        ideal, actual = self._projected(self.ideal), self._projected(self.actual)
        terms = [(key, ideal[key], actual[key]) for key in sorted(ideal)]
        return [term for term in terms if max(abs(term[1]), abs(term[2])) > self._term_rounding]

    def _projected(self, state: State) -> State:
        for qubit, axis in self.axes.items():
            projected: State = defaultdict(int)
            for key, value in state.items():
                letter = key >> 2 * qubit & 3
                if not letter:
                    projected[key] = value
                elif letter in axis:
                    along = key ^ (letter ^ LETTERS["Z"]) << 2 * qubit
                    projected[along] += value * axis[letter] >> self._bits
            state = projected
        return state


def _subset_sums(amounts: Iterable[_Amount], sign: int) -> list[_Amount]:
    """For each mask, the sum over its submasks. With a sign of -1, the inverse of that."""
    sums = list(amounts)
    for bit in range(len(sums).bit_length() - 1):
        for mask in range(len(sums)):
            if mask >> bit & 1:
                sums[mask] += sign * sums[mask ^ 1 << bit]
    return sums
