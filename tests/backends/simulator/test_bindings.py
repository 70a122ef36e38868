"""`verify` checks every binding that a program uses, and numbers hardware qubits as written."""

import json

import pytest

import ftqpc
from ftqpc.backends.simulator.text import verification_text
from support.programs import invoke, program
from support.qasm import V3, assert_same_unitary, small

# H to the power n: H for an odd n, and I for an even one.
TURN = "def turn(n, q) { repeat n { H[q] } }\n"


def lines_of(source, locations):
    return [source.splitlines()[each.line - 1].strip() for each in locations]


@pytest.mark.parametrize(
    ("body", "binding", "calls"),
    [
        ("call turn(3, q);\ncall turn(4, q);", "turn(n=4, q: patch)", ["call turn(4, q);"]),
        ("call turn(2, q);\ncall turn(1, q);", "turn(n=2, q: patch)", ["call turn(2, q);"]),
        ("for i in 5..7 {\ncall turn(i, q)\n}", "turn(n=6, q: patch)", ["call turn(i, q)"]),
        (
            "call outer(0, q);\nif M(Z)[q]; then { repeat 2 {\ncall outer(7, q)\n} }",
            "turn(n=8, q: patch)",
            ["call turn(n + 1, q)", "call outer(7, q)"],
        ),
        (
            "call turn(1, q);\n" * 200 + "call turn(0, q);\n" + "call turn(1, q);\n" * 200,
            "turn(n=0, q: patch)",
            ["call turn(0, q);"],
        ),
    ],
    ids=["second", "first", "loop", "nested", "run"],
)
def test_the_binding_that_fails_is_named_with_its_call(body, binding, calls):
    outer = "def outer(n, q) {\ncall turn(n + 1, q)\n}"
    source = program(f"logical q := new patch {{\n{body}\n}}", TURN + outer)
    result = ftqpc.verify(source, "turn", "H")
    (failed,) = result.bindings
    assert (result.passed, failed.text, lines_of(source, failed.calls)) == (False, binding, calls)
    text = verification_text(result)
    assert binding in text
    assert all(str(call) in text for call in failed.calls)


def test_equal_bindings_are_checked_once():
    body = "logical q := new patch { logical b := new quad {"
    body += " call turn(1, q); call turn(3, q); call turn(1, q); call turn(1, b[2]) } }"
    result = ftqpc.verify(program(body, TURN), "turn", "H")
    assert [each.text for each in result.bindings] == [
        "turn(n=1, q: patch)",
        "turn(n=3, q: patch)",
        "turn(n=1, q: qubit of quad)",
    ]
    assert (result.passed, result.branches, result.schemes) == (True, 3, ("patch", "quad"))
    assert "3 branches of 3 bindings" in verification_text(result)


def test_pauli_words_and_schemes_make_bindings():
    flip = 'flip: { arity: 1, time: 0, "#SE": 0, "#ancilla": 0, means:'
    declarations = f"""def apply(P, q) {{ P[q] }} def go(q) {{ flip[q] }}
    qecc odd = patch with {{ OPL: {{ {flip} "Z" }} }} }};
    qecc even = patch with {{ OPL: {{ {flip} "X" }} }} }};"""
    body = "logical a := new even { logical b := new odd {"
    body += " call apply(X, a); call apply(Z, a); call go(a); call go(b) } }"
    for name, binding in [("apply", "apply(P=Z, q: even)"), ("go", "go(q: odd)")]:
        result = ftqpc.verify(program(body, declarations), name, "X")
        assert (result.passed, result.bindings[0].text) == (False, binding)


def test_a_binding_that_cannot_be_checked_is_a_located_error():
    body = "logical a[2] := new patch { logical b[3] := new patch {\ncall f(a);\ncall f(b)\n} }"
    source = program(body, "def f(r) { X[r[0]] }")
    with pytest.raises(ftqpc.FtqpcError, match="acts on 3 qubits") as raised:
        ftqpc.verify(source, "f", "X,I")
    (note,) = raised.value.diagnostics[0].notes
    assert "f(r[3]: patch)" in note.message
    assert lines_of(source, [note.location]) == ["call f(b)"]
    result = ftqpc.verify(source, "f", "X,I", arguments={"r": "[2]"})
    assert (result.passed, [each.calls for each in result.bindings]) == (True, [()])


def test_a_stored_circuit_has_its_bindings_checked(tmp_path):
    source, stored = tmp_path / "a.ftqp", tmp_path / "a.circ"
    source.write_text(program("logical q := new patch { call turn(1, q); call turn(2, q) }", TURN))
    assert invoke("build", source, "-o", stored)[0] == 0
    status, text, _ = invoke("verify", stored, "turn", "--as", "H", "--json")
    (binding,) = json.loads(text)["bindings"]
    assert (status, binding["text"], len(binding["calls"])) == (1, "turn~2(q: patch)", 1)
    assert ftqpc.verify(stored, "turn~2", "I")


def test_each_angle_of_a_qasm_gate_is_a_binding():
    text = V3 + "gate spin(a) r { rz(a) r; }\nqubit q;\nspin(pi / 2) q;\ninv @ spin(pi / 2) q;\n"
    assert ftqpc.verify(small(text), "spin", "S")
    result = ftqpc.verify(small(text + "spin(pi) q;\n"), "spin", "S")
    assert (result.passed, result.bindings[0].calls[0].line) == (False, 7)


@pytest.mark.parametrize(
    ("gates", "body", "wrong"),
    [
        ("h $1; s $0;", "S[a]; H[b]", "H[a]; S[b]"),
        ("h $10; s $9;", "S[a]; H[b]", "H[a]; S[b]"),
        ("h $2; s $0;", "S[a]; H[b]", "H[a]; S[b]"),
        ("h $1;", "H[b]", "H[a]"),
        ("h $0;", "H[a]", "H[b]"),
        ("h $2; s $0;", "S[a]; H[c]", "S[a]; H[b]"),
        ("t $2; h $0; s $1;", "H[a]; S[b]; T[c]", "S[a]; T[b]; H[c]"),
        ("cx $2, $1;", "call cnot(c, b)", "call cnot(b, c)"),
        ("h $0; qubit r; s r;", "S[a]; H[b]", "H[a]; S[b]"),
    ],
)
def test_hardware_qubits_go_by_number(gates, body, wrong, tmp_path):
    path = tmp_path / "gate.qasm"
    path.write_text(V3 + gates)
    parameters = "a, b, c" if "c" in body else "a, b"
    for statements, passes in [(body, True), (wrong, False)]:
        source = f'include "gadgets.ftqp"; def f({parameters}) {{ {statements} }}'
        assert ftqpc.verify(source, "f", path).passed == passes


def test_idle_hardware_qubits_of_a_state_are_zero(tmp_path):
    path = tmp_path / "state.qasm"
    path.write_text(V3 + "h $2; x $1;")
    for body, passes in [("X[b]; H[c]", True), ("X[a]; H[b]", False), ("X[a]; X[b]; H[c]", False)]:
        source = f"factory f(a: Codeblock, b: Codeblock, c: Codeblock) {{ {body} }}"
        assert ftqpc.verify(source, "f", path).passed == passes


@pytest.mark.parametrize("schedule", ["sequential", "parallel"])
def test_hardware_qubits_fill_blocks_as_a_register_does(schedule):
    from qiskit import qasm2

    gates = "h $0; s $2; h $3; t $1; cx $3, $0; x $1; h $2;"
    declared = "qreg q[4];" + "".join(f"q[{c}]" if c.isdigit() else c for c in gates if c != "$")
    physical, virtual = (small(V3 + text, schedule=schedule) for text in (gates, declared))
    expected = qasm2.loads(f'OPENQASM 2.0; include "qelib1.inc"; {declared}')
    for k in (1, 2):
        assert_same_unitary(physical, expected, params={"k": k})
        times = [ftqpc.analyse(each, params={"k": k}).time_seconds for each in (physical, virtual)]
        assert times[0] == times[1]
