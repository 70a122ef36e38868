"""The physical circuits are fault tolerant: decomposable error models of full distance."""

import pytest
import stim

import ftqpc
from ftqpc.api.stim import export_stim
from support.clifford_programs import (
    BELL,
    decoded_failures,
    fault_distance,
    joint,
    program,
    random_program,
)
from support.programs import EXAMPLES

MEMORY = "prepare(q[0]); repeat {} {{ I[q[0]] }} bit m := M(Z)[q[0]]"
PROGRAMS = {
    "memory": MEMORY.format(10),
    "X memory, unnamed": "H[q[0]]; repeat 4 { I[q[0]] } if M(X)[q[0]]; then skip",
    "unprepared": "if M(Z)[q[0]]; then skip",
    "Y twice": "bit a := M(Y)[q[0]]; H[q[0]]; bit b := M(Y)[q[0]]",
    "Bell pair": "if M(XX)[q[0], q[1]]; then Z[q[0]]; bit a := M(Z)[q[0]] || bit b := M(Z)[q[1]]",
    "Bell pair by CNOT": f"{BELL} bit a := M(XX)[q[0], q[1]]; bit b := M(ZZ)[q[0], q[1]]",
    "measuring primitive": "X[q[0]]; bit m := M(readout)[q[0]]",
}
WORDS = ["X", "Y", "Z", "XX", "ZZ", "XZ", "YZ", "XY", "YY", "ZZZ", "XYZ", "ZZZZ"]


@pytest.mark.parametrize("d", [3, 5])
@pytest.mark.parametrize("name", PROGRAMS)
def test_programs_have_distance_d(name, d):
    assert fault_distance(export_stim(program(PROGRAMS[name]), params={"d": d})) == d


@pytest.mark.parametrize("d", [3, 5])
@pytest.mark.parametrize("word", WORDS)
def test_joint_measurements_keep_all_flows_at_distance_d(word, d):
    export = export_stim(joint(word, [d] * len(word)), flows="joint")
    # The word's own value, and the 2n - 1 independent Paulis that commute with it.
    assert len(export.observables) == 2 * len(word)
    assert f"{'_' * len(word)} -> +{word} ^ m" in [each.text for each in export.observables]
    assert fault_distance(export) == d
    if d == 3:
        assert export.to_stim().missing_detectors().num_detectors == 0


@pytest.mark.parametrize(
    ("word", "distances"),
    [
        ("ZZ", (3, 5)),
        ("XZ", (5, 3)),
        ("YZX", (5, 3, 5)),
        ("XZ", (5, 7)),
        ("ZX", (3, 7)),
        ("YZ", (4, 4)),
        ("XY", (2, 1)),
    ],
)
def test_mixed_distances_give_the_smallest(word, distances):
    assert fault_distance(export_stim(joint(word, distances), flows="joint")) == min(distances)


@pytest.mark.parametrize("d", [3, 5])
def test_cnot_has_its_four_flows_at_distance_d(d):
    export = export_stim(EXAMPLES / "cnot.ftqp", flows="cnot", params={"d": d})
    flows = [each.text for each in export.observables]
    assert flows == ["X_ -> +XX", "Z_ -> +Z_", "_X -> +_X", "_Z -> +ZZ"]
    assert fault_distance(export) == d


@pytest.mark.parametrize("d", [3, 5])
@pytest.mark.parametrize("scheme", ["patch(d)", "instant(d)"])
def test_a_guard_is_checked_at_distance_d(scheme, d):
    body = "if M(XY)[q[0], q[1]]; then prepare(q[0])"
    export = export_stim(program(body, scheme=scheme), branch="1", params={"d": d})
    assert [each.kind for each in export.observables] == ["guard"]
    assert fault_distance(export) == d


@pytest.mark.parametrize("seed", range(6))
def test_random_programs_have_distance_d_even_with_no_rounds_between_steps(seed):
    source = random_program(seed, ["patch(3)", "instant(3)"], length=4)
    assert fault_distance(export_stim(source)) == 3


@pytest.mark.parametrize("idle", [0, 12])
def test_memory_agrees_with_stims_own_circuit_and_falls_with_d(idle):
    p, shots, per_round = 3e-3, 12_000, []
    for d in (3, 5):
        export = export_stim(program(MEMORY.format(idle), size=1), params={"d": d, "p": p})
        peer = stim.Circuit.generated(
            "surface_code:rotated_memory_z",
            distance=d,
            rounds=export.rounds,
            after_clifford_depolarization=p,
            after_reset_flip_probability=p,
            before_measure_flip_probability=p,
            before_round_data_depolarization=p,
        )
        ours, theirs = (decoded_failures(each, shots) for each in (export.to_stim(), peer))
        assert theirs > 100
        assert 1 / 1.5 < ours / theirs < 1.5
        per_round.append(ours / export.rounds)
    assert per_round[1] < per_round[0] / 2


def test_noise_comes_from_each_patchs_hardware():
    declarations = (
        "hardware a = { p1: 1e-4, p2: 2e-4, pm: 3e-4, t1: 10ns, t2: 100ns, tm: 1us };"
        "hardware b = { p1: 4e-4, p2: 5e-4, pm: 0, t1: 10ns, t2: 100ns, tm: 2us };"
        'include "codes.ftqp";'
    )
    body = "logical r := new surface(b, 3) { bit m := M(ZZ)[q[0], r] }"
    export = export_stim(program(body, 1, "surface(a, 3)", declarations))
    rates = {}
    for step in export.to_stim().flattened():
        for target in step.targets_copy() if stim.gate_data(step.name).is_noisy_gate else ():
            rates.setdefault(target.value, set()).add((step.name, *step.gate_args_copy()))
    # The centre of each patch, one check of each, and an edge of the grid between them.
    assert rates[4] == {("X_ERROR", 1e-4), ("DEPOLARIZE1", 1e-4), ("DEPOLARIZE2", 2e-4)}
    assert rates[21] == {("X_ERROR", 4e-4), ("DEPOLARIZE1", 4e-4), ("DEPOLARIZE2", 5e-4)}
    assert ("M", 3e-4) in rates[16]
    assert ("M",) in rates[33]
    assert {("Z_ERROR", 4e-4), ("DEPOLARIZE2", 5e-4), ("MX", 3e-4)} <= rates[35]
    assert fault_distance(export) == 3


def test_a_circuit_file_exports_as_its_source_does():
    circuit = ftqpc.build(EXAMPLES / "cnot.ftqp", params={"d": 3})
    export = export_stim(ftqpc.circuit_text(circuit))
    assert export.text == export_stim(EXAMPLES / "cnot.ftqp", params={"d": 3}).text
    parsed = export.to_stim()
    counts = (parsed.num_qubits, parsed.num_measurements, parsed.num_detectors)
    assert counts == (export.qubits, export.measurements, export.detectors)
    places = {tuple(point) for point in parsed.get_final_qubit_coordinates().values()}
    assert len(places) == export.qubits
