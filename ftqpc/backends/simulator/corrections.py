"""Finds the Pauli or Clifford gate that would turn a wrong result into the right one.

Results are unit-norm matrices whose rows are the basis states of the named qubits.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations, permutations, product

import numpy as np

from ftqpc.backends.simulator.targets import MATRICES
from ftqpc.backends.simulator.vector import TOLERANCE, Amplitudes, distance
from ftqpc.support import limits

_Gates = tuple[tuple[str, tuple[int, ...]], ...]
# How many Clifford gates to try before a Pauli, by the number of qubits.
_DEPTHS = {1: 3, 2: 3, 3: 2, 4: 1, 5: 1, 6: 1}


def correction(found: Amplitudes, wanted: Amplitudes, names: Sequence[str]) -> str | None:
    """Statements to add at the end, such as `S[q]; X[r]`. Each is checked before it is given."""
    if len(names) > limits.GATE_QUBITS:
        return None
    for cliffords in _candidates(found, wanted, len(names)):
        moved = _applied(cliffords, found)
        paulis = _best_pauli(moved @ wanted.conj().T)
        if paulis is not None and is_same(_applied(paulis, moved), wanted):
            gates = _tidied(cliffords, paulis)
            return "; ".join(f"{g}[{', '.join(names[q] for q in qubits)}]" for g, qubits in gates)
    return None


def is_same(first: Amplitudes, second: Amplitudes) -> bool:
    return distance(first.ravel(), second.ravel()) < TOLERANCE


def _candidates(found: Amplitudes, wanted: Amplitudes, count: int) -> Iterator[_Gates]:
    qubits = range(count)
    single: list[tuple[str, tuple[int, ...]]] = [(g, (q,)) for g in ("S", "H") for q in qubits]
    single += [(gate, pair) for gate in ("CZ", "SWAP") for pair in combinations(qubits, 2)]
    single += [("CX", pair) for pair in permutations(qubits, 2)]
    for depth in range(_DEPTHS.get(count, 0) + 1):
        yield from product(single, repeat=depth)
    if found.shape[0] == found.shape[1]:
        yield from _synthesised(wanted @ found.conj().T * len(found))


def _synthesised(matrix: Amplitudes) -> Iterator[_Gates]:
    import stim

    try:
        circuit = stim.Tableau.from_unitary_matrix(matrix, endian="big").to_circuit()
    except ValueError:
        return
    yield tuple(
        (instruction.name, tuple(target.value for target in group))
        for instruction in circuit
        for group in instruction.target_groups()
    )


def _applied(gates: _Gates, matrix: Amplitudes) -> Amplitudes:
    tensor = matrix.reshape((2,) * (len(matrix).bit_length() - 1) + (-1,))
    for gate, qubits in gates:
        front = np.moveaxis(tensor, qubits, range(len(qubits)))
        front = (MATRICES[gate] @ front.reshape(1 << len(qubits), -1)).reshape(front.shape)
        tensor = np.moveaxis(front, range(len(qubits)), qubits)
    return tensor.reshape(matrix.shape)


def _best_pauli(overlap: Amplitudes) -> _Gates | None:
    """The lightest Pauli P with |trace(P overlap)| = 1, by a Hadamard transform for each X part."""
    size = len(overlap)
    count, rows = size.bit_length() - 1, np.arange(size)[:, None]
    hadamards = tuple([("H", (qubit,)) for qubit in range(count)])
    traces = np.abs(_applied(hadamards, overlap[rows, rows ^ rows.T])) * size**0.5
    matches = np.argwhere(traces > 1 - TOLERANCE).tolist()
    if not matches:
        return None
    z, x = min(matches, key=lambda zx: ((zx[0] | zx[1]).bit_count(), (zx[0] & zx[1]).bit_count()))
    letters = ["IZXY"[(z >> shift & 1) + 2 * (x >> shift & 1)] for shift in reversed(range(count))]
    return tuple([(letter, (qubit,)) for qubit, letter in enumerate(letters) if letter != "I"])


def _tidied(cliffords: _Gates, paulis: _Gates) -> _Gates:
    """S and then Z is Sdg."""
    if cliffords and cliffords[-1][0] == "S" and (z := ("Z", cliffords[-1][1])) in paulis:
        return (*cliffords[:-1], ("Sdg", z[1]), *[pauli for pauli in paulis if pauli != z])
    return cliffords + paulis
