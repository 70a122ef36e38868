"""Every spelling of the language, held to a plainer one."""

from decimal import Decimal
from fractions import Fraction

import pytest

import ftqpc
from ftqpc.driver.program import open_program
from support.programs import PRELUDE, close, errors, figures, program

BLOCKS = "logical q[3] := new patch; logical b := new quad; {}; release(q); release(b)"
DEFS = """
def rotate(q: CodeBlock, P: Pauli, r: Block) { if M(PZ)[q, r]; then P[q] }
def one(a: Qubit, b: Qubit) { CX[a, b] }
def inside(b: Codeblock) { CX[b[0][1], b[2]] }
def flip(r: Register, count: Int) { for i in len(r) - count..len(r) { X[r[i]] } }
def holds(b, a) { CX[b[0], a] }
"""


def cost(body):
    return figures(ftqpc.analyse(program(BLOCKS.format(body), DEFS)))


@pytest.mark.parametrize(
    ("spelling", "longhand"),
    [
        ("reset(q[0])", "prepare(q[0])"),
        ("X[q[0][0]]; X[b[0][3]]", "X[q[0]]; X[b[3]]"),
        ("X[q[0]] parallel H[q[1]]", "X[q[0]] || H[q[1]]"),
        ("X[q[0]] || H[q[1]]; Z[q[2]]", "{ X[q[0]] || H[q[1]] }; Z[q[2]]"),
        ("(X[q[0]]; H[q[0]];) || skip", "{ X[q[0]]; H[q[0]] } || { }"),
        ("{ X[q[0]] } H[q[0]]", "X[q[0]]; H[q[0]]"),
        ("XZX[b[0], q[1], b[2]]", "{ X[b[0]]; X[b[2]] } || Z[q[1]]"),
        ('if M("XZ")[q[0], q[1]] then skip', "if M(XZ)[q[0], q[1]]; skip; then { }"),
        ("IX[q[0], q[1]]; call rotate(I, q[0], q[1])", "X[q[1]]; if M(Z)[q[1]]; then skip"),
        ("if M(ZI)[q[0], q[1]]; then X[q[1]]", "if M(Z)[q[0]]; then X[q[1]]"),
        ("if M(Z)[q[0]]; then X[q[1]] || X[q[2]]", "if M(Z)[q[0]]; then { X[q[1]] || X[q[2]] }"),
        ("if M(Z)[q[0]]; then X[q[1]]; X[q[2]]", "{ if M(Z)[q[0]]; then X[q[1]] } X[q[2]]"),
        ("{ logical a = new patch { H[a] } }", "{ logical a := new patch; H[a]; release(a) }"),
        ("call rotate(X, q[0], q[1])", "if M(XZ)[q[0], q[1]]; then X[q[0]]"),
        ('call rotate(q[0], q[1], "X")', "if M(XZ)[q[0], q[1]]; then X[q[0]]"),
        ("call one(b[3], b[1]); call inside(b)", "CX[b[3], b[1]]; CX[b[1], b[2]]"),
        ("call holds(b, b[2])", "CX[b[0], b[2]]"),
        ("call flip(2, q); call flip(b, 1)", "X[q[1]]; X[q[2]]; X[b[3]]"),
        ("X[q[0]] # a\n; /* b; \n c */ H[q[0]] // d\n", "X[q[0]]; H[q[0]]"),
        ("map H[q[0], b[1], q[0]]", "H[q[0]]; H[b[1]]; H[q[0]]"),
        ('xor "5" into q[0:3]; xor "0x2" into b[2:2]', "X[q[0]]; X[q[2]]; X[b[3]]"),
        ("{ logical a := new like b[1] { X[a[3]] } }", "{ logical a := new quad { X[a[3]] } }"),
        ("for i in 2..2 { X[q[9]] } repeat 0 { X[q[0]] }", "skip"),
        (
            "repeat 1 { X[q[2]] } parallel for i in 0..2 { H[q[i]] }",
            "X[q[2]]; H[q[0]] || H[q[1]]",
        ),
        (
            "bit m := M(ZZ)[q[0], q[1]]; H[q[2]]; if m then X[b[0]]",
            "if M(ZZ)[q[0], q[1]]; H[q[2]] then X[b[0]]",
        ),
        ("if M(Z)[q[0]]; then H[q[1]]; else H[q[1]]", "if M(Z)[q[0]]; then H[q[1]]"),
        ("if M(Z)[q[0]]; then skip else H[q[1]]", "if M(Z)[q[0]]; then H[q[1]]"),
    ],
)
def test_a_spelling_costs_what_its_longhand_does(spelling, longhand):
    assert cost(spelling) == close(cost(longhand))


def test_new_keywords_are_still_names():
    names = ["bit", "map", "for", "in", "like", "else", "param", "repeat", "xor", "include", "M"]
    body = "".join(f"logical {name} := new patch; call map({name}); " for name in names)
    estimate = ftqpc.analyse(
        program(f"{body} release({', '.join(names)})", "def map(in) { X[in] }")
    )
    assert [block.name for block in estimate.blocks] == names
    assert estimate.time_cycles == 5 * len(names)


def test_declarations_come_in_any_order_and_keys_ignore_case():
    source = """
    program main { logical q := new s { G[q[0], q[1], q[2], q[3]] } };
    qecc s using h = { "[[n, k, d]]": [20, 4, 3], se: { TSE: tm, '#Ancilla': 2n, }, N_AUX: 0,
      Prep: { Time: 0, "#se": 0, "#ancilla": 0 }, "tdec": 0, PL: "1e-3",
      opl: { "G": { arity: k, time: 3 tSE, "#SE": 3, "#ancilla": "7" }, }, opf: {}, }
    hardware h = { "P1": 0, p2: 0, pm: 0, t1: "1ns", t2: 2t1, tm: 1 ms }
    """
    estimate = ftqpc.analyse(source)
    assert (estimate.time_seconds, estimate.qubits) == (0.003, 20 + 40 + 7)
    assert estimate.failure_probability == close(3e-3)


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("2^3^2", 512),
        ("2**3**2", 512),
        ("-2^2", -4),
        ("2^-1", Fraction(1, 2)),
        ("7 - 2 - 1", 4),
        ("8 / 2 / 2", 2),
        ("2(1 + 2)^2", 18),
        ("7 % 4", 3),
        ("100ns + 1.5us", Fraction(16, 10**7)),
        ("1us / 100ns", 10),
        ("3 µs", Fraction(3, 10**6)),
        (".5 + 1.e1", Fraction(21, 2)),
        ("ceil(0.1 * 3 / 0.1)", 3),
        ("floor(-0.5) + abs(-3)", 2),
        ("min(3, 1, 2) + max(4, 6)", 7),
        ("sqrt(1/9)", Fraction(1, 3)),
        ("ceil(sqrt(2) * sqrt(2))", 2),
        ("ceil(log2(2^29)) + log10(1000) + 8^(1/3)", 34),
        ("floor(1000 log(10)) + floor(100 exp(1))", 2302 + 271),
        ("table(25, 23: 200, 25: 280)", 280),
        ("interpolate(24.5, 25: 280, 23: 200)", 260),
    ],
)
def test_an_expression_has_its_exact_value(expression, value):
    assert ftqpc.build(f"param x = {expression}; program {{ }}").params["x"] == value


@pytest.mark.parametrize(
    "expression",
    ["2^2^2^2^2^2", "10^400", "0.1^1000", "exp(1e9)", "1e999999999", "0^-1", "log(0)", "(-8)^0.5"],
)
def test_a_runaway_or_undefined_expression_is_refused(expression):
    assert [each.location.line for each in errors(f"\nparam x = {expression};")] == [2]


def test_params_feed_schemes_sizes_and_each_other():
    declarations = "param d = 3; param n = d - 1; qecc sized = code(1, d, 1e-9);"
    source = program("logical q[n] := new sized { repeat n { X[q[n - 1]] } }", declarations)
    for d in (3, 7):
        estimate = ftqpc.analyse(source, params={"d": d})
        assert (estimate.data_qubits, estimate.time_cycles) == ((d - 1) * d * d, (d - 1) * d)


def test_a_param_that_might_be_the_codes_own_figure_is_refused():
    scheme = "param d = 3; qecc odd = patch with { [[n,k,d]]: [d^2, 1, 5] };"
    assert [each.code for each in errors(PRELUDE + scheme)] == ["E202"]
    assert not errors(PRELUDE + scheme, params={"d": 5})


def test_includes_are_relative_and_read_once(tmp_path):
    (tmp_path / "parts").mkdir()
    (tmp_path / "parts" / "base.ft").write_text(PRELUDE + "param copies = 1;")
    (tmp_path / "parts" / "more.ftqp").write_text('include "base.ft"; def f(q) { X[q] }')
    main = tmp_path / "main.ftqp"
    main.write_text(
        'include "parts/more.ftqp"; include "parts/../parts/base.ft"; param copies = 3;'
        "program { logical q := new patch { repeat copies { call f(q) } } }"
    )
    circuit = ftqpc.build(main)
    assert circuit.files == ("main.ftqp", "parts/more.ftqp")
    assert ftqpc.analyse(circuit).time_cycles == 15


def test_a_library_passes_check():
    assert ftqpc.check(PRELUDE) == ()


def test_a_program_that_is_read_once_follows_every_param():
    declarations = "param k = 2; param copies = 1; param at = 1; qecc s = code(k, 5, 1e-9);"
    source = program("logical q := new s { repeat copies { X[q[at]] } }", declarations)
    opened = open_program(source)
    for params in ({}, {"k": 3}, {"k": 3, "copies": 4}, {"k": 1, "at": 0}, {}):
        assert opened.circuit(params) == ftqpc.build(source, params=params)
    with pytest.raises(ftqpc.FtqpcError, match="out of range"):
        opened.circuit({"k": 1})


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (program(BLOCKS.format("H[q[2]] parallel for i in 0..2 { H[q[i]] }")), "needs a `;`"),
        (program(BLOCKS.format("M(Z)[q[0]]")), "bit m := M("),
        (program("skip", "param us = 2;"), "unit of time"),
    ],
)
def test_a_slip_that_would_change_the_figures_is_refused(source, cause):
    assert [cause in str(each) for each in errors(source)] == [True]


def test_params_are_numbers_of_any_kind_by_name():
    source = "param x = 1; program { }"
    for value in (0.1, "1/10", "100ms", Fraction(1, 10), Decimal("0.1")):
        assert ftqpc.build(source, params={"x": value}).params["x"] == Fraction(1, 10)
    for params in ({"x": float("nan")}, {"x": None}, {1: 2}, "x=3"):
        assert [each.code for each in errors(source, params=params)] == ["E005"]


def test_retry_may_stand_in_an_unrolled_loop_and_in_allocation_braces():
    def factory(checks):
        body = f"prepare(out); logical c[2] := new like out {{ {checks} }}"
        return program("logical q := new patch { call f(q) }", f"factory f(out) {{ {body} }}")

    looped = ftqpc.analyse(factory("for i in 0..2 { retry if M(Z)[c[i]] }"))
    written = ftqpc.analyse(factory("retry if M(Z)[c[0]]; retry if M(Z)[c[1]]"))
    assert looped == written
    assert 0 < 1 - looped.factories[0].acceptance < 1e-6
    assert [each.code for each in errors(factory("repeat 2 { retry if M(Z)[c[0]] }"))] == ["E210"]


def test_verify_finds_a_library_file_by_name():
    assert ftqpc.verify("gadgets.ftqp", "cnot", "CX").passed
    assert not ftqpc.verify("gadgets.ftqp", "cnot", "CZ").passed
