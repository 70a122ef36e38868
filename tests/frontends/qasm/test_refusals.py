"""Invalid files, what cannot be costed, and limits."""

import pytest

from support.qasm import V2, V3, counts, refusal

# The marker stands just before the place that the message must point to.
CASES = [
    (V2, "h ¦r[0];", "E701", "`r` is not declared"),
    (V2, "h q[¦2];", "E701", "out of range"),
    (V2, "h q[¦-1];", "E701", "out of range"),
    (V2, "cx q[1], ¦q[1];", "E701", "same qubit twice"),
    (V2, "cx q[1], ¦q;", "E701", "same qubit twice"),
    (V2, "qreg r[3]; ¦cx q, r;", "E701", "differ in size"),
    (V2, "¦cx q[0];", "E701", "acts on 2 qubits"),
    (V2, "¦rz(0,5) q;", "E701", "decimal comma"),
    (V2, "¦H q;", "E701", "did you mean `h`"),
    (V2, "¦QREG r[2];", "E701", "did you mean `qreg`"),
    (V2, "¦Measure q -> c;", "E701", "write `measure`"),
    (V2, "h q[0¦]\nh q[1];", "E701", "expected ';'"),
    (V2, "¦# note\n", "E701", "a comment starts with"),
    (V2, "¦/* note", "E701", "never closed"),
    (V2, "rz(¦1/0) q;", "E701", "divides by zero"),
    (V2, "rz(¦sqrt(-1)) q;", "E701", "not defined"),
    (V2, "rz(¦1e999) q;", "E701", "too large"),
    (V2, "gate g a { h ¦b; }", "E701", "`b` is not declared"),
    (V2, "gate g a { rz(¦theta) a; }", "E701", "`theta` is not declared"),
    (V2, "gate g a { ¦g a; }", "E701", "no gate `g`"),
    (V2, "gate g a { h a; } gate ¦g a { }", "E701", "already defined"),
    (V2, "creg e[3]; measure q -> ¦e;", "E701", "2 qubits into 3 bits"),
    (V2, '¦include "absent.inc";', "E001", "cannot read"),
    (V2, '¦include "hqslib1.inc";', "E702", 'header="qelib1"'),
    (V3, "ctrl ¦@x q[0], q[1];", "E701", "space after `@`"),
    (V2, "opaque magic a; ¦magic q;", "E702", "def gate_magic"),
    (V3, "¦while (c == 0) { c = measure q; }", "E702", "use a `for` loop"),
    (V3, "¦input float theta;", "E702", "const float theta"),
    (V3, "¦defcal x $0 { play(); }", "E702", "pulses"),
    (V3, "¦delay[10ns] q;", "E702", "timing"),
    (V3, "extern f() -> bit; if (¦f()) x q;", "E702", "extern"),
    (V3, "c = measure q; rz(¦pi * c) q;", "E702", "not known before"),
    (V3, "c = measure q; ¦if (c + 1 == 2) x q;", "E702", "arithmetic on measurement"),
    (V3, "int n = 0; c = measure q; if (c) n = 1; x q[¦n];", "E702", "which way"),
    (V3, "for int i in [0:9] { c = measure q; if (c) ¦break; }", "E702", "jump"),
    (V3, "gate g a, b { cx a, b; } ¦pow(0.5) @ g q[0], q[1];", "E702", "fractional"),
    (V3, "def f() { h ¦q; } f();", "E701", "pass it as an argument"),
    (V3, "const int n = 1; ¦n = 2;", "E701", "is a constant"),
    (V3, "qubit[¦10**12] r;", "E004", "limit is 1,000,000"),
    (V3, "bit[¦10**12] r;", "E004", "limit is 1,000,000"),
    (V3, "¦pow(10**30) @ h q;", "E004", "too often"),
    (V3, "¦for int i in [0:10**30] h q;", "E004", "too often"),
    (V3, "¦for int i in [0:10**12] h q[i % 2];", "E004", "too many steps"),
    (V3, "bit b; ¦for int i in [1:10**9] { if (b) t q; b = measure q[0]; }", "E004", "too many"),
    (V3, "int n = 0; ¦for int i in [1:10**9] n += 1;", "E004", "too many steps"),
    (V3, "rz(¦9**9**9) q;", "E004", "too many bits"),
    (V3, "rz(¦1 << 10**10) q;", "E004", "too many bits"),
    (V3, "def f() { ¦f(); } f();", "E004", "nested too deeply"),
    (V3, f"rz{'(' * 200}¦{'(' * 9999}", "E004", "nested too deeply"),
    (V3, f"x q;¦rz({'-' * 99999}1) q;", "E004", "too many operators"),
    (V3, f"rz(¦{'9' * 5000}) q;", "E004", "too many digits"),
]


@pytest.mark.parametrize(
    ("header", "body", "code", "words"), CASES, ids=[case[1][:40] for case in CASES]
)
def test_a_refusal_has_its_place_and_its_cause(header, body, code, words):
    found = refusal(f"{header}qreg q[2]; creg c[2];\n{body.replace('¦', '')}")
    assert (found.code, found.location.line, found.location.column) == (
        code,
        4,
        body.index("¦") + 1,
    )
    assert words in str(found)


def test_an_unknown_version():
    assert "2.0 to 3.1" in str(refusal("OPENQASM 4.0; qubit q;"))


def test_a_long_chain_of_gates_is_refused_and_a_doubling_one_is_not_expanded():
    def chain(length):
        gates = "".join(f"gate g{n + 1} a {{ g{n} a; g{n} a; }}\n" for n in range(length))
        return f"{V2}gate g0 a {{ t a; }}\n{gates}qreg q[1]; g{length} q;"

    assert counts(chain(50)) == {"t": 2**50}
    assert refusal(chain(300)).code == "E004"
