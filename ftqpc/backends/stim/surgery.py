"""The auxiliary grid of one joint measurement.

A qubit in |+> lies on each edge. A vertex checks Z on its edges, times the Pauli of the port
qubit attached to it, so the product of all vertices is the measured word. A face checks X.
"""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from ftqpc.backends.stim.patches import Checks, Patch, Plot, Point, String, Touch

Factors = Sequence[tuple[str, Patch]]

_NORTH_WEST_EAST_SOUTH = ((0, -1), (-1, 0), (1, 0), (0, 1))
_FIRST_LAYER, _LAST_LAYER = 0, 5


class _Port(NamedTuple):
    patch: Patch
    string: String
    start: int
    is_on_top: bool


class Shape(NamedTuple):
    """In vertices. They lie at even coordinates, faces at odd ones, and edges in between."""

    width: int
    height: int

    @classmethod
    def of(cls, factors: Factors) -> "Shape":
        # A thinner grid would let a short error pass between ports, or between the arms of a Y.
        is_plain = len(factors) <= 2 and all(pauli != "Y" for pauli, _ in factors)
        width = max(port.start + len(port.string) for port in _ports(factors))
        return cls(width, 1 if is_plain else max(patch.distance for _, patch in factors))

    @property
    def qubit_count(self) -> int:
        return (2 * self.width - 1) * (2 * self.height - 1)

    def points(self) -> Iterator[Point]:
        return product(range(2 * self.width - 1), range(2 * self.height - 1))


def _ports(factors: Factors) -> Iterator[_Port]:
    used = {True: 0, False: 0}
    for index, (pauli, patch) in enumerate(factors):
        string, is_on_top = patch.logical(pauli), index % 2 == 0
        yield _Port(patch, string, used[is_on_top], is_on_top)
        used[is_on_top] += len(string)


class Grid:
    """`checks` are all those of the merged code, the patches' included."""

    def __init__(self, factors: Factors, shape: Shape, plot: Plot) -> None:
        self.plot, self._bottom = plot, 2 * (shape.height - 1)
        self.checks: Checks = {}
        self.edges: list[int] = []
        self.vertices: list[int] = []
        self.faces: list[int] = []
        # The edge that a patch's check gains, and for each factor the edges of its byproduct.
        self.extensions: dict[int, int] = {}
        self.paths: list[list[int]] = []
        for (x, y), qubit in plot.qubits.items():
            if (x + y) % 2:
                self.edges.append(qubit)
                continue
            (self.faces if x % 2 else self.vertices).append(qubit)
            self.checks[qubit] = [
                Touch(layer, "X" if x % 2 else "Z", plot.qubits[x + right, y + down])
                for layer, (right, down) in enumerate(_NORTH_WEST_EAST_SOUTH, start=1)
                if (x + right, y + down) in plot.qubits
            ]
        for port in _ports(factors):
            self._attach(port)

    def _attach(self, port: _Port) -> None:
        qubits, y = self.plot.qubits, 0 if port.is_on_top else self._bottom
        # With these layers, a vertex and an extended check meet both shared qubits in one order.
        vertex_layer, edge_layer = _FIRST_LAYER, _LAST_LAYER
        if not port.is_on_top:
            vertex_layer, edge_layer = edge_layer, vertex_layer
        attached = {}
        for index, (pauli, qubit) in enumerate(port.string, start=port.start):
            attached[qubit] = (pauli, 2 * index)
            self.checks[qubits[2 * index, y]].append(Touch(vertex_layer, pauli, qubit))
        for ancilla, touches in port.patch.checks().items():
            clashes = [
                attached[touch.qubit][1]
                for touch in touches
                if touch.qubit in attached and attached[touch.qubit][0] != touch.pauli
            ]
            if clashes:
                self.extensions[ancilla] = qubits[min(clashes) + 1, y]
                touches.append(Touch(edge_layer, "X", self.extensions[ancilla]))
            self.checks[ancilla] = touches
        corner = attached[port.patch.corner][1]
        along = [qubits[x, 0] for x in range(1, corner, 2)]
        self.paths.append(along + [qubits[corner, down] for down in range(1, y, 2)])
