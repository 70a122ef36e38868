"""Gates, modifiers and angles, against Qiskit's matrices and definitions."""

import math
import random

import numpy as np
import pytest
from qiskit import QuantumCircuit, qasm2
from qiskit.circuit.library import get_standard_gate_name_mapping
from qiskit.quantum_info import Operator

import ftqpc
from ftqpc.api.qasm import import_qasm
from ftqpc.api.simulator import simulate
from ftqpc.backends.simulator.states import unitary
from ftqpc.driver.formats import Qasm
from ftqpc.quantum.standard_gates import GATES
from support.qasm import V2, V3, assert_same_unitary, counts, small
from tools.benchmarks import qasm_circuits
from tools.reproductions.qasm_counts import load, qiskit_counts

QISKIT = get_standard_gate_name_mapping()
SHARED = sorted(QISKIT.keys() & GATES.keys())
ANGLES = (0.37, -1.9, 4.4, 0.81)


def qiskit_gate(name):
    gate = QISKIT[name]
    return gate.base_class(*ANGLES[: len(gate.params)])


def applied(head, width, before=""):
    operands = ", ".join(f"q[{at}]" for at in range(width))
    return small(f"{V3}{before}qubit[{width}] q; {head} {operands};", synthesise=True)


def written(name):
    return f"{name}({', '.join(map(str, qiskit_gate(name).params))})"


def controlled(matrix, pattern):
    """The controls are the first qubits, which are Qiskit's least significant."""
    for fires_on in reversed(pattern):
        on, off = np.diag([1 - fires_on, fires_on]), np.diag([fires_on, 1 - fires_on])
        matrix = np.kron(matrix, on) + np.kron(np.eye(len(matrix)), off)
    return matrix


@pytest.mark.parametrize("name", SHARED)
def test_a_controlled_standard_gate_is_qiskits_with_its_phase(name):
    matrix = Operator(qiskit_gate(name)).data
    if name in ("u2", "u3"):
        matrix = matrix * np.exp(-0.5j * sum(qiskit_gate(name).params[-2:]))
    program = applied(f"ctrl @ {written(name)}", QISKIT[name].num_qubits + 1)
    assert_same_unitary(program, controlled(matrix, [1]), 1e-5)


def test_every_gate_alone_and_inverted_is_qiskits():
    circuit, lines = QuantumCircuit(4), []
    for at, name in enumerate(SHARED):
        qubits = [(at + step) % 4 for step in range(QISKIT[name].num_qubits)]
        for modifier, on in (("", qubits), ("inv @ ", [3 - qubit for qubit in qubits])):
            circuit.append(qiskit_gate(name).inverse() if modifier else qiskit_gate(name), on)
            lines.append(f"{modifier}{written(name)} {', '.join(f'q[{q}]' for q in on)};")
    assert_same_unitary(
        small(V3 + "qubit[4] q;" + "\n".join(lines), synthesise=True), circuit, 1e-4
    )


@pytest.mark.parametrize(
    ("modifiers", "name", "pattern", "power"),
    [
        ("ctrl(4) @", "x", [1, 1, 1, 1], 1),
        ("negctrl @ ctrl @ negctrl @", "y", [0, 1, 0], 1),
        ("ctrl(2) @", "h", [1, 1], 1),
        ("ctrl(2) @", "p", [1, 1], 1),
        ("ctrl(2) @ inv @", "ry", [1, 1], -1),
        ("ctrl(2) @ pow(-2) @", "u", [1, 1], -2),
        ("pow(3) @ ctrl @", "t", [1], 3),
        ("pow(3) @", "iswap", [], 3),
        ("pow(0) @", "h", [], 0),
        ("ctrl @ pow(0.5) @", "x", [1], 0.5),
        ("ctrl @ pow(0.3) @", "h", [1], 0.3),
        ("ctrl @ pow(0.3) @", "u", [1], 0.3),
        ("ctrl @ pow(-0.25) @", "rx", [1], -0.25),
        ("pow(0.5) @", "swap", [], 0.5),
    ],
)
def test_modifiers(modifiers, name, pattern, power):
    expected = controlled(Operator(qiskit_gate(name)).power(power).data, pattern)
    program = applied(f"{modifiers} {written(name)}", QISKIT[name].num_qubits + len(pattern))
    assert_same_unitary(program, expected, 1e-5)


@pytest.mark.parametrize("power", [1, -1, 2, 0.5])
def test_modifiers_reach_into_a_defined_gate_and_its_global_phase(power):
    body = QuantumCircuit(1, global_phase=0.4)
    body.h(0)
    body.rz(0.7, 0)
    body.t(0)
    gates = "gate inner(a) x { h x; rz(2 * a) x; } gate g x { inner(0.35) x; gphase(0.4); t x; }"
    expected = controlled(Operator(body).power(power).data, [0])
    assert_same_unitary(applied(f"negctrl @ pow({power}) @ g", 2, gates), expected, 1e-5)


def test_the_built_in_u_has_the_phase_of_the_specification():
    definition = "gate flip a { U(pi, 0, pi) a; gphase(-pi / 2); }"
    assert_same_unitary(applied("ctrl @ flip", 2, definition), QISKIT["cx"])


@pytest.mark.parametrize(
    ("target", "schedule", "seed"),
    [("surface", "sequential", 1), ("surface", "parallel", 2), ("qre", "sequential", 3)],
)
def test_random_clifford_t_circuits_run_as_qiskits_unitary(target, schedule, seed):
    draw = random.Random(seed)
    names = ("x y z h s sdg t tdg sx cx cy cz ch swap ccx cswap rx ry rz p u3 u2 cp").split()  # noqa: SIM905
    for _ in range(3):
        lines = []
        for name in draw.choices(names, k=25):
            unit = "pi/2" if name == "cp" else "pi/4"
            angles = ", ".join(f"{draw.randint(-9, 9)}*{unit}" for _ in QISKIT[name].params)
            operands = ", ".join(f"q[{q}]" for q in draw.sample(range(3), QISKIT[name].num_qubits))
            lines.append(f"{name}({angles}) {operands};")
        text = qasm_circuits.file_of(3, lines)
        expected = load(text)
        if target == "qre":
            # Its block has a spare qubit, which must end as it began.
            circuit = ftqpc.build(import_qasm(Qasm(text, target=target)))
            found = unitary(circuit, qubits=[f"q[0][{at}]" for at in range(3)])
            assert Operator(found).equiv(Operator(expected).reverse_qargs())
        else:
            assert_same_unitary(import_qasm(Qasm(text, target=target, schedule=schedule)), expected)


@pytest.mark.parametrize("target", ["surface", "distillation", "bicycle"])
@pytest.mark.parametrize("gate", ["t", "tdg"])
def test_each_target_has_a_true_t_gate(target, gate):
    program = Qasm(
        f"{V2}qreg q[1]; h q; {gate} q; {gate} q; s q; h q; measure q[0];", target=target
    )
    assert simulate(program, shots=8, seed=1).values("outcome") == {int(gate == "t"): 8}


@pytest.mark.parametrize(
    ("gate", "t", "rotations"),
    [
        ("rz(pi/4)", 1, 0),
        ("rx(-3*pi/4)", 1, 0),
        ("ry(17*pi/4)", 1, 0),
        ("ry(pi/2)", 0, 0),
        ("p(0.785398)", 1, 0),
        ("p(0.7853981634)", 1, 0),
        ("rz(1.5708)", 0, 0),
        ("rz(3.1415927410125732 - 8.742278e-8)", 0, 0),
        ("u1(pi*0.25)", 1, 0),
        ("u2(pi/4, pi)", 1, 0),
        ("u3(0, 0.3, pi/4 - 0.3)", 1, 0),
        ("u3(pi, 0.3, 0.3)", 0, 0),
        ("u3(pi/4, -pi/2, pi/2)", 1, 0),
        ("U(2*pi, 0, 2^-2*pi)", 1, 0),
        ("u3(0.1, 0.2, 0.3)", 0, 3),
        ("rz(0.785)", 0, 1),
        ("rz(pi/4 + 1e-7)", 0, 1),
        ("rz(pi/2^35)", 0, 1),
        ("rz(0.1 + 0.2 - 0.3)", 0, 0),
    ],
)
def test_angles(gate, t, rotations):
    found = counts(f"{V2}qreg q[1]; {gate} q[0];")
    assert (found.get("t", 0), found.get("rotations", 0)) == (t, rotations)


def test_counts_agree_with_qiskits_definitions():
    names = ("cz cy ch swap cswap crx cry crz cp cu1 cu3 csx rxx rzz rccx ccx sx u").split()  # noqa: SIM905
    lines = [
        f"{written(name)} {','.join(f'q[{at}]' for at in range(QISKIT[name].num_qubits))};"
        for name in names
    ]
    text = qasm_circuits.file_of(3, [*lines, "cp(1.570796326795) q[0],q[1];", "t q; t q; tdg q;"])
    expected = qiskit_counts(load(text))
    assert counts(text) == {key: n for key, n in expected.items() if n and key != "qubits"}


def test_multi_controlled_x_takes_toffolis_and_no_rotation():
    for gate in ("mcx", "c5x", "ctrl(5) @ x", "ctrl(3) @ ccx"):
        assert counts(f"{V3}qubit[6] q; {gate} q[0], q[1], q[2], q[3], q[4], q[5];") == {"ccx": 7}


def test_a_defined_gate_shadows_a_standard_one_from_there_on():
    text = "gate early a { t a; } gate t a { h a; } qreg q[1]; early q; t q; t q;"
    assert counts(V2 + text) == counts(text) == {"t": 1}


def test_a_rotation_costs_the_model_and_its_accuracy_counts_as_error():
    def analysed(gates, accuracy):
        params = {"accuracy": accuracy, "factory_levels": 2, "d": 35}
        return ftqpc.analyse(f"{V2}qreg q[1]; {gates}", params=params)

    gates = math.ceil(0.53 * math.log2(1e4) + 4.86)
    rotation, spelled = analysed("rz(0.3) q;", 1e-4), analysed("t q; h q;" * gates, 1e-4)
    assert (rotation.time_seconds, rotation.qubits) == (spelled.time_seconds, spelled.qubits)
    assert rotation.failure_probability == pytest.approx(1e-4, rel=1e-6)


def test_synthesis_follows_the_accuracy_and_stays_out_of_the_t_count():
    program, expected = applied("rz(0.3)", 1), qasm2.loads(V2 + "qreg q[1]; rz(0.3) q;")
    for accuracy in (1e-3, 1e-9):
        assert_same_unitary(program, expected, accuracy, {"accuracy": accuracy})
        estimate = ftqpc.analyse(program, params={"accuracy": accuracy})
        assert (estimate.logical.t, estimate.logical.rotations) == (0, 1)
        assert estimate.failure_probability > accuracy * 0.999
    with pytest.raises(AssertionError):
        assert_same_unitary(program, expected, 1e-9, {"accuracy": 1e-3})
