"""The numbers that an attempt's operations refer to, without faults and with them."""

import math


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
