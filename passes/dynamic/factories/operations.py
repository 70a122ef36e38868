"""One attempt of a factory as plain operations on numbered wires: qubits and outcomes.

Operations hold no numbers, only the indices of constants. So all the points of a sweep have equal
operations, and share the work that depends on them alone.
"""

from __future__ import annotations

from itertools import combinations

from attrs import frozen

from ftqpc.ir.condition import Condition

# A product of letters is their exclusive or, up to phase.
LETTERS = {"X": 1, "Z": 2, "Y": 3}

# Pairs of a wire and a letter.
Pauli = tuple[tuple[int, int], ...]

# The indices of the first three constants. No constant has index 0.
ONE, HALF, ROOT_HALF = 1, 2, 3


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


@frozen
class Choose:
    """In a condition, an outcome's name is its wire's number."""

    condition: Condition
    then: tuple[Operation, ...]
    otherwise: tuple[Operation, ...]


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


def _controlled(word: str, eighths: int) -> list[tuple[str, int]]:
    """A controlled Pauli is a rotation about each of its subwords, with alternating signs."""
    places = range(len(word))
    return [
        ("".join([word[i] if i in kept else "I" for i in places]), eighths * (-1) ** (size + 1))
        for size in range(1, len(word) + 1)
        for kept in combinations(places, size)
    ]


_ROTATIONS = {
    "H": [("Z", 4), ("Y", 2)],
    "S": [("Z", 2)],
    "Sdg": [("Z", -2)],
    "T": [("Z", 1)],
    "Tdg": [("Z", -1)],
    "CX": _controlled("ZX", 2),
    "CZ": _controlled("ZZ", 2),
    "SWAP": [("XX", 2), ("YY", 2), ("ZZ", 2)],
    "CCX": _controlled("ZZX", 1),
    "CCZ": _controlled("ZZZ", 1),
}


def pauli_on(word: str, wires: list[int]) -> Pauli:
    pairs = zip(wires, word, strict=True)
    return tuple([(wire, LETTERS[letter]) for wire, letter in pairs if letter != "I"])


def rotations_of(meaning: str, wires: list[int]) -> list[Rotate]:
    """A standard gate or a Pauli word, up to phase."""
    rotations = _ROTATIONS.get(meaning, [(meaning, 4)])
    return [Rotate(pauli_on(word, wires), turn) for word, turn in rotations if word.strip("I")]
