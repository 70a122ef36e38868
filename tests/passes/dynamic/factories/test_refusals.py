"""Factories that cannot be analysed, and the stability of those that can."""

import pytest

import ftqpc
from ftqpc.passes.dynamic.factories import analysis, evolution
from support.factories import PRELUDE, calling, derived, program
from support.programs import close, errors, run

WIDE = "logical a[{0}] := new patch; prepare(q); for i in 0..{0} {{ H[a[i]]; T[a[i]] }}"

REFUSED = {
    "used unprepared": ("H[q]; retry if M(X)[q]", "E604", "has not prepared its output `q`"),
    "never touched": ("skip", "E604", "has not prepared its output `q`"),
    "prepared in one arm": (
        "logical a := new patch; if M(Z)[a]; then prepare(q); release(a)",
        "E604",
        "has not prepared",
    ),
    "check inverted": ("prepare(q); bit m := M(Z)[q]; retry if !m", "E604", "never accepts"),
    "random output": ("prepare(q); bit m := M(X)[q]", "E604", "one definite state"),
    "entangled ancilla": (
        "logical a := new patch; prepare(q); H[q]; call cnot(q, a); release(a)",
        "E604",
        "one definite state",
    ),
    "gate as a measurement": ("prepare(q); retry if M(H)[q]", "E601", "is a gate"),
    "long loop": ("prepare(q); repeat 10^15 { H[q] }", "E004", "more than 8,000 steps"),
    "many blocks": ("logical a[900000] := new patch; release(a)", "E004", "8,000 steps"),
    "many qubits": (
        WIDE.format(40) + "; for i in 0..40 { H[a[i]] }; release(a)",
        "E004",
        "more than 31 qubits",
    ),
    "large state": (
        WIDE.format(20)
        + f"; retry if M({'X' * 20})[{', '.join(f'a[{i}]' for i in range(20))}]; release(a)",
        "E004",
        "more than 1,048,576 Pauli terms",
    ),
}


@pytest.mark.parametrize("case", REFUSED)
def test_refused(case):
    body, code, message = REFUSED[case]
    (found,) = errors(calling("f", f"factory f(q) {{ {body} }}"))
    assert (found.code, found.location.line) == (code, PRELUDE.count("\n") + 1)
    assert message in found.message


def test_a_qubit_of_a_larger_block_is_no_output():
    source = program(
        "factory f(q: Qubit) { call reset(q) }", "logical b := new triple; call f(b[1]); release(b)"
    )
    (found,) = errors(source)
    assert "must be whole blocks" in found.message


def test_too_many_outputs():
    factory = "factory f(q: Register) { for i in 0..len(q) { prepare(q[i]) } }"
    (found,) = errors(calling("f", factory, outputs=11))
    assert "more than 10 output blocks" in found.message


def test_faults_that_stop_every_attempt():
    source = calling("f", "factory f(q) { prepare(q); H[q]; S[q]; retry if M(peek)[q] }")
    (found,) = errors(source, params={"p": 1})
    assert "accepts fewer than" in found.message


def test_repeat_until_success_counts_its_attempts():
    found = derived(calling("f", "factory f(q) { prepare(q); retry if M(X)[q] }"))
    assert (found.acceptance, found.attempts, found.output_error) == (0.5, 2, 0)


def test_the_smallest_rate_is_not_lost():
    found = derived(calling("f", "factory f(q) { prepare(q); H[q]; T[q] }"), p=1e-250)
    assert found.output_error == close(1e-250)


def test_the_same_bytes_whatever_ran_before(tmp_path):
    source = calling("distil_20_to_4", outputs=4)
    ftqpc.build(source, params={"rate": 1e-5})
    warm = ftqpc.build(source, params={"rate": 1e-7})
    evolution.record.cache_clear()
    analysis._state.cache_clear()
    assert ftqpc.build(source, params={"rate": 1e-7}) == warm
    cold = run("build", "-", "-o", "-", "--set", "rate=1e-7", stdin=source).stdout
    assert ftqpc.analyse(cold).factories == ftqpc.analyse(warm).factories
