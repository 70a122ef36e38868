"""Files as people save them, Qiskit circuits, and the commands."""

import json
from math import pi

import pytest
from qiskit import QuantumCircuit, qasm2, qasm3, transpile
from qiskit.circuit import Parameter
from qiskit.circuit.library import GlobalPhaseGate, QFTGate, RYGate, SwapGate, SXGate, TGate
from qiskit.quantum_info import random_clifford, random_unitary

import ftqpc
from ftqpc.driver.formats import format_of, source_of
from support.programs import EXAMPLES, invoke, run
from support.qasm import V2, assert_same_unitary, counts, refusal, small

ADDER = EXAMPLES / "two_bit_adder.qasm"
CLEAN = f"// café\n{V2}qreg q[2];\nrz(-pi/4) q[0];\ncx q[0], q[1];\n"


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("cp1252"),
        CLEAN.replace("\n", "\r\n").encode(),
        CLEAN.replace("\n", "\r").rstrip().encode(),
        CLEAN.replace(" ", "\xa0").encode(),
        CLEAN.replace(" ", "\t").encode(),
        CLEAN.replace('"qelib1.inc"', "“qelib1.inc”").replace("-pi", "−π").encode(),
        CLEAN.replace("q[", "кубит[").encode(),
    ],
    ids=range(9),
)
def test_files_as_people_save_them(data, tmp_path):
    for name in ("é.QASM", "circuit.txt"):
        (tmp_path / name).write_bytes(data)
    assert counts(tmp_path / "é.QASM") == {"t": 1, "cx": 1}
    assert format_of(source_of(tmp_path / "circuit.txt")) == "qasm"


def test_legacy_bytes_outside_a_comment_are_refused(tmp_path):
    (tmp_path / "a.qasm").write_bytes(CLEAN.replace("q[", "é[").encode("cp1252"))
    assert refusal(tmp_path / "a.qasm").code == "E003"


def test_a_qiskit_circuit():
    inner = QuantumCircuit(4, name="inner")
    inner.mcx([0, 1, 2], 3, ctrl_state=5)
    inner.rzz(0.4, 0, 1)
    circuit = QuantumCircuit(4)
    circuit.append(inner.to_gate(), [3, 1, 0, 2])
    circuit.append(inner.to_instruction(), range(4))
    circuit.append(QFTGate(2).control(1, annotated=False), range(3))
    circuit.unitary(random_unitary(2, seed=1), [2])
    circuit.append(random_clifford(2, seed=1), [1, 3])
    circuit.append(TGate().control(1, annotated=True), [0, 2])
    assert_same_unitary(small(circuit, synthesise=True), circuit, 1e-4)
    assert counts(inner) == {"ccx": 3, "cx": 2, "rotations": 1}


def test_a_qiskit_circuit_with_control_flow_or_a_layout():
    circuit = QuantumCircuit(4, 2)
    with circuit.for_loop(range(5)):
        circuit.t(0)
    circuit.measure([0, 1], [0, 1])
    with circuit.if_test((circuit.cregs[0], 2)):
        circuit.mcx([0, 1, 2], 3)
    assert counts(circuit) == {"t": 5, "ccx": 3, "measurements": 2}
    bell = QuantumCircuit(2)
    bell.cx(0, 1)
    routed = transpile(
        bell, coupling_map=[[0, 1], [1, 2]], basis_gates=["cx"], optimization_level=0
    )
    assert ftqpc.analyse(routed).logical.qubits == 3


def test_a_qiskit_circuit_gathers_several_controls_with_toffolis():
    circuit = QuantumCircuit(4)
    circuit.mcp(pi, [0, 1, 2], 3)
    circuit.append(SXGate().control(3, annotated=False), [3, 0, 1, 2])
    circuit.append(SwapGate().control(2, ctrl_state=1, annotated=False), range(4))
    circuit.append(RYGate(pi / 2).control(2, annotated=False), [2, 0, 1])
    spelled = """qubit[4] q;
        ctrl(3) @ z q[0], q[1], q[2], q[3]; ctrl(3) @ sx q[3], q[0], q[1], q[2];
        ctrl @ negctrl @ swap q[0], q[1], q[2], q[3]; ctrl(2) @ ry(pi / 2) q[2], q[0], q[1];"""
    assert counts(circuit) == counts(spelled) == {"t": 2, "cx": 4, "ccx": 3 + 6 + 3 + 2}
    assert_same_unitary(small(circuit), circuit)


def test_a_global_phase_gate_costs_nothing_until_it_is_controlled():
    inner = QuantumCircuit(1)
    inner.append(GlobalPhaseGate(pi / 4))
    inner.x(0)
    assert counts(inner) == {}
    circuit = QuantumCircuit(2)
    circuit.append(inner.to_gate(), [0])
    circuit.append(inner.to_gate().control(1, annotated=False), [0, 1])
    assert_same_unitary(small(circuit), circuit)


@pytest.mark.parametrize("dumps", [qasm2.dumps, qasm3.dumps])
def test_the_report_says_that_an_exported_mcx_became_rotations(dumps):
    def remarks(given):
        return [each for each in ftqpc.analyse(given).assumptions if "mcx" in each]

    circuit = QuantumCircuit(4)
    circuit.mcx([0, 1, 2], 3)
    assert counts(dumps(circuit)) == {"cx": 14, "rotations": 15}
    assert "Toffoli" in remarks(dumps(circuit))[0]
    assert not remarks(circuit)
    assert not remarks(f"{V2}qreg q[3]; gate mcx a, b, c {{ ccx a, b, c; }} mcx q[0], q[1], q[2];")


def test_a_qiskit_circuit_with_a_free_parameter():
    circuit = QuantumCircuit(1)
    circuit.rz(Parameter("theta"), 0)
    assert "assign_parameters" in str(refusal(circuit))


def test_analyse_needs_no_other_file_and_reads_standard_input(tmp_path):
    done = run("analyse", "-", "--json", stdin=ADDER.read_text(), cwd=tmp_path)
    result = json.loads(done.stdout)
    expected = {"qubits": 6, "t": 1, "cx": 9, "ccx": 4, "rotations": 1, "measurements": 2}
    assert result["logical"] == expected
    assert any("Litinski" in each for each in result["assumptions"])


def test_import_then_analyse_with_flags(tmp_path):
    flags = (
        "--target",
        "bicycle",
        "--schedule",
        "parallel",
        "--max-parallel-t",
        2,
        "--set",
        "d=12",
    )
    assert invoke("import", ADDER, "-o", tmp_path / "a.ftqp", *flags)[0] == 0
    assert invoke("build", ADDER, "-o", tmp_path / "a.circ", *flags)[0] == 0
    direct, source, built = (
        json.loads(invoke("analyse", *arguments, "--json")[1])
        for arguments in ((ADDER, *flags), (tmp_path / "a.ftqp",), (tmp_path / "a.circ",))
    )
    assert built == direct
    assert (source["qubits"], source["time_seconds"]) == (direct["qubits"], direct["time_seconds"])


def test_import_keeps_an_edited_file_unless_it_is_named(tmp_path):
    (tmp_path / "a.qasm").write_text(CLEAN)
    (tmp_path / "a.ftqp").write_text("edited")
    assert invoke("import", tmp_path / "a.qasm")[0] == 2
    assert (tmp_path / "a.ftqp").read_text() == "edited"


def test_wrong_usage():
    assert invoke("analyse", ADDER, "--schedule", "fast")[0] == 2
    assert invoke("analyse", ADDER, "--max-parallel-t", 2)[0] == 2


def test_a_trace_points_into_the_qasm_file():
    sources = {row.source for row in ftqpc.trace(ADDER) if row.depth == 0}
    assert any(source.startswith("two_bit_adder.qasm:16") for source in sources)


def test_likely_failure_is_a_warning_with_a_way_out():
    text = "qubit q; for int i in [1:5000000] t q;"
    (warning,) = ftqpc.analyse(text).warnings
    assert "factory_levels=2" in warning.help
    assert ftqpc.analyse(text, params={"factory_levels": 2}).warnings == ()
