"""Without noise, an export gives the outcomes that the logical simulator gives."""

import math

import numpy as np
import pytest
import stim

import ftqpc
from ftqpc.api.simulator import simulate
from ftqpc.api.stim import export_stim
from support.clifford_programs import (
    BELL,
    CNOT,
    CORRECTIONS,
    affine_hull,
    noiseless_shots,
    program,
    random_program,
)
from support.programs import close

SHOTS = 96


def exported_hull(export):
    outcomes, observables = noiseless_shots(export, SHOTS)
    assert (observables == [each.value for each in export.observables]).all()
    return affine_hull(zip(*outcomes.values(), strict=True))


def simulated(source):
    return simulate(source, shots=SHOTS, seed=1, all_outcomes=True)


def assert_same_parities(source, logical):
    export, simulation = export_stim(source, logical=logical), simulated(source)
    hull = affine_hull(simulation.counts)
    assert export.outcomes == simulation.outcomes
    assert exported_hull(export) == hull
    # Each outcome is either a new coin flip, or gives one more deterministic parity.
    assert len(export.observables) == len(export.outcomes) - (len(hull) - 1)
    for observable in export.observables:
        columns = [simulation.outcomes.index(name) for name in observable.outcomes]
        assert {sum(int(row[c]) for c in columns) % 2 for row in simulation.counts} == {
            observable.value
        }


@pytest.mark.parametrize("seed", range(16))
def test_patches_agree_with_the_simulator(seed):
    schemes = [["patch(3)"], ["patch(3)", "instant(3)"], ["patch(3)", "patch(5)"], ["patch(5)"]]
    assert_same_parities(random_program(seed, schemes[seed % 4]), logical=False)


@pytest.mark.parametrize("seed", range(20))
def test_logical_qubits_agree_with_the_simulator(seed):
    assert_same_parities(random_program(seed, length=25, any_code=True), logical=True)


@pytest.mark.parametrize("logical", [False, True])
@pytest.mark.parametrize(
    ("body", "parities"),
    [
        ("X[q[0]]; bit m := M(Z)[q[0]]", ["m = 1"]),
        ("bit a := M(Y)[q[0]]; H[q[0]]; bit b := M(Y)[q[0]]", ["a ^ b = 1"]),
        (f"{BELL} bit m := M(YY)[q[0], q[1]]", ["m = 1"]),
        ("bit a := M(X)[q[0]]; if !a then Z[q[0]]; bit b := M(X)[q[0]]", ["b = 1"]),
        ("repeat 1e9 + 2 { H[q[0]]; X[q[0]] } bit m := M(Z)[q[0]]", ["m = 1"]),
        ("repeat 2 { if M(Z)[q[1]]; then skip }", ["M(Z)[q[1]][0] = 0", "M(Z)[q[1]][1] = 0"]),
    ],
)
def test_signs(body, parities, logical):
    assert [o.text for o in export_stim(program(body), logical=logical).observables] == parities


@pytest.mark.parametrize("d", [3, 5])
@pytest.mark.parametrize("correction", CORRECTIONS)
def test_a_dropped_correction_is_caught(correction, d):
    body = f"{BELL} bit x := M(XX)[q[0], q[1]]; bit z := M(ZZ)[q[0], q[1]]"
    right, wrong = program(body), program(body, declarations=CNOT.replace(correction, "skip;"))
    expected, params = affine_hull(simulated(right).counts), {"d": d}
    assert exported_hull(export_stim(right, params=params)) == expected
    assert exported_hull(export_stim(wrong, params=params)) != expected
    assert not export_stim(right, flows="cnot", params=params).notes
    (note,) = export_stim(wrong, flows="cnot", params=params).notes
    assert "is a correction missing?" in note


@pytest.mark.parametrize("logical", [False, True])
@pytest.mark.parametrize(
    ("name", "gate"), [("cnot", "CX"), ("cz", "CZ"), ("swap", "SWAP"), ("s", "S"), ("sdg", "S_DAG")]
)
def test_the_librarys_gadgets_have_the_flows_of_their_gates(name, gate, logical):
    source = program("skip", declarations='include "gadgets.ftqp";')
    export = export_stim(source, flows=name, scheme="patch(3)", logical=logical)
    tableau = stim.Tableau.from_named_gate(gate)
    assert len(export.observables) == 2 * len(tableau)
    for observable in export.observables:
        before, after = map(stim.PauliString, observable.text.split(" -> "))
        assert tableau(before) == after
    exported_hull(export)


def test_flows_of_qubits_in_one_block_and_of_a_def_that_discards():
    defs = "def turn(a: Qubit, b: Qubit) { CZ[a, b]; S[a] } def wipe(a) { prepare(a); X[a] }"
    source = program("call turn(q[0][2], q[0][0])", 1, "triple", defs)
    flows = [o.text for o in export_stim(source, flows="turn", logical=True).observables]
    assert flows[:4] == ["X__ -> +YZ_", "Z__ -> +Z__", "_X_ -> +ZX_", "_Z_ -> +_Z_"]
    wiped = export_stim(source, flows="wipe", scheme="patch(3)")
    assert [each.text for each in wiped.observables] == ["_ -> -Z"]


@pytest.mark.parametrize("logical", [False, True])
@pytest.mark.parametrize(
    ("statement", "branches"),
    [
        ("if a then H[q[1]] else X[q[1]]", {"0": {"a": 0}, "1": {"a": 1}}),
        ("if a & b then X[q[1]]", {"0": {"a": 0}, "1": {"a": 1}}),
        (
            "if !(a | b) then H[q[1]]",
            {"00": {"a": 0, "b": 1}, "01": {"a": 0, "b": 0}, "1": {"a": 1}},
        ),
        ("if a then H[q[1]]; if a then H[q[1]]", {"0": {"a": 0}, "1": {"a": 1}}),
    ],
)
def test_each_branch_agrees_with_the_simulators_shots_on_it(statement, branches, logical):
    source = program(f"bit a := M(X)[q[0]]; bit b := M(Z)[q[0]]; {statement}; bit c := M(Z)[q[1]]")
    rows = [tuple(map(int, row)) for row in simulated(source).counts]
    for digits, given in branches.items():
        outcomes, _ = noiseless_shots(export_stim(source, branch=digits, logical=logical), SHOTS)
        exported = {tuple(map(int, row)) for row in zip(*outcomes.values(), strict=True)}
        ours, theirs = (
            {row for row in some if all(row["ab".index(k)] == v for k, v in given.items())}
            for some in (exported, rows)
        )
        assert theirs
        assert ours == theirs


def test_a_deterministic_guard_needs_no_choice():
    source = program("X[q[0]]; if M(Z)[q[0]]; then H[q[1]] else T[q[1]]; bit m := M(X)[q[1]]")
    assert [o.text for o in export_stim(source).observables] == ["M(Z)[q[0]] = 1", "m = 0"]


def fault_weight(circuit):
    total = 0.0
    for step in circuit:
        if isinstance(step, stim.CircuitRepeatBlock):
            total += step.repeat_count * fault_weight(step.body_copy())
        elif stim.gate_data(step.name).is_noisy_gate and step.gate_args_copy():
            total -= len(step.target_groups()) * math.log1p(-step.gate_args_copy()[0])
    return total


FACTORY = """
factory plus(out) {
  prepare(out);
  logical check := new like out { rough[check]; X[check]; bit bad := M(Z)[check] }
  rough[out]; X[out];
  logical spy := new like out;
  bit wrong := M(ZZ)[out, spy];
  release(spy);
  retry if wrong
}
"""


@pytest.mark.parametrize(
    "source",
    [
        program(f"{BELL} rough[q[0]]; bit a := M(Z)[q[0]] || repeat 500 {{ H[q[1]] }}", size=3),
        program("logical r := new patch(7) { if M(XY)[q[0], r]; then XZ[r, q[1]] }"),
        program("CX[q[0][0], q[0][1]]; bit m := M(ZX)[q[0][0], q[0][2]]", scheme="triple"),
        program("logical r := new patch(3) { call plus(r) }", declarations=FACTORY),
    ],
    ids=["loops", "mixed", "k = 3", "factory"],
)
def test_logical_noise_adds_up_to_the_estimate(source):
    source = source.replace("pL: 1e-3 / d", "pL: 1e-6 / d")
    weight = fault_weight(export_stim(source, logical=True).to_stim())
    assert -np.expm1(-weight) == close(ftqpc.analyse(source).failure_probability, rel=1e-6)


def test_logical_noise_is_capped_with_a_warning():
    source = program("repeat 2 { X[q[0]] } bit m := M(Z)[q[0]]").replace("1e-3 / d", "0.5")
    export = export_stim(source, logical=True)
    assert [each.code for each in export.warnings] == ["W004"]
    assert export.to_stim().detector_error_model().num_errors == 1
