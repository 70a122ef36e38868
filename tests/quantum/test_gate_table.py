"""The columns of the gate table agree with each other, and the frames with Stim."""

from functools import reduce

import numpy as np
import pytest
import stim

from ftqpc.quantum.gates import CLIFFORDS, GATES, PAULIS
from ftqpc.quantum.pauli import Frames, Pauli
from ftqpc.quantum.schemes import STANDARD_ARITY


def equal_up_to_phase(first, second):
    return abs(np.vdot(first, second)) == pytest.approx(len(first), abs=1e-6)


@pytest.mark.parametrize("gate", GATES.values(), ids=GATES)
def test_inverse_class_and_stim_name_match_the_matrix(gate):
    assert np.allclose(gate.matrix @ gate.inverse.matrix, np.eye(2**gate.arity))
    if gate.name in CLIFFORDS:
        theirs = stim.Tableau.from_named_gate(gate.stim).to_unitary_matrix(endian="big")
        assert equal_up_to_phase(gate.matrix, theirs)
    else:
        with pytest.raises(ValueError):
            stim.Tableau.from_unitary_matrix(gate.matrix, endian="big")


@pytest.mark.parametrize("name", sorted(STANDARD_ARITY.keys() & GATES.keys() - PAULIS))
def test_the_rotations_make_the_gate(name):
    made = identity = np.eye(2 ** GATES[name].arity)
    for word, eighths in GATES[name].rotations:
        pauli, half = reduce(np.kron, [GATES[each].matrix for each in word]), eighths * np.pi / 8
        made = (np.cos(half) * identity - 1j * np.sin(half) * pauli) @ made
    assert equal_up_to_phase(made, GATES[name].matrix)


@pytest.mark.parametrize("name", sorted(STANDARD_ARITY.keys() & CLIFFORDS))
def test_frames_follow_a_clifford_as_stim_does(name):
    qubits, tableau = range(GATES[name].arity), stim.Tableau.from_named_gate(GATES[name].stim)
    for before in stim.PauliString.iter_all(len(qubits), min_weight=1):
        frames = Frames()
        for qubit in before.pauli_indices():
            frames.multiply("_XYZ"[before[qubit]], qubit, 1)
        frames.conjugate(name, qubits)
        found = [[frames.flipping([(letter, qubit)]) for qubit in qubits] for letter in "ZX"]
        assert found == [list(bits) for bits in tableau(before).to_numpy()]


def test_a_word_on_some_qubits():
    pauli = Pauli.on("-ZIYX", [5, 0, 2, 1])
    assert pauli == Pauli(x=0b000110, z=0b100100, sign=-1)
    assert pauli.letters() == [(1, 1), (2, 3), (5, 2)]
