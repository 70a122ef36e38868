"""Limits on OpenQASM input, and the errors that every part of the importer raises."""

from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, error
from ftqpc.support.spans import Span

QUBITS = 1_000_000
REGISTER_BITS = 1_000_000
ARRAY_ITEMS = 1_000_000
INTEGER_BITS = 1_000_000
CONTROLS = 10_000
# Of brackets, of blocks, and of gates and subroutines that call each other.
NESTING = 200
CONDITION_TERMS = 2_000_000
# Steps beyond those that the file spells out: loop passes, broadcasts and gate bodies.
EXPANSION = 1_000_000
# What one qubit of a broadcast counts as.
BROADCAST_STEPS = 0.25


def invalid(message: str, span: Span, help: str | None = None) -> FtqpcError:
    return error(Code.INVALID_QASM, message, span, help=help)


def unsupported(message: str, span: Span, help: str) -> FtqpcError:
    return error(Code.UNSUPPORTED_QASM, message, span, help=help)


def over_limit(what: str, limit: int, span: Span, help: str | None = None) -> FtqpcError:
    return error(Code.LIMIT, f"{what}; the limit is {limit:,}", span, help=help)


class Budget:
    """Bounds the work of an import."""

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
