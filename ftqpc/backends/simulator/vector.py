"""A state vector that spends no memory on qubits in |0> or |1>."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from ftqpc.quantum.gates import PHASES
from ftqpc.support import limits

Amplitudes = NDArray[np.complex128]

# Rounding leaves about 1e-16 in an amplitude for each step. Less than this counts as zero.
NEGLIGIBLE_AMPLITUDE = 1e-10
# The distance between unit vectors, up to phase, within which `verify` takes them as equal.
TOLERANCE = 1e-7
NEGLIGIBLE_PROBABILITY = NEGLIGIBLE_AMPLITUDE**2
_ROOT_HALF = 0.5**0.5
# Below this width, looking for qubits to take out of the vector costs more than it saves.
_WORTH_SETTLING = 7
_PIECE = 1 << 13


class TooWide(Exception):
    """More qubits are in superposition than the limit allows."""


class Vector:
    """`axes` lists, in order, the qubits that `amplitudes` covers; the first is the highest bit.

    Of the other qubits, those in `ones` are in |1> and the rest in |0>. Global phase is not kept.
    """

    __slots__ = ("amplitudes", "axes", "ones")

    def __init__(
        self, amplitudes: Amplitudes | None = None, axes: Iterable[int] = (), ones: int = 0
    ) -> None:
        self.amplitudes = np.ones(1, complex) if amplitudes is None else amplitudes
        self.axes = list(axes)
        self.ones = ones

    @classmethod
    def of(cls, amplitudes: Amplitudes, qubits: Sequence[int]) -> "Vector":
        """A state whose highest bit is the first of `qubits`."""
        tensor = amplitudes.reshape((2,) * len(qubits)).transpose(np.argsort(qubits))
        return cls(tensor.astype(complex).flatten(), sorted(qubits))

    def on(self, qubits: Sequence[int]) -> Amplitudes:
        """The inverse of `of`. No other qubit may be in superposition."""
        whole = Vector(self.amplitudes, self.axes, self.ones)
        whole._include(qubits)
        order = [whole.axes.index(qubit) for qubit in qubits]
        return whole.amplitudes.reshape((2,) * len(qubits)).transpose(order).flatten()

    def _halves(self, qubit: int) -> Amplitudes:
        """A view whose middle index is the qubit's value."""
        return self.amplitudes.reshape(1 << self.axes.index(qubit), 2, -1)

    def _include(self, qubits: Sequence[int]) -> None:
        if all(qubit in self.axes for qubit in qubits):
            return
        if len(self.axes) >= _WORTH_SETTLING:
            self.settle()
        missing = [qubit for qubit in qubits if qubit not in self.axes]
        if len(self.axes) + len(missing) > limits.VECTOR_QUBITS:
            raise TooWide
        for qubit in missing:
            axis = bisect_left(self.axes, qubit)
            old = self.amplitudes.reshape(1 << axis, -1)
            new = np.zeros((old.shape[0], 2, old.shape[1]), complex)
            new[:, self.ones >> qubit & 1] = old
            self.amplitudes = new.reshape(-1)
            self.axes.insert(axis, qubit)
            self.ones &= ~(1 << qubit)

    def settle(self) -> None:
        """Take every qubit that is in |0> or |1> out of the vector."""
        if not self.axes:
            return
        is_large = np.abs(self.amplitudes.view(float)) > NEGLIGIBLE_AMPLITUDE / 100
        support = np.flatnonzero(is_large.view(np.uint16) != 0)
        always, ever = int(np.bitwise_and.reduce(support)), int(np.bitwise_or.reduce(support))
        for shift, qubit in enumerate(self.axes[::-1]):
            if always >> shift & 1 == ever >> shift & 1:
                value = always >> shift & 1
                self._replace(qubit, value, self._halves(qubit)[:, value].flatten())

    def _replace(self, qubit: int, value: int, rest: Amplitudes) -> None:
        self.amplitudes = rest
        self.axes.remove(qubit)
        self.ones |= value << qubit

    def _where_all_one(self, qubits: Sequence[int]) -> Amplitudes | None:
        """A view, with all its axes, of the part in which the qubits are 1; None if it is empty."""
        index = [slice(None)] * (len(self.axes) + 1)
        for qubit in qubits:
            if qubit in self.axes:
                index[self.axes.index(qubit)] = slice(1, 2)
            elif not self.ones >> qubit & 1:
                return None
        return self.amplitudes.reshape((2,) * len(self.axes) + (1,))[tuple(index)]

    def apply(self, gate: str, qubits: Sequence[int]) -> None:
        if gate in PHASES:
            if (part := self._where_all_one(qubits)) is not None:
                part *= PHASES[gate]
        elif gate == "H":
            self._include(qubits)
            halves = self._halves(qubits[0])
            difference = halves[:, 0] - halves[:, 1]
            halves[:, 0] += halves[:, 1]
            halves[:, 1] = difference
            halves *= _ROOT_HALF
        elif gate == "Y":
            self.apply("Z", qubits)
            self._flip((), qubits[0])
        elif gate == "SWAP":
            for control, target in (qubits, qubits[::-1], qubits):
                self._flip((control,), target)
        else:
            self._flip(qubits[:-1], qubits[-1])

    def _flip(self, controls: Sequence[int], target: int) -> None:
        if not all(qubit in self.axes or self.ones >> qubit & 1 for qubit in controls):
            return
        if target not in self.axes and not any(qubit in self.axes for qubit in controls):
            self.ones ^= 1 << target
            return
        self._include((target,))
        if (part := self._where_all_one(controls)) is not None:
            part[...] = np.flip(part, self.axes.index(target)).copy()

    def measured(self, word: str, qubits: Sequence[int]) -> list[tuple[int, float, "Vector"]]:
        """Each possible outcome, its probability and the state after it. This state is used up."""
        flipped = [qubit for letter, qubit in zip(word, qubits, strict=True) if letter != "Z"]
        self._include(flipped)
        if not any(qubit in self.axes for qubit in qubits):
            return [(sum([self.ones >> qubit & 1 for qubit in qubits]) % 2, 1.0, self)]
        if word == "Z":
            return self._measured_z(qubits[0])
        image = Vector(self.amplitudes.copy(), self.axes, self.ones)
        for letter, qubit in zip(word, qubits, strict=True):
            image.apply(letter, (qubit,))
        if "Y" in word:
            image.amplitudes *= (1, 1j, -1, -1j)[word.count("Y") % 4]
        parts = (self.amplitudes + image.amplitudes, self.amplitudes - image.amplitudes)
        return [(bit, p, Vector(part, self.axes, self.ones)) for bit, p, part in _weighed(parts)]

    def _measured_z(self, qubit: int) -> list[tuple[int, float, "Vector"]]:
        halves, others = self._halves(qubit), [axis for axis in self.axes if axis != qubit]
        return [
            (bit, probability, Vector(part, others, self.ones | bit << qubit))
            for bit, probability, part in _weighed((halves[:, 0].flatten(), halves[:, 1].flatten()))
        ]

    def detach(self, qubit: int) -> bool:
        """If the qubit is not entangled, put it in |0> and return True."""
        if qubit not in self.axes:
            self.ones &= ~(1 << qubit)
            return True
        halves = self._halves(qubit)
        small, large = sorted((halves[:, 0].flatten(), halves[:, 1].flatten()), key=_weight)
        large /= _weight(large) ** 0.5
        small -= _inner(large, small) * large
        if _weight(small) > NEGLIGIBLE_PROBABILITY:
            return False
        self._replace(qubit, 0, large)
        return True

    def fingerprint(self) -> float:
        """A number that equal states share, up to rounding, and others almost never do."""
        rows, columns = _probe(len(self.axes) // 2), _probe((len(self.axes) + 1) // 2)
        matrix = self.amplitudes.reshape(len(rows), -1)
        return abs(_inner(rows, np.einsum("ij,j->i", matrix, columns)))


def distance(first: Amplitudes, second: Amplitudes) -> float:
    """Between two unit vectors, at the best global phase."""
    overlap = _inner(first, second)
    return float(_weight(first * (overlap / abs(overlap) if overlap else 1) - second) ** 0.5)


def _inner(first: Amplitudes, second: Amplitudes) -> complex:
    """In pieces too short for BLAS to start threads, which stall when the cores are busy."""
    if len(first) <= _PIECE:
        return complex(np.vdot(first, second))
    pieces = zip(first.reshape(-1, _PIECE), second.reshape(-1, _PIECE), strict=True)
    return complex(sum([np.vdot(*pair) for pair in pieces]))


def _weight(amplitudes: Amplitudes) -> float:
    return _inner(amplitudes, amplitudes).real


def _weighed(parts: tuple[Amplitudes, Amplitudes]) -> list[tuple[int, float, Amplitudes]]:
    weights = [_weight(part) for part in parts]
    found = []
    for bit, (weight, part) in enumerate(zip(weights, parts, strict=True)):
        if (probability := weight / sum(weights)) > NEGLIGIBLE_PROBABILITY:
            part *= weight**-0.5
            found.append((bit, probability, part))
    return found


@cache
def _probe(qubits: int) -> Amplitudes:
    return np.random.default_rng(qubits).normal(size=2 << qubits).view(complex)
