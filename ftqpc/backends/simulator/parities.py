"""Linear algebra over GF(2), on integers as vectors of bits."""

from collections.abc import Iterable

# No vector has the lowest bit of one that comes before it.
Basis = tuple[int, ...]


def extended(basis: Basis, vectors: Iterable[int]) -> Basis:
    for vector in vectors:
        for row in basis:
            if vector & row & -row:
                vector ^= row
        if vector:
            basis = (*basis, vector)
    return basis


def solution(equations: Iterable[int], unknowns: int) -> int | None:
    """Bit `unknowns` of an equation is its right side. Low unknowns are used before high ones."""
    found = right = 1 << unknowns
    for row in reversed(extended((), equations)):
        if row == right:
            return None
        if (row & found).bit_count() % 2:
            found |= row & -row
    return found ^ right
