"""Bounds the work of expanding an imported circuit."""

from ftqpc.support.diagnostics import FtqpcError, over_limit
from ftqpc.support.limits import EXPANSION
from ftqpc.support.spans import Span

# What a statement adds to a budget, since what the input spells out is not expansion.
ALLOWANCE = 10


class Budget:
    def __init__(self) -> None:
        self.left: float = EXPANSION

    def spend(self, steps: float, span: Span) -> None:
        self.left -= steps
        if self.left < 0:
            raise self.exhausted(span)

    @staticmethod
    def exhausted(span: Span) -> FtqpcError:
        hint = "a loop that does not use its index is never expanded, and may run 10^18 times"
        return over_limit("this expands the circuit by too many steps", EXPANSION, span, hint)
