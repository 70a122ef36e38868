"""Shorthand for tests of the OpenQASM importer."""

import numpy as np
from attrs import asdict

import ftqpc
from ftqpc.backends.simulator.states import unitary
from ftqpc.driver.formats import Qasm

V2 = 'OPENQASM 2.0;\ninclude "qelib1.inc";\n'
V3 = 'OPENQASM 3.0;\ninclude "stdgates.inc";\n'

# A user's target with only the gates that it must have. It parses in far less time than a
# built-in one. Every primitive takes 1 s, a measurement 2 s, and a T gate 100 more qubits.
SMALL = """
param k = 1;
param accuracy = 1e-7;
hardware chip = { p1: 0, p2: 0, pm: 0, t1: 1, t2: 1, tm: 1 };
qecc data_block using chip = {
  [[n,k,d]]: [10k, k, 1], SE: { "#ancilla": 0, tSE: 1 }, PREP: { time: 1, "#SE": 1, "#ancilla": 0 },
  OPL: { X: { arity: 1, time: 1, "#SE": 1, "#ancilla": 0 }, Z: { arity: 1, time: 1, "#SE": 1,
    "#ancilla": 0 }, H: { arity: 1, time: 1, "#SE": 1, "#ancilla": 0 }, S: { arity: 1, time: 1,
    "#SE": 1, "#ancilla": 0 } },
  OPF: { T: { arity: 1, time: 1, pF: 1e-9, "#ancilla": 100 },
    error: { arity: 1, time: 0, pF: accuracy, "#ancilla": 0, means: "I" } },
  tdec: 0, pL: 1e-12, naux: 0 };
def gate_x(q) { X[q] } def gate_z(q) { Z[q] } def gate_h(q) { H[q] } def gate_s(q) { S[q] }
def gate_t(q) { T[q] } def gate_rz(q) { T[q]; error[q] } def gate_approximation(q) { error[q] }
def gate_reset(q) { if M(Z)[q]; then X[q] }
def gate_cx(c, t) {
  logical a := new data_block;
  bit xx := M(XX)[t, a[0]]; bit zz := M(ZZ)[c, a[0]]; bit x := M(X)[a[0]];
  release(a);
  if zz then X[t]; if xx ^ x then Z[c]
}
"""


def small(program, **options):
    return Qasm(program, target=SMALL, **options)


def counts(program, **options):
    """The logical counts that are not zero, without the qubits."""
    found = asdict(ftqpc.build(small(program, **options)).logical)
    return {key: count for key, count in found.items() if count and key != "qubits"}


def refusal(program, **options):
    (found,) = ftqpc.check(small(program, **options))
    return found


def assert_same_unitary(program, expected, tolerance=1e-9, params=None):
    """`expected` is anything that Qiskit makes an operator of. A global phase is ignored."""
    from qiskit.quantum_info import Operator

    wanted = Operator(expected).reverse_qargs().data
    found = unitary(ftqpc.build(program, params=params))
    overlap = np.vdot(wanted, found)
    assert np.abs(found * abs(overlap) / overlap - wanted).max() < tolerance
