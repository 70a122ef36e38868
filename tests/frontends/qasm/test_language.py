"""Registers, loops, subroutines and conditions."""

import operator

import pytest

import ftqpc
from ftqpc.api.qasm import import_qasm
from ftqpc.api.simulator import simulate
from support.programs import close, figures
from support.qasm import V2, V3, counts, small


def main_of(text, **options):
    return import_qasm(small(text, **options)).partition("\nprogram {")[2]


def rows(text, *names):
    """The values that the named bits take, both as analysed and as imported."""
    runs = [simulate(each, shots=300, seed=1) for each in (small(text), import_qasm(small(text)))]
    first, second = (set(run.values(*names)) for run in runs)
    assert first == second
    return first


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("t q; cx q, r; cx q[0], r;", {"t": 6, "cx": 12}),
        ("t q[1:3]; t q[0:2:4]; t q[{0, 5}]; t q[-1]; t q[4:];", {"t": 11}),
        ("ctrl(2) @ id q[0], q[1], q[2]; ctrl(2) @ rz(0) q[0], q[1], r;", {}),
        ("let both = q[0:1] ++ r; t both;", {"t": 8}),
        ("for int i in [0:5] t q[i]; for int i in [5:-2:0] t q[i];", {"t": 9}),
        (
            "for int i in [0:-1] t q; for float a in {pi / 4, 0.1} rz(a) q[0];",
            {"t": 1, "rotations": 1},
        ),
        ("for int i in [1:10**9] for int j in [1:10**9] t q[0];", {"t": 10**18}),
        ("pow(10**12) @ cx q[0], q[1]; pow(2**70 + 1) @ t q[0];", {"t": 1, "cx": 10**12}),
        ("for int i in [0:99] { if (i == 1) continue; if (i == 4) break; t q[i]; }", {"t": 3}),
        ("int n = 0; for int i in [1:4] n += 1; t q[0:n];", {"t": 5}),
        ("uint[3] n = 13; for bit b in bit[3](n) if (b) t q[0];", {"t": 2}),
        ("array[int, 2, 2] a = {{1, 2}, {3, 4}}; a[1, 0] = 5; t q[0:a[1][0]];", {"t": 6}),
        ("const int n = 7 / 2; switch (n) { case 1, 3 { t q; } default { h q; } }", {"t": 6}),
        ("def f(int n, qubit[6] a) { t a[0:n]; } f(1, q); f(1, r); f(2, q);", {"t": 7}),
        (
            "def f(int n) -> int { if (n < 2) return 1; return n * f(n - 1); } t q[f(3) - 1];",
            {"t": 1},
        ),
        ("angle[8] a = pi / 4; rz(a) q[0]; t $3; box { t q[0]; } end; t q;", {"t": 3}),
        (
            "bit c; for int i in {0, 1, 2, 5} { c = measure q[i]; if (c) t r[i]; }",
            {"t": 4, "measurements": 4},
        ),
        ('bit[2] c = "00"; c[0] = measure q[0]; if (c == 2) t q[1];', {"t": 1, "measurements": 1}),
        ("bit[6] c = measure q; measure r[0]; reset q;", {"measurements": 7}),
        ("bit c = measure q[0]; if (c) t q[1]; else { t q; }", {"t": 7, "measurements": 1}),
        (
            "bit[2] c; if (c == 1) t q[0]; c[0] = measure q[0]; if (c == 2) t q[0];",
            {"t": 2, "measurements": 1},
        ),
        (
            "bit c; for int i in [1:10**9] { c = measure q[0]; if (c) t q[0]; } if (c) t q[1];",
            {"t": 10**9 + 1, "measurements": 10**9},
        ),
    ],
)
def test_counts_and_the_imported_source(body, expected):
    text = f"{V3}qubit[6] q; qubit[6] r;\n{body}"
    assert counts(text) == expected
    for options, params in (({}, {}), ({"schedule": "parallel"}, {"k": 4})):
        program = small(text, **options)
        imported = ftqpc.analyse(import_qasm(program, params=params))
        assert figures(imported) == close(figures(ftqpc.analyse(program, params=params)))


def test_gates_stay_defs_and_loops_stay_loops():
    text = import_qasm(
        small(f"""{V3}gate pair a, b {{ h a; cx a, b; }} qubit[40] q;
        for int i in [0:38] {{ for int j in [i + 1:39] {{ pair q[i], q[j]; }} }}
        for int i in [1:1000] {{ t q[0]; }}
        for int i in [9:-3:0] {{ rz(0.1 * i + 1) q[i]; }}""")
    )
    assert "def pair(a, b) {\n  call gate_h(a);\n  call gate_cx(a, b);\n}" in text
    assert "for j in i + 1..40 {\n      call pair(q[i], q[j]);" in text
    assert "repeat 1000 {" in text
    assert "call gate_rz(q[9 - 3*i]);  // rz(0.1 * i + 1)" in text
    assert len(text.partition("\nprogram {")[2].splitlines()) < 20


def test_names_that_either_language_reserves():
    text = f"{V2}gate ctrl(angle) in, then {{ rz(angle) in; cx in, then; }}"
    text += "gate call skip { t skip; }"
    text += "qreg input[2]; qreg k[1]; creg output[2]; ctrl(pi/4) input[0], k[0]; call input;"
    text += "measure input -> output; if (output == 1) x k;"
    assert counts(text) == {"t": 3, "cx": 1, "measurements": 2}
    assert "logical input[2]" in main_of(text)
    assert ftqpc.check(import_qasm(small(text))) == ()


def test_the_version_decides_what_caret_and_slash_mean():
    assert counts("qreg q[1]; rz(pi/2^2) q; rz(1/4*pi) q;") == {"t": 2}
    (warning,) = ftqpc.check(small("qubit q; rz(1/4*pi) q;"))
    assert (warning.code, warning.location.column) == ("W003", 13)


@pytest.mark.parametrize(
    ("condition", "oracle"),
    [
        ("c == 5", lambda c: c == 5),
        ("c == 9", lambda c: False),
        ("c != 2 && !c[2]", lambda c: c != 2 and c < 4),
        ("c[0] ^ c[1] || c[-1] == 0", lambda c: (c ^ c >> 1) & 1 or c < 4),
        ("(c & 6) == (c << 1)", lambda c: c & 6 == c << 1 & 7),
        ('~c[0:1] == "01"', lambda c: c & 3 == 2),
        ("int[3](c) < -1", lambda c: 4 <= c < 7),
        ("int(c) > 4", lambda c: c > 4),
        *[
            (f"uint[3](c) {symbol} 3", lambda c, compare=compare: compare(c, 3))
            for symbol, compare in (("<", operator.lt), ("<=", operator.le), (">=", operator.ge))
        ],
    ],
)
def test_conditions(condition, oracle):
    text = f"{V3}qubit[3] q; qubit r; bit[3] c; h q; c = measure q; if ({condition}) x r;"
    expected = {(c & 1, c >> 1 & 1, c >> 2, int(bool(oracle(c)))) for c in range(8)}
    assert rows(text + "bit out = measure r;", "c_0", "c_1", "c_2", "out") == expected


def test_a_bit_that_is_measured_in_one_arm_keeps_its_old_value_in_the_other():
    text = f"""{V3}qubit[4] q; bit a; bit old; bit b; h q[0:1]; a = measure q[0];
    old = measure q[1]; b = old; x q[2]; if (a) b = measure q[2]; if (b) x q[3];
    bit out = measure q[3];"""
    assert rows(text, "a", "old", "out") == {(0, 0, 0), (0, 1, 1), (1, 0, 1), (1, 1, 1)}


def test_a_bit_that_is_never_measured_reads_zero_and_adds_no_data_block():
    text = f"{V3}qubit[2] q; bit c; for int i in [0:1] if (c) x q[i]; bit out = measure q[0];"
    assert rows(text, "out") == {0}
    assert [block.name for block in ftqpc.analyse(small(text)).blocks] == ["q[0]", "q[1]"]


def test_outcomes_pass_through_subroutines_and_from_pass_to_pass():
    text = f"""{V3}def read(qubit a) -> bit {{ return measure a; }}
    def flip(bit b, qubit a) {{ if (!b) x a; }}
    qubit[4] q; bit first; bit c; h q[0]; first = measure q[0]; c = first;
    for int i in [1:3] {{ flip(c, q[i]); c = read(q[i]); }} bit last = measure q[3];"""
    assert rows(text, "first", "last") == {(0, 1), (1, 0)}


def test_a_condition_on_a_very_wide_register():
    value = 2**299 + 1
    text = (
        f"{V2}qreg q[300]; qreg r[1]; creg c[300]; creg out[1]; x q[0]; x q[299]; measure q -> c;"
    )
    text += f"if (c == {value}) x r; if (c == {value - 1}) x r; measure r -> out;"
    assert simulate(small(text), shots=2, seed=1).values("out_0") == {1: 2}


def test_includes_are_read_beside_the_file(tmp_path):
    (tmp_path / "mine.inc").write_text("gate twice a { t a; t a; }\n")
    (tmp_path / "main.qasm").write_text(f'{V2}include "mine.inc"; qreg q[2]; twice q;')
    assert counts(tmp_path / "main.qasm") == {"t": 4}
    (tmp_path / "mine.inc").write_text('\ninclude "mine.inc";')
    (cycle,) = ftqpc.check(small(tmp_path / "main.qasm"))
    assert (cycle.code, cycle.location.line) == ("E103", 2)


def test_what_has_no_effect_is_said():
    estimate = ftqpc.analyse(small(f"{V3}pragma a; b {{\nqubit q;\n@note x\nt q;"))
    assert estimate.logical.t == 1
    assert any("Pragmas" in each and "line 3, 5" in each for each in estimate.assumptions)
