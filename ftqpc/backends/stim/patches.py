"""The geometry of a rotated surface-code patch, and where its qubits lie."""

from collections.abc import Hashable, Iterable
from typing import NamedTuple

Point = tuple[int, int]
# An ordered Pauli product on physical qubits.
String = list[tuple[str, int]]

_SWAPPED = {"X": "Z", "Y": "Y", "Z": "X"}
# The last two qubits that a check touches lie across the logical operator of its own type, so
# that a fault on its ancilla does not shorten that operator.
_ORDER = {"X": ((-1, -1), (1, -1), (-1, 1), (1, 1)), "Z": ((-1, -1), (-1, 1), (1, -1), (1, 1))}


class Touch(NamedTuple):
    """A controlled Pauli from a check's ancilla, in one of the layers 0 to 5."""

    layer: int
    pauli: str
    qubit: int


# The touches of each ancilla.
Checks = dict[int, list[Touch]]


class Plot(NamedTuple):
    """A strip of the floor. `qubits` is keyed by position within the strip."""

    shape: Hashable
    number: int
    qubits: dict[Point, int]


class Floor:
    """Hands out qubits in plots that lie side by side. A freed plot serves its shape again."""

    def __init__(self) -> None:
        self.coordinates: list[Point] = []
        self._free: dict[Hashable, list[Plot]] = {}
        self._width = 0

    def has_free(self, shape: Hashable) -> bool:
        return bool(self._free.get(shape))

    def claim(self, shape: Hashable, points: Iterable[Point]) -> Plot:
        if self.has_free(shape):
            return self._free[shape].pop()
        first = len(self.coordinates)
        qubits = {point: first + index for index, point in enumerate(points)}
        self.coordinates += [(self._width + x, y) for x, y in qubits]
        self._width += 2 + max(x for x, _ in qubits)
        return Plot(shape, first, qubits)

    def free(self, plot: Plot) -> None:
        self._free.setdefault(plot.shape, []).append(plot)


def _check_type(x: int, y: int) -> str:
    return "X" if (x + y) % 4 == 0 else "Z"


def patch_points(distance: int) -> Iterable[Point]:
    """Data at odd coordinates, checks at even ones: X on the top and bottom, Z on the sides."""
    side = 2 * distance
    yield from ((x, y) for y in range(1, side, 2) for x in range(1, side, 2))
    for y in range(0, side + 1, 2):
        for x in range(0, side + 1, 2):
            barred = {"Z"} if y in (0, side) else set()
            barred |= {"X"} if x in (0, side) else set()
            if _check_type(x, y) not in barred:
                yield x, y


class Patch:
    """A transversal H keeps the geometry and the gate order, and swaps X and Z everywhere."""

    def __init__(self, distance: int, plot: Plot) -> None:
        self.distance, self.plot = distance, plot
        self.data = [qubit for (x, _), qubit in plot.qubits.items() if x % 2]
        self.ancillas = [qubit for (x, _), qubit in plot.qubits.items() if not x % 2]
        self.is_flipped = False

    @property
    def corner(self) -> int:
        """The one qubit where the logical operators meet."""
        return self.plot.qubits[1, 1]

    def _actual(self, pauli: str) -> str:
        return _SWAPPED[pauli] if self.is_flipped else pauli

    def checks(self) -> Checks:
        qubits, checks = self.plot.qubits, {}
        for (x, y), ancilla in qubits.items():
            if not x % 2:
                kind = _check_type(x, y)
                checks[ancilla] = [
                    Touch(layer, self._actual(kind), qubits[x + right, y + down])
                    for layer, (right, down) in enumerate(_ORDER[kind], start=1)
                    if (x + right, y + down) in qubits
                ]
        return checks

    def logical(self, pauli: str) -> String:
        """A path along the boundary: the top row, the left column, or for Y both."""
        steps, qubits = range(1, 2 * self.distance, 2), self.plot.qubits
        row = [(self._actual("Z"), qubits[x, 1]) for x in steps]
        column = [(self._actual("X"), qubits[1, y]) for y in steps]
        if pauli == "Y":
            return [*reversed(column[1:]), ("Y", self.corner), *row[1:]]
        return row if self._actual(pauli) == "Z" else column
