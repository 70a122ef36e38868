"""Figures derived by hand, and programs too large for the oracle."""

import math

import pytest

import ftqpc
from ftqpc.support import limits
from support.programs import close, errors, figures, program
from tools.benchmarks import programs

PL = 1e-9


def analyse(body, declarations="", **options):
    return ftqpc.analyse(program(body, declarations), **options)


def weight(probability):
    return -math.log1p(-probability)


def chance(total):
    return -math.expm1(-total)


def test_a_pauli_measurement_on_one_qubit_is_joint():
    estimate = analyse("logical q := new patch { if M(X)[q]; then skip }")
    assert estimate.time_cycles == 2 * 5 + 20
    assert estimate.qubits == 25 + 24 + 25
    assert estimate.failure_probability == close(
        chance(weight(10 * PL) + weight(5 * PL) + weight(20 * PL))
    )


def test_operands_of_one_block_each_count_towards_surgery_and_decoding():
    estimate = analyse("logical b := new quad { if M(ZZZ)[b[0], b[1], b[2]]; then skip }")
    assert estimate.time_cycles == 2 * 5 + 3 * 20
    assert estimate.qubits == 100 + 96 + 3 * 25 + 2 * 3 * 5


def test_faulty_and_unread_outcomes_cost_no_wait():
    assert analyse("logical q := new patch { if M(faultyT)[q]; then skip }").time_cycles == 1
    assert analyse("logical q := new patch { bit m := M(Z)[q] }").time_cycles == 10


def test_a_condition_waits_for_its_last_bit_and_a_loop_waits_once():
    bits = "bit a := M(ZZ)[q[0], q[1]]; bit b := M(Z)[q[0]];"
    estimate = analyse(
        f"logical q[2] := new patch {{ {bits} repeat 1000 {{ if a ^ b then X[q[1]] }} }}"
    )
    assert estimate.time_cycles == 10 + 40 + 1000 * 5


def test_idle_rounds_are_exact():
    # In floats, 54 * 1.42e-6 / 1.42e-6 is above 54.
    scheme = 'qecc s = code(1, 27, 1e-9) with { SE: { "#ancilla": 0, tSE: 1.42e-6 } };'
    estimate = analyse("logical q[2] := new s { bit m := M(Z)[q[0]] }", scheme)
    assert estimate.block("q[1]").error == close(54 * PL)


def test_forty_cnots_saturate_the_scalar_error_only():
    calls = "call cnot(q[0], q[1]);" * 40
    estimate = analyse(f"logical q[2] := new code(1, 27, 1.5e-24) {{ {calls} }}")
    assert [block.scalar_error for block in estimate.blocks] == close([1, 1])
    assert all(
        1e-20 < block.error <= estimate.failure_probability < 1e-19 for block in estimate.blocks
    )


def test_a_conditional_prepare_clears_the_scalar_error_only():
    body = "logical q[2] := new patch { repeat 100 { X[q[0]] } if M(Z)[q[1]]; then prepare(q[0]) }"
    block = analyse(body).block("q[0]")
    # Its earlier gates and idling, and the measured block's own rounds.
    assert block.error - block.scalar_error == close((500 + 10 + 20 + 10) * PL, rel=1e-5)


def test_a_short_idle_after_a_very_long_one_keeps_its_precision():
    body = "repeat 10^18 { repeat 10^18 { X[q[0]] } } prepare(q[1]); X[q[0]]"
    estimate = analyse(f"logical q[2] := new code(1, 5, 1e-60) {{ {body} }}")
    assert estimate.block("q[1]").error == close(10e-60)


def test_a_certain_fault_gives_one_and_prepare_clears_it():
    body = "repeat 10^9 { call cnot(q[0], q[1]) } prepare(q[0])"
    estimate = analyse(f"logical q[2] := new code(1, 5, 0.1) {{ {body} }}")
    assert (estimate.failure_probability, estimate.block("q[1]").error) == (1, 1)
    assert estimate.block("q[0]").scalar_error == close(0.5)
    assert [warning.code for warning in estimate.warnings] == ["W001"]


def test_space_alone_can_be_studied_with_no_cycle_time():
    scheme = 'qecc s = patch with { SE: { "#ancilla": 24, tSE: 0 } };'
    estimate = analyse("logical q[2] := new s { call cnot(q[0], q[1]) }", scheme)
    assert (estimate.time_seconds, estimate.time_cycles) == (0, 0)
    assert estimate.qubits == 3 * 49 + 2 * 25 + 15


@pytest.mark.parametrize("blocks", [2, 40])
def test_a_long_loop_grows_as_its_closed_form(blocks):
    count, rate = 10**12, 1e-40
    body = f"repeat {count} {{ bit m := M(faultyT)[q[0]]; if m then Z[q[1]] }}"
    scheme = f"""qecc s = code(1, 5, {rate}) with {{
        OPF: {{ faultyT: {{ arity: 1, time: 1us, pF: {rate}, "#ancilla": 0 }} }} }};"""
    estimate = analyse(f"logical q[{blocks}] := new s {{ {body} }}", scheme)
    # Each pass adds 6 faults' weight to every block, and hands q[1] all that q[0] has so far.
    handed = 6 * count * (count - 1) // 2 + count
    assert estimate.time_cycles == 6 * count
    assert estimate.block("q[1]").scalar_error == close((6 * count + handed) * rate)
    assert estimate.block("q[1]").error == close((12 * count - 5) * rate)
    assert estimate.failure_probability == close(6 * count * blocks * rate)


@pytest.mark.parametrize("rate", ["0", "1e-200", "1e-24"])
@pytest.mark.parametrize("gate", ["call cnot(q[i], q[i + 1])", "if M(Z)[q[i]]; then X[q[i + 1]]"])
def test_a_loop_on_many_blocks_equals_its_passes(rate, gate):
    body = f"repeat 150 {{ for i in 0..29 {{ {gate} }} prepare(q[7]) }}"
    source = program(f"logical q[30] := new code(1, 5, {rate}) {{ faultyT[q[3]]; {body} }}")
    flat = ftqpc.build(source, flat=True)
    assert figures(ftqpc.analyse(source)) == close(figures(ftqpc.analyse(flat)))


@pytest.mark.parametrize("header", ["repeat 1000000000000", "for i in 0..10^12"])
def test_a_trillion_passes_on_250_blocks_stay_small(header):
    circuit = ftqpc.build("".join(programs.long_loop(header)))
    once = ftqpc.analyse("".join(programs.long_loop("repeat 1")))
    estimate = ftqpc.analyse(circuit)
    assert len(ftqpc.circuit_text(circuit)) < 20_000
    assert estimate.time_seconds == close(1e12 * once.time_seconds)
    assert estimate.failure_probability == close(chance(1e12 * weight(once.failure_probability)))
    assert sum(row.text == f"repeat {10**12} times" for row in ftqpc.trace(circuit)) == 1


def test_sixty_levels_of_doubling_multiply():
    deep = ftqpc.analyse("".join(programs.doubling(60)), breakdown=True)
    once = ftqpc.analyse("".join(programs.doubling(0)))
    assert deep.time_seconds == close(2**60 * once.time_seconds)
    assert {row.name: row.calls for row in deep.breakdown.definitions}["cnot"] == 2**60


def test_the_large_case_has_the_papers_qubit_count():
    assert ftqpc.analyse("".join(programs.hierarchical(600, 200))).qubits == 2_121_951


def test_a_generated_program_costs_the_same_in_columns(monkeypatch):
    source = "".join(programs.flat(3000, blocks=12)).replace("  Z[q[3]];", "  prepare(q[3]);", 2)
    in_columns = ftqpc.analyse(ftqpc.circuit_text(ftqpc.build(source)))
    monkeypatch.setattr("ftqpc.frontends.ftqp.reader.SHORTEST_SCANNED_SOURCE", math.inf)
    assert figures(in_columns) == close(figures(ftqpc.analyse(source)))


def test_the_breakdown_of_a_cnot():
    estimate = analyse(
        "logical q[2] := new patch {\nrepeat 3 { call cnot(q[0], q[1]) } X[q[0]] }", breakdown=True
    )
    parts = estimate.breakdown
    # A CNOT has five primitives and three measurements. It waits for XX and then for Z.
    seconds = [parts.time_seconds.operations, parts.time_seconds.joint_measurements]
    assert seconds == close([(3 * 25 + 5) * 1e-6, 3 * 30e-6])
    assert parts.time_seconds.decoding_waits == close(3 * 60e-6)
    assert parts.fault_weight.measurements == close(3 * 5 * (weight(10 * PL) + weight(5 * PL)))
    rows = [
        (row.name, row.calls, row.own_seconds, row.inclusive_seconds) for row in parts.definitions
    ]
    assert rows == [
        ("program", 1, close(5e-6), close(350e-6)),
        ("cnot", 3, close(345e-6), close(345e-6)),
    ]
    peak = parts.peak
    assert (peak.data, peak.syndrome, peak.surgery, peak.other_ancillas) == (50, 72, 65, 25)
    assert program("").splitlines()[int(peak.statement.split(":")[1]) - 1].startswith("  if M(ZZ)")


def test_a_program_too_long_to_hold_in_floats_is_refused():
    body = "repeat 10^18 { " * 20 + "X[q]" + " }" * 20
    assert [each.code for each in errors(program(f"logical q := new patch {{ {body} }}"))] == [
        "E004"
    ]


@pytest.mark.parametrize(
    ("limit", "figure"), [("FOLLOWED_SUBSETS", "error"), ("PROPAGATION_WORK", "scalar_error")]
)
def test_errors_too_costly_to_follow_are_bounded_with_a_warning(limit, figure, monkeypatch):
    loop = "repeat 90 { for i in 0..79 { if M(Z)[q[i + 1]]; then X[q[i]] } }"
    body = f"logical q[81] := new code(1, 5, 1e-30) {{ {loop} }}"
    exact = analyse(body)
    monkeypatch.setattr(limits, limit, 0)
    bounded = analyse(body)
    assert not exact.warnings
    assert [f"`{figure}` is only an upper bound" in each.message for each in bounded.warnings] == [
        True
    ]
    pairs = [
        (getattr(a, figure), getattr(b, figure))
        for a, b in zip(exact.blocks, bounded.blocks, strict=True)
    ]
    assert all(true <= bound for true, bound in pairs[:80])
    assert pairs[80][0] == close(pairs[80][1])
    assert figures(bounded)[:4] == figures(exact)[:4]
