"""Pauli products, and the frames that follow many of them through Clifford gates at once."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

# A product of letters is their exclusive or, up to phase.
LETTERS = {"X": 1, "Z": 2, "Y": 3}


def bits_of(mask: int) -> Iterator[int]:
    digits = bin(mask)[:1:-1]
    index = digits.find("1")
    while index >= 0:
        yield index
        index = digits.find("1", index + 1)


class Pauli(NamedTuple):
    """Bit i of each mask is qubit i, and Y is in both."""

    x: int
    z: int
    sign: int = 1

    @classmethod
    def on(cls, word: str, qubits: Iterable[int]) -> "Pauli":
        """From a word such as `-XIZ`, and a qubit for each letter."""
        x = z = 0
        for letter, qubit in zip(word.lstrip("-"), qubits, strict=True):
            x, z = x | (letter in "XY") << qubit, z | (letter in "YZ") << qubit
        return cls(x, z, -1 if word.startswith("-") else 1)

    def letters(self) -> list[tuple[int, int]]:
        """Each qubit that it acts on, with the number of its letter."""
        return [(q, self.x >> q & 1 | (self.z >> q & 1) << 1) for q in bits_of(self.x | self.z)]


class Frames:
    """A Pauli on each qubit for each bit of a mask, up to phase. A bit may be a shot or a coin."""

    def __init__(self) -> None:
        self._x, self._z = defaultdict[Hashable, int](int), defaultdict[Hashable, int](int)

    def copy(self) -> "Frames":
        other = Frames()
        other._x, other._z = self._x.copy(), self._z.copy()
        return other

    def reset(self, qubit: Hashable, z: int = 0) -> None:
        self._x[qubit], self._z[qubit] = 0, z

    def multiply(self, letter: str, qubit: Hashable, mask: int) -> None:
        if letter != "Z":
            self._x[qubit] ^= mask
        if letter != "X":
            self._z[qubit] ^= mask

    def flipping(self, product: Iterable[tuple[str, Hashable]]) -> int:
        """The frames that would flip a measurement of these letters on these qubits."""
        mask = 0
        for letter, qubit in product:
            if letter != "X":
                mask ^= self._x[qubit]
            if letter != "Z":
                mask ^= self._z[qubit]
        return mask

    def conjugate(self, gate: str, qubits: Sequence[Hashable]) -> None:
        """By a Clifford gate that a scheme's primitive can mean."""
        x, z, first, last = self._x, self._z, qubits[0], qubits[-1]
        match gate:
            case "H":
                x[first], z[first] = z[first], x[first]
            case "S" | "Sdg":
                z[first] ^= x[first]
            case "CX":
                x[last] ^= x[first]
                z[first] ^= z[last]
            case "CZ":
                z[last] ^= x[first]
                z[first] ^= x[last]
            case "SWAP":
                x[first], z[first], x[last], z[last] = x[last], z[last], x[first], z[first]
