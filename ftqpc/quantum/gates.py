"""The standard gates, one a row. In a matrix, the first qubit is the highest bit."""

from enum import Enum, auto
from itertools import combinations
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

# Each is a Pauli word and eighths of a full turn about it: 1 is like T, and 4 is the word itself.
Rotations = tuple[tuple[str, int], ...]


class Kind(Enum):
    PAULI = auto()
    CLIFFORD = auto()
    T = auto()
    TOFFOLI = auto()


class Gate(NamedTuple):
    name: str
    kind: Kind
    rows: list[list[complex]]
    stim: str = ""
    # The gate up to phase, if a scheme's primitive can mean it and it is no Pauli.
    rotations: Rotations = ()
    aliases: tuple[str, ...] = ()

    @property
    def arity(self) -> int:
        return len(self.rows).bit_length() - 1

    @property
    def inverse(self) -> "Gate":
        return GATES.get(f"{self.name}dg") or GATES[self.name.removesuffix("dg")]

    @property
    def matrix(self) -> "NDArray[np.complex128]":
        import numpy as np

        return np.array(self.rows, complex)


def _controlled(rows: list[list[complex]]) -> list[list[complex]]:
    size = len(rows)
    identity = [[complex(i == j) for j in range(2 * size)] for i in range(size)]
    return identity + [[0j] * size + row for row in rows]


def _phase(phase: complex) -> list[list[complex]]:
    return [[1, 0], [0, phase]]


def _subwords(word: str, eighths: int) -> Rotations:
    """A controlled Pauli is a rotation about each of its subwords, with alternating signs."""
    places = range(len(word))
    return tuple(
        ("".join([word[i] if i in kept else "I" for i in places]), eighths * (-1) ** (size + 1))
        for size in range(1, len(word) + 1)
        for kept in combinations(places, size)
    )


_ROOT = 0.5**0.5
_X: list[list[complex]] = [[0, 1], [1, 0]]
_Y: list[list[complex]] = [[0, -1j], [1j, 0]]
_H: list[list[complex]] = [[_ROOT, _ROOT], [_ROOT, -_ROOT]]
_SWAP: list[list[complex]] = [[1, 0, 0, 0], [0, 0, 1, 0], [0, 1, 0, 0], [0, 0, 0, 1]]
_CX, _CZ = _controlled(_X), _controlled(_phase(-1))

_ROWS = (
    Gate("I", Kind.PAULI, _phase(1), "I", aliases=("id", "identity")),
    Gate("X", Kind.PAULI, _X, "X"),
    Gate("Y", Kind.PAULI, _Y, "Y"),
    Gate("Z", Kind.PAULI, _phase(-1), "Z"),
    Gate("H", Kind.CLIFFORD, _H, "H", (("Z", 4), ("Y", 2))),
    Gate("S", Kind.CLIFFORD, _phase(1j), "S", (("Z", 2),)),
    Gate("Sdg", Kind.CLIFFORD, _phase(-1j), "S_DAG", (("Z", -2),)),
    Gate("T", Kind.T, _phase(complex(_ROOT, _ROOT)), "", (("Z", 1),)),
    Gate("Tdg", Kind.T, _phase(1 / complex(_ROOT, _ROOT)), "", (("Z", -1),)),
    Gate("SX", Kind.CLIFFORD, [[0.5 + 0.5j, 0.5 - 0.5j], [0.5 - 0.5j, 0.5 + 0.5j]], "SQRT_X"),
    Gate("SXdg", Kind.CLIFFORD, [[0.5 - 0.5j, 0.5 + 0.5j], [0.5 + 0.5j, 0.5 - 0.5j]], "SQRT_X_DAG"),
    Gate("SWAP", Kind.CLIFFORD, _SWAP, "SWAP", (("XX", 2), ("YY", 2), ("ZZ", 2))),
    Gate("CX", Kind.CLIFFORD, _CX, "CX", _subwords("ZX", 2), ("cnot",)),
    Gate("CY", Kind.CLIFFORD, _controlled(_Y), "CY"),
    Gate("CZ", Kind.CLIFFORD, _CZ, "CZ", _subwords("ZZ", 2)),
    Gate("CH", Kind.T, _controlled(_H)),
    Gate("CS", Kind.T, _controlled(_phase(1j))),
    Gate("CSdg", Kind.T, _controlled(_phase(-1j))),
    Gate("CSWAP", Kind.TOFFOLI, _controlled(_SWAP), aliases=("fredkin",)),
    Gate("CCX", Kind.TOFFOLI, _controlled(_CX), "", _subwords("ZZX", 1), ("ccnot", "toffoli")),
    Gate("CCZ", Kind.TOFFOLI, _controlled(_CZ), "", _subwords("ZZZ", 1)),
)
GATES = {gate.name: gate for gate in _ROWS}
PAULIS = frozenset(gate.name for gate in _ROWS if gate.kind is Kind.PAULI)
CLIFFORDS = PAULIS | {gate.name for gate in _ROWS if gate.kind is Kind.CLIFFORD}
# The gates that only give a phase to |1...1>, with that phase.
PHASES = {
    gate.name: gate.rows[-1][-1]
    for gate in _ROWS
    if all(row[index] == 1 for index, row in enumerate(gate.rows[:-1]))
}
