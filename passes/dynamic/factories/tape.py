"""Arithmetic that is recorded once, and then replayed on fixed-point numbers of any precision.

A value is a signed index: -i is the negative of value i, and 0 is zero. The constants come first.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ftqpc.passes.dynamic.factories.operations import ONE, TooLarge
from ftqpc.support import limits

Values = NDArray[np.int32]


class _Step(NamedTuple):
    """Defines the values from `start` on."""

    function: np.ufunc
    start: int
    left: Values
    right: Values

    @property
    def results(self) -> slice:
        return slice(self.start, self.start + len(self.left))


class Tape:
    def __init__(self, constants: int) -> None:
        self.size = self._inputs = constants
        self._steps: list[_Step] = []

    def _record(self, function: np.ufunc, left: Values, right: Values) -> Values:
        start = self.size
        if len(left):
            self.size += len(left)
            self._steps.append(_Step(function, start, left, right))
        return np.arange(start, self.size, dtype=np.int32)

    def product(self, left: Values, right: Values) -> Values:
        """Neither side may hold a zero."""
        first, second = np.abs(left), np.abs(right)
        result = np.where(first == ONE, second, first)
        hard = np.flatnonzero((first != ONE) & (second != ONE))
        result[hard] = self._record(np.multiply, first[hard], second[hard])
        return np.where((left ^ right) < 0, -result, result)

    def sum(self, left: Values, right: Values) -> Values:
        result = left + right
        signs = np.sign(left) * np.sign(right)
        for sign, function in ((1, np.add), (-1, np.subtract)):
            at = np.flatnonzero(signs == sign)
            if len(at):
                first = left[at]
                made = self._record(function, np.abs(first), np.abs(right[at]))
                result[at] = made * np.sign(first)
        return result

    def pruned(self, wanted: Values) -> tuple["Tape", Values]:
        """A tape with only what some values depend on, each computed once, and those values."""
        needed = np.zeros(self.size, dtype=bool)
        needed[np.abs(wanted)] = True
        kept = []
        for step in reversed(self._steps):
            at = np.flatnonzero(needed[step.results])
            if len(at):
                left, right = step.left[at], step.right[at]
                needed[left] = needed[right] = True
                kept.append((step.function, step.start + at, left, right))
        short = Tape(self._inputs)
        renamed = np.zeros(self.size, dtype=np.int32)
        renamed[: self._inputs] = np.arange(self._inputs)
        for function, results, left, right in reversed(kept):
            pairs = renamed[left].astype(np.int64) << 32 | renamed[right]
            distinct, which = np.unique(pairs, return_inverse=True)
            halves = (distinct >> 32).astype(np.int32), distinct.astype(np.int32)
            renamed[results] = short._record(function, *halves)[which]
            if short.size > limits.ARITHMETIC:
                raise TooLarge(f"needs more than {limits.ARITHMETIC:,} sums and products")
        return short, renamed[np.abs(wanted)] * np.sign(wanted)

    def replay(self, constants: Sequence[int], bits: int, wanted: Values) -> list[int]:
        """All numbers are in units of 2^-bits. Each product is rounded by less than one unit."""
        numbers = np.empty(self.size, dtype=object)
        numbers[: self._inputs] = constants
        for step in self._steps:
            made = step.function(numbers[step.left], numbers[step.right])
            numbers[step.results] = made >> bits if step.function is np.multiply else made
        return [numbers[each] if each > 0 else -numbers[-each] for each in wanted.tolist()]
