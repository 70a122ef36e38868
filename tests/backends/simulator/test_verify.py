import json

import pytest

import ftqpc
from ftqpc.backends.simulator.text import verification_text
from ftqpc.backends.simulator.trials import Subject
from ftqpc.backends.simulator.verification import verification_of
from ftqpc.results.simulation import Binding
from ftqpc.support.library import LIBRARY
from support.programs import EXAMPLES, PRELUDE, invoke, program

GADGETS = LIBRARY / "gadgets.ftqp"
# Leaves `a` as a copy of `q` in the Z basis.
COPY = "H[a]; if M(ZZ)[q, a]; then X[a];"


def check(body, target, parameters="q", kind="def", **options):
    return ftqpc.verify(f"{kind} f({parameters}) {{ {body} }}", "f", target, **options)


@pytest.mark.parametrize(
    ("body", "parameters", "target"),
    [
        ("H[q]; Z[q]; H[q]", "q", "x"),
        ("T[q]; T[q]; T[q]; T[q]; T[q]; T[q]", "q", "SDG"),
        ("H[q]; S[q]; H[q]", "q", "sx"),
        ("H[q]; T[q]; H[q]", "q", "T(X)"),
        ("X[a]; Z[b]", "a, b", "xz"),
        ("H[a]; Tdg[b]", "a, b", "H, tdg"),
        ("skip", "a, b", "identity"),
        ("H[a]", "a, b", "H,I"),
        ("S[b]", "a, b, c", "I, S, id"),
        ("T[c]", "a, b, c", "II,T"),
        ("skip", "a, b", "I,I"),
        ("bit m := M(X)[b]; S[c]", "a, b, c", "I,M(X),S"),
        ("X[a]; if M(XXX)[b, c, d]; then Z[b]", "a, b, c, d", "one,ghz"),
        ("prepare(q)", "q", "reset"),
        ("bit m := M(XY)[a, b]", "a, b", "M(XY)"),
        ("H[q]; Sdg[q]", "q", "|-i>"),
        ("H[a]; H[b]; T[a]; T[b]", "a, b", "T-state"),
        ("H[q]; Tdg[q]", "q", "Tdg|+>"),
        ("if M(XX)[a, b]; then Z[a]", "a, b", "Bell"),
        ("if M(XXX)[a, b, c]; then Z[a]", "a, b, c", "ghz"),
    ],
)
def test_targets_by_name(body, parameters, target):
    assert check(body, target, parameters)
    assert not check(f"{body}; H[{parameters[0]}]", target, parameters)


@pytest.mark.parametrize(
    ("body", "target", "correction"),
    [
        ("skip", "Y", "Y[q]"),
        ("Tdg[q]", "T", "S[q]"),
        ("T[q]", "Tdg", "Sdg[q]"),
        ("skip", "H", "H[q]"),
        ("skip", "T", None),
        ("bit m := M(X)[q]", "plus", "Z[q]"),
        ("bit m := M(Z)[q]", "reset", "X[q]"),
    ],
)
def test_the_missing_correction_is_named(body, target, correction):
    failure = check(body, target).failure
    assert (failure.reason, failure.correction) == ("wrong_result", correction)


def test_a_long_clifford_correction_is_synthesised_and_works():
    scheme = PRELUDE + 'qecc own = quad with { OPL: { S: { arity: 1, time: 0, "#SE": 0, '
    scheme += '"#ancilla": 0 } } };'
    body = "H[q[0]]; CX[q[0], q[1]]; S[q[1]]; CX[q[1], q[2]]; H[q[3]]; CX[q[3], q[0]]"

    def result(text):
        return ftqpc.verify(f"{scheme} def f(q) {{ {text} }}", "f", "I", scheme="own")

    fixed = result(body).failure.correction
    for qubit in range(4):
        fixed = fixed.replace(f"Y[q[{qubit}]]", f"X[q[{qubit}]]; Z[q[{qubit}]]")
        fixed = fixed.replace(f"Sdg[q[{qubit}]]", f"S[q[{qubit}]]; Z[q[{qubit}]]")
    assert result(f"{body}; {fixed}")


@pytest.mark.parametrize(
    ("body", "passes"),
    [
        (COPY, False),
        ("H[a]; bit m := M(ZZ)[q, a]", False),
        (f"if M(X)[a]; then {{ prepare(a); {COPY} }} else {{ bit m := M(Z)[q] }}", False),
        (f"if M(X)[a]; then {{ bit m := M(Z)[q] }} else {{ prepare(a); {COPY} }}", False),
        (f"{COPY} bit m := M(Z)[a]", True),
        (f"{COPY} prepare(a); bit m := M(Z)[q]", True),
    ],
)
def test_dephasing_is_no_measurement(body, passes):
    result = check(f"logical a := new like q {{ {body} }}", "M(Z)")
    assert result.passed == passes
    assert passes or (result.failure.reason == "entangled" and "`a`" in result.failure.message)


def test_a_failure_gives_the_outcomes_of_its_branch():
    source = PRELUDE.replace("if M(Z)[a]; then X[t];", "bit last := M(Z)[a];")
    failure = ftqpc.verify(source, "cnot", "CNOT", scheme="patch").failure
    assert [(each.measurement, each.bit) for each in failure.outcomes] == [
        ("M(ZZ)[c, a]", None),
        ("M(XX)[a, t]", None),
        ("M(Z)[a]", "last"),
    ]
    assert failure.outcomes[-1].value == 1
    assert failure.correction == "X[t]"


def test_one_wrong_branch_in_a_million_is_found():
    tosses = "".join(f"prepare(a); bit m{i} := M(X)[a]; " for i in range(20))
    rare = " & ".join(f"m{i}" for i in range(20))
    result = check(f"logical a := new like q {{ {tosses} if {rare} then Z[q] }}", "I")
    assert result.branches == 2**20
    assert [each.value for each in result.failure.outcomes] == [1] * 20


def test_branches_merge_while_their_parity_is_still_to_be_read():
    """Sixty teleportations, with all the ancillas alive and all the corrections at the end."""
    hops = [("q", "a[0]"), *[(f"a[{i}]", f"a[{i + 1}]") for i in range(58)], ("a[58]", "q")]
    body = "".join(
        f"bit x{i} := M(XX)[{here}, {there}]; bit z{i} := M(Z)[{here}]; "
        for i, (here, there) in enumerate(hops)
    )
    xs = " ^ ".join(f"x{i}" for i in range(60))
    zs = " ^ ".join(f"z{i}" for i in range(1, 60))
    result = check(
        f"logical a[59] := new like q {{ {body} if {xs} then Z[q]; if {zs} then X[q] }}", "I"
    )
    assert result.passed
    assert result.branches == 2**120


@pytest.mark.parametrize("target", ["CX", "CZ"])
def test_merging_changes_no_verdict(target):
    circuit = ftqpc.build(
        program(
            "logical q[2] := new patch { call thrice(q[0], q[1]) }",
            "def thrice(a, b) { repeat 3 { call cnot(a, b) } }",
        )
    )
    thrice, binding = circuit.subcircuits["thrice"], Binding("thrice", ())
    subject = Subject(circuit, thrice, circuit.locate(), {}, (), binding)
    fast, plain = (verification_of(subject, target, plain=flag) for flag in (False, True))
    assert fast.passed == plain.passed == (target == "CX")
    assert plain.branches == 512
    assert fast.branches in (512, None)


def test_an_ancilla_must_not_be_released_while_entangled_with_the_data():
    failure = check(f"logical a := new like q; {COPY}\nrelease(a)", "I").failure
    assert (failure.reason, failure.location.line) == ("entangled", 2)
    assert "`a` is released" in failure.message
    assert check(f"logical a := new like q {{ {COPY} if M(X)[a]; then Z[q] }}", "I")


def test_ancillas_may_be_entangled_with_each_other():
    pair = "logical b[2] := new like q { bit m := M(XX)[b[0], b[1]] }"
    assert check(pair, "I")
    failure = check(f"{pair} logical a := new like q {{ {COPY} }} {pair}", "I").failure
    assert "`a` is released" in failure.message


def test_a_borrowed_ancilla_must_come_back_as_zero():
    assert check("X[a]", "I", "q, a", ancillas=["a"]).failure.correction == "X[a]"
    assert check("X[a]", "I", "q, a", consumes={"a": "zero"})


def test_a_preparation_checked_as_a_gate_says_how_to_ask():
    assert "`T-state`" in check("prepare(q); H[q]; T[q]", "T").failure.message


@pytest.mark.parametrize("name", ["injected", "autocorrected"])
def test_the_cost_study_t_gates_measure_their_data(name):
    status, text, _ = invoke("verify", EXAMPLES / f"t_{name}.ftqp", f"{name}_t", "--as", "T")
    assert status == 1
    assert "measures the data" in text
    assert "M(ZZ)[q, " in text


def test_the_cost_study_t_gate_is_wrong_even_with_a_magic_state():
    text = (EXAMPLES / "t_injected.ftqp").read_text(encoding="utf-8")
    body = text[text.index("  if M(ZZ)") : text.index("  release(magic)")]
    failure = check(body, "T", "q, magic", consumes={"magic": "T"}).failure
    assert failure.outcomes[0].value == 1


def test_a_factory_must_not_reject_without_noise():
    body = "logical a := new like q; H[a]; retry if M(Z)[a]; release(a); H[q]; T[q]"
    result = check(body, "T", "q: Codeblock", "factory")
    assert result.failure.reason == "rejects"
    assert result.acceptance == pytest.approx(0.5)
    assert check(body, "T", "q: Codeblock", "factory", allow_retries=True)
    assert not check(body, "Tdg", "q: Codeblock", "factory", allow_retries=True)
    never = "X[q]; retry if M(Z)[q]"
    assert not check(never, "one", "q: Codeblock", "factory", allow_retries=True)


@pytest.mark.parametrize(("basis", "helps"), [("X", True), ("Z", False)])
def test_allow_retries_is_suggested_only_if_some_attempt_is_accepted(basis, helps):
    result = check(f"X[q]; retry if M({basis})[q]", "plus", "q: Codeblock", "factory")
    assert ("--allow-retries" in verification_text(result)) == helps


def test_parameters_are_bound_by_the_calls_or_by_flags():
    source = program(
        "logical q := new patch { call f(X, 3, q); call f(X, 1, q) }",
        "def f(P, times, q) { repeat times { P[q] } }",
    )
    assert ftqpc.verify(source, "f", "X").schemes == ("patch",)
    assert ftqpc.verify(source, "f", "I", arguments={"P": "Z", "times": 2})
    result = ftqpc.verify(source, "cnot", "CX", arguments={"c": "patch", "t": "code(1, 7, 0)"})
    assert result.passed
    assert len(result.schemes) == 2


@pytest.mark.parametrize(
    ("name", "target", "options", "message"),
    [
        ("knot", "CX", {}, "there is no def `knot`"),
        ("cnot", "CNOTT", {}, "not a known gate or state"),
        ("injected_t", "T", {}, "--consumes"),
        ("toffoli", "H,I", {}, "H,I has 2 qubits"),
        ("cnot", "plus,I", {}, "must be a product of"),
        ("cnot", "M(Z),M(Z)", {}, "at most one measurement"),
        ("cnot", "ghz,ghz", {}, "how many qubits each"),
        ("cnot", "CX", {"ancillas": ["a"]}, "no qubit, block or register parameter `a`"),
        ("s_rotation1", "S", {}, "--arg P="),
        ("ccz_state", "plus", {"arguments": {"magic": 30}}, "the limit is 24"),
    ],
)
def test_what_cannot_be_checked_is_an_error(name, target, options, message):
    with pytest.raises(ftqpc.FtqpcError, match=message):
        ftqpc.verify(GADGETS, name, target, **options)


@pytest.mark.parametrize("limit", ["VERIFIED_BRANCHES", "AMPLITUDES", "AMPLITUDE_UPDATES"])
def test_a_check_that_grows_too_large_is_refused(limit, monkeypatch):
    monkeypatch.setattr(f"ftqpc.support.limits.{limit}", 2)
    with pytest.raises(ftqpc.FtqpcError, match="one by one"):
        ftqpc.verify(GADGETS, "swap", "SWAP")


def test_a_qasm_file_as_the_gate(tmp_path):
    path = tmp_path / "gate.qasm"

    def against(gates):
        path.write_text(f'OPENQASM 2.0; include "qelib1.inc"; qreg q[2]; creg c[1]; {gates}')
        return ftqpc.verify(PRELUDE, "cnot", path, scheme="patch")

    assert against("h q[1]; cz q[0], q[1]; h q[1];")
    assert not against("cx q[1], q[0];")
    for gates in ("measure q[0] -> c[0];", "reset q[0];", "rz(0.3) q[0];"):
        with pytest.raises(ftqpc.FtqpcError, match="E603"):
            against(gates)


def test_command():
    flags = ["--arg", "P=XZ", "--arg", "sign=-1", "--consumes", "magic=T", "--json"]
    status, text, _ = invoke("verify", GADGETS, "t_rotation2", "--as", "tdg(xz)", *flags)
    assert (status, json.loads(text)["passed"], json.loads(text)["branches"]) == (0, True, 4)
    status, text, _ = invoke("verify", GADGETS, "t_rotation2", "--as", "t(xz)", *flags)
    assert (status, json.loads(text)["failure"]["reason"]) == (1, "wrong_result")
    assert invoke("verify", GADGETS, "cnot")[0] == 2
