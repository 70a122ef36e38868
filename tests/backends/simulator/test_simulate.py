import json

import pytest

import ftqpc
from support.programs import EXAMPLES, invoke, program

FREE = 'time: 0, "#SE": 0, "#ancilla": 0'


def counts(body, declarations="", **options):
    return ftqpc.simulate(program(body, declarations), seed=1, **options).counts


def refusal(body, declarations="", **options):
    with pytest.raises(ftqpc.FtqpcError) as caught:
        counts(body, declarations, **options)
    return caught.value.diagnostics[0]


def test_a_seed_fixes_the_result_and_a_drawn_seed_is_reported():
    circuit = ftqpc.build(EXAMPLES / "cnot.ftqp")
    first = ftqpc.simulate(circuit, all_outcomes=True)
    assert ftqpc.simulate(circuit, all_outcomes=True, seed=first.seed) == first
    assert ftqpc.simulate(circuit, all_outcomes=True, seed=first.seed + 1).counts != first.counts
    assert set(first.values("first", "second")) == {(0, 0), (1, 1)}


def test_outcomes_are_the_programs_own_and_those_that_control_nothing():
    source = program(
        """logical q[2] := new patch; X[q[0]];
        call cnot(q[0], q[1]); call look(q[1]);
        if M(ZZ)[q[0], q[1]]; then { bit never := M(Z)[q[0]] }
        for i in 0..2 { bit m := M(Z)[q[i]]; X[q[1]] }
        release(q)""",
        "def look(a) { if M(Z)[a]; then skip }",
    )
    result = ftqpc.simulate(source, shots=50, seed=1)
    assert result.outcomes == ("M(Z)[q[1]]", "M(ZZ)[q[0],q[1]]", "never", "m[0]", "m[1]")
    assert result.counts == {"10-10": 50}
    assert result.values("m") == {1: 50}
    assert result.values("never", "m[1]") == {(None, 0): 50}
    assert len(ftqpc.simulate(source, seed=1, all_outcomes=True).outcomes) == 8
    with pytest.raises(ftqpc.FtqpcError, match="no outcome is named `x`"):
        result.values("x")


def test_a_bit_measured_in_both_arms_is_one_column():
    body = """logical q[2] := new patch; H[q[0]]; bit coin := M(Z)[q[0]];
        if coin then bit m := M(Z)[q[0]] else bit m := M(Z)[q[1]];
        if m then X[q[1]]; bit last := M(Z)[q[1]]; release(q)"""
    assert set(counts(body)) == {"000", "111"}


def test_fresh_and_prepared_blocks_are_zero_and_a_release_traces_out():
    body = """logical q := new patch;
        logical a := new patch { H[a]; call cnot(a, q) }
        logical b := new quad { bit fresh := M(Z)[b[2]]; X[b[2]]; prepare(b); bit m := M(Z)[b[2]] }
        bit mixed := M(X)[q]; release(q)"""
    assert set(counts(body)) == {"000", "001"}


def test_a_scheme_can_give_a_primitive_a_meaning():
    scheme = f"""qecc own = quad with {{ OPL: {{
        flip: {{ arity: 2, {FREE}, means: "XI" }}, parity: {{ arity: 2, {FREE}, means: "ZZ" }},
        copy: {{ arity: 2, {FREE}, means: "CX" }}, odd: {{ arity: 1, {FREE} }} }} }};"""
    body = """logical q := new own; flip[q[0], q[1]]; bit a := M(parity)[q[0], q[1]];
        copy[q[0], q[1]]; bit b := M(parity)[q[0], q[1]]; release(q)"""
    assert counts(body, scheme) == {"10": 1000}
    for statement in ("odd[q[0]]", "bit m := M(copy)[q[0], q[1]]", "faultyT[q[0]]"):
        found = refusal(f"logical q := new own {{ {statement} }}", scheme)
        assert found.code == "E601"
        assert "means:" in found.help
        assert statement in found.location.excerpt


def test_a_clifford_program_may_be_far_wider_than_a_vector():
    body = """logical q[300] := new patch; H[q[0]];
        for i in 1..300 { call cnot(q[i - 1], q[i]) }
        for i in 0..300 { bit m := M(Z)[q[i]] } release(q)"""
    assert set(counts(body, shots=20_000)) == {"0" * 300, "1" * 300}


def test_a_vector_that_would_be_too_wide_is_refused(monkeypatch):
    monkeypatch.setattr("ftqpc.support.limits.VECTOR_QUBITS", 10)
    body = """logical q[40] := new patch; for i in 0..%d { H[q[i]] } X[q[39]];
        bit m := M(faultyT)[q[0]]; release(q)"""
    assert sum(counts(body % 10).values()) == 1000
    found = refusal(body % 11)
    assert found.code == "E602"
    assert "more than 10 qubits in superposition" in found.message


def test_a_huge_loop_is_refused_with_its_count():
    found = refusal("logical q := new patch;\nrepeat 10^12 { H[q] }\nrelease(q)")
    assert "1,000,000,000,002 steps" in found.message
    assert "repeat" in found.location.excerpt


@pytest.mark.parametrize("first", ["", "bit t := M(faultyT)[q]; prepare(q);"])
def test_a_factory_that_never_accepts_is_refused(first):
    factory = "factory stuck(q: Codeblock) { X[q]; retry if M(Z)[q] }"
    found = refusal(f"logical q := new patch {{ {first} call stuck(q) }}", factory)
    assert "rejects 1,000 attempts" in found.message


@pytest.mark.parametrize("options", [{"shots": 0}, {"shots": 1.5}, {"shots": 10**9}, {"seed": -1}])
def test_bad_options(options):
    with pytest.raises(ftqpc.FtqpcError, match="E005"):
        ftqpc.simulate(EXAMPLES / "cnot.ftqp", **options)


def test_command(tmp_path):
    status, text, _ = invoke("simulate", EXAMPLES / "adder.ftqp", "--set", "b=14", "--shots", 3)
    assert status == 0
    assert "11001 = 19" in text
    built = tmp_path / "cnot.circ"
    ftqpc.save(ftqpc.build(EXAMPLES / "cnot.ftqp"), built)
    result = json.loads(invoke("simulate", built, "--seed", 4, "--json")[1])
    assert result == ftqpc.simulate(EXAMPLES / "cnot.ftqp", seed=4).to_dict()
    assert invoke("simulate", built, "--shots", 0)[0] == 2
