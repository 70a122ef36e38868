"""The scanner's rows and the bulk kernels, held to the parser and the interpreter."""

import random
import re

import pytest

import ftqpc
from ftqpc.api.qasm import import_qasm
from ftqpc.backends.logical import logical_text
from ftqpc.driver.translation import Translation
from ftqpc.frontends import scanner
from ftqpc.frontends.qasm import rows
from ftqpc.frontends.qasm.reader import Reader
from ftqpc.frontends.qasm.syntax import Text
from ftqpc.ir import body
from ftqpc.passes.logical import decomposition
from ftqpc.support import budget
from ftqpc.support.spans import Source
from support.programs import close, figures
from support.qasm import V2, V3, counts, refusal, small
from tools.benchmarks import qasm_circuits

PRELUDE = f"""qreg q[5]; qreg r[5]; creg c[5]; creg d[1];
gate g(a) x, y {{ rz(a / 2) x; cx x, y; ry(-a) y; }}
gate long(tau) x, y {{ {"h x; cx y,x; rx(0.3) y; " * 50} rx(tau) x; barrier x; g(pi) y, x; }}
"""
COMMON = [
    *["h {a};", "cx {a}, {b};", "rz({n}) {a};", "u3({n},{n},pi*{n})\n{a};", "g({n}) {a},{b};"] * 8,
    *["rx({i}*pi/4){a};", "p({i}/4*pi) {a};", "cp(-pi/{i}) {a},{b};", "rz(cos({n})) {a};"] * 4,
    *["reset {a};", "t q; // ; {{", "/* h q; */", "", "mcx {a},{b};", "x q [ 1 ] ;"],
    *["barrier {a},{b};"],
]
RARE = [
    "measure {a} -> c[1]; measure {b}->d;",
    "if (c == 2) rz({n}) {a}; if (c == 8) t {b};",
    "if(d==1) cx {a},{b}; if (d == 0) t q; if (d == 2) x {a};",
    "if (d == 1) measure {a} -> c[1]; if (c == 3) measure {b} -> d;",
    "barrier {a}, {b}; barrier q; long({n}) {a}, {b};",
]
RARE_IN_3 = [
    "v = {n}; rz(v) {a};",
    "rz(v) {a}; inv @ long({n}) {a}, {b};",
    "if (c[1]) x {a}; else t {b};",
    "c[2] = measure {a}; if (!c[2]) {{\n  x {a};\n  s {b};\n}}\nelse {{ }} if (v < 1) h {a};",
    "if (c[1]) {{ x {a}; c[3] = measure {a}; }} else {{ measure {b}; c[3] = measure {a}; }}",
    "if (v < 1) c[4] = measure {a}; if (c[3] ^ c[4]) {{ d = measure {b}; t {b}; }}",
    "if (d) c[0] = measure {a}; else if (c[0]) h {b};",
    "for int i in {{1, 2}} {{ h {a}; t {b}; x {a}; }} s {a}; for int i in {{1, 3}} h q[i];",
    "ry({n}*v) {a}; ry(v*{n}) {a}; ry(v*v) {a}; " * 14 + "h {a}; " * 100,
    "ctrl @ pow({i}) @ t {a}, {b};",
]


def mixed(seed, header, share):
    draw, lines = random.Random(seed), []
    exact = ["0.785398", "1.5707963267948966", "0", "3.141592653589793", "2", "1e-13"]
    exact += [".78539816", "7.85398e-1", "0.7853_98", "1.", "0.12345e-200", "0." + "3" * 40]
    rare = RARE + RARE_IN_3 * (header == V3)
    for _ in range(700 if share < 0.1 else 150):
        line = draw.choice(rare if draw.random() < share else COMMON)
        while "{n}" in line:
            number = draw.choice(exact) if draw.random() < 0.4 else str(draw.random())
            line = line.replace("{n}", number, 1)
        a, b = draw.sample([f"{name}[{at}]" for name in "qr" for at in range(5)], 2)
        lines.append(line.format(a=a, b=b, i=draw.randint(1, 40)))
    return header + PRELUDE + "float v = 0;\n" * (header == V3) + "\n".join(lines)


def built(text, plain):
    return Translation(Source(text), small(text), plain=plain).circuit({})


def read(text, plain):
    """Every op with its angles and operands, and the position of each outermost step."""
    circuit = Reader(Source(text), plain=plain).read()
    return logical_text(circuit), [step.position for step in circuit.body], circuit.outcome_names


@pytest.fixture
def parsed(monkeypatch):
    texts, parse = [], Text.parse
    monkeypatch.setattr(Text, "parse", lambda *given: texts.append(given[1]) or parse(*given))
    return texts


@pytest.mark.parametrize("share", [0.005, 0.4])
@pytest.mark.parametrize(("seed", "header"), [(1, V2), (2, V3), (3, V3)], ids=["2", "3", "3 again"])
def test_both_paths_give_the_same_circuit(seed, header, share, monkeypatch):
    monkeypatch.setattr(scanner, "_SLAB", 9000)
    monkeypatch.setattr(scanner, "SHORTEST_BULK_TEXT", 10**6 * (seed % 2))
    monkeypatch.setattr(rows, "_PAGE", 7000)
    monkeypatch.setattr(rows, "_CHUNK", 10)
    text = mixed(seed, header, share)
    assert read(text, plain=False) == read(text, plain=True)
    fast, plain = built(text, plain=False), built(text, plain=True)
    assert (fast.logical, fast.warnings) == (plain.logical, plain.warnings)
    assert figures(ftqpc.analyse(import_qasm(small(text)))) == close(figures(ftqpc.analyse(plain)))


@pytest.mark.parametrize("target", ["surface", "qre"])
def test_the_kernels_and_the_batches_change_nothing(target, monkeypatch):
    program = ftqpc.Qasm(mixed(4, V3, 0.005).replace("/4*pi", "/4.0*pi"), target=target)
    in_bulk = import_qasm(program)
    monkeypatch.setattr(body, "SHORTEST_STRETCH", 10**9)
    monkeypatch.setattr(decomposition, "SMALLEST_BATCH", 10**9)
    assert import_qasm(program) == in_bulk


@pytest.mark.parametrize(
    "bad",
    [
        "rz(1/0) q[1];",
        "h q[9];",
        "cx q[1],q[1];",
        "cx q, q[1];",
        "rz(0.5) q[1],q[2];",
        "rz(0.5 q[1];",
        "h;",
        "h 0.12345;",
        "rz(1.23456.78901) q[0];",
        "measure q[7];",
        "measure q[1] -> c[2];",
        "measure q[1] -> c;",
        "if (e == 1) x q[0];",
        "if (c == 1) x q[5];",
        "else x q[0];",
        "gate g a, a { }",
        "gate g a { reset a; }",
        "gate g a { h q[0]; }",
        "gate g a { rz(t) a; }",
        "gate g(t) a { rz(1/t) a; } g(0) q[0];",
        "gate g a, b { " + "h a; " * 200 + "cx b, b; " + "h a; " * 200 + "}",
        "gate g(t) a { rz(t, t) a; }",
        "gate g(t) a { crz(t) a; }",
        "gate g(t) a { crz(t) a, a; }",
        "gate g(t) a { rz(t) b; }",
        "gate g(t) a { rz(t * a * u) a; }",
        "gate g(t) a { rw(t) a; }",
        "if (c == 1) measure q[0] -> c[2];",
        "gate g2 a { } gate g2 a { }",
    ],
    ids=lambda bad: bad[:30],
)
def test_both_paths_report_the_same_error(bad):
    lines = [f"rz(1/{n}) q[{n % 5}];" for n in range(1, 200)]
    text, found = qasm_circuits.file_of(5, ["creg c[2];", *lines, bad, *lines]), []
    for plain in (False, True):
        with pytest.raises(ftqpc.FtqpcError) as failure:
            built(text, plain)
        found.append(failure.value.diagnostics)
    assert found[0] == found[1]
    assert found[0][0].location.line == 204


def rotations(form, count=200):
    """Most of their angles are generic, and every seventh is an eighth of a turn."""
    angles = [0.785398 if n % 7 == 6 else n / 1000 + 0.0001 for n in range(count)]
    return "".join([form.format(angle) + "\n" for angle in angles])


def test_distinct_angles_make_few_ops():
    lines = rotations("rx({0}) q[0]; rx(k) q[1]; u3({0},k,1.5) q[1]; barrier q[0], q[1];")
    circuit = Reader(Source(f"{V3}qubit[2] q; float k = 0.3;\n{lines}")).read()
    assert len(circuit.body.distinct_ops()) < 10


@pytest.mark.parametrize("between", ["", "barrier q[0];"])
def test_a_table_of_angles_decomposes_as_its_members_do(between, monkeypatch):
    monkeypatch.setattr(decomposition, "_LARGEST_BATCH", 50)
    text = f"{V3}qubit[2] q;\n" + rotations("cp({}) q[0], q[1];" + between)
    found = [Translation(Source(text), small(text), plain=plain) for plain in (False, True)]
    assert logical_text(found[0].first) == logical_text(found[1].first)


def test_a_table_of_angles_is_refused_at_the_member_at_fault():
    form = "pow(pi ** 600) @ rz({}) q;"
    text = f"{V3}qubit q;\n{rotations(form)}{form.format(1000.5)}\n{rotations(form)}"
    assert refusal(text).location.line == 204


@pytest.mark.parametrize(
    ("lines", "names"),
    [
        ("rx(0.1) a; ry(0.1) a; rx(0.785398) a;", "rx rx_2 ry"),
        ("rx(0.1) a; ry(0.1) a; rx(k) a;", "rx ry rx_2"),
        ("rx(0.1) a; ry(3/2) a; rx(0.785398) a;", "rx rx_2 ry"),
        ("mcx a, b, c, d; ctrl @ gphase(0) a; ry(0.1) a;", "ry ctrl3_x identity"),
        ("rx(0.1) a; ry(0.1) a;" + " " * 2**20 + "h a; rx(0.785398) a;", "rx ry rx_2"),
    ],
    ids=["numbers", "a name", "a warning", "any operands", "a long file"],
)
def test_defs_are_listed_by_the_form_of_their_heads(lines, names):
    qubits = "qubit a; qubit b; qubit c; qubit d;"
    text = f"{V3}{qubits} float k = pi / 4;\n{lines}"
    routines = Translation(Source(text), small(text)).first.routines
    assert [name for name in routines if name in names.split()] == names.split()


def test_both_paths_open_a_gate_alike(parsed):
    lines = rotations("rz({0} * t) a; ctrl @ pow(u) @ rx(t - {0}) b, a; h a; ry(3 / 2 * u) b;", 20)
    text = f"{V3}qubit[2] q; gate g(t, u) a, b {{ {lines} }} gate rz(t) a {{ }}\n"
    text += "rx(1 / 2) q[0];" + rotations("g({}, 2) q[0], q[1];", 3)
    fast = Translation(Source(text), small(text))
    assert "".join(parsed).count(";") < 20
    plain = Translation(Source(text), small(text), plain=True)
    assert logical_text(fast.first) == logical_text(plain.first)
    assert fast.circuit({}).warnings == plain.circuit({}).warnings


def test_a_name_may_mean_one_thing_in_a_gate_and_another_outside():
    text = f"{V3}qubit q; float tau = pi / 4; gate g a {{ rz(tau) a; }} g q; rz(tau) q;"
    assert counts(text) == {"t": 1}
    assert counts(f"{V3}qubit q; rz(tau) q; gate g(tau) a {{ rz(tau) a; }} g(pi / 4) q;") == {
        "t": 1
    }


def test_an_unfinished_last_statement_is_not_lost():
    for ending in ("h q[0]", "1 }", "if (c == 1)", "gate g a {"):
        assert refusal(f"{V2}qreg q[1]; creg c[1]; h q[0]; {ending}").code == "E701"


def test_both_paths_number_hardware_qubits_alike():
    text = V3 + re.sub(r"q\[(\d+)\]", r"$\1", "\n".join(qasm_circuits.clifford_t(200, 9)))
    assert read(text, plain=False) == read(text, plain=True)


def test_the_parser_sees_little_of_a_long_file(parsed):
    lines = [*qasm_circuits.clifford_t(3000, 20), *qasm_circuits.distinct_angles(3000, 20)]
    lines += ["creg c[900];"] + [f"measure q[{n % 20}] -> c[{n}];" for n in range(900)]
    lines += qasm_circuits.in_gate_bodies(3000, 20, per_body=300)
    lines += qasm_circuits.with_conditions(3000, 20)
    Reader(Source(qasm_circuits.file_of(20, qasm_circuits.commented(lines)))).read()
    assert "".join(parsed).count(";") < 60


def test_nor_of_one_as_qiskit_writes_version_3(parsed):
    lines = "c[{0}] = measure q[0];\nif (c[{0}]) {{\n  x q;\n}} else {{\n  ctrl @ h q[0], r;\n}}\n"
    lines += "if (!c[{0}]) {{\n  c[{0}] = measure r;\n}}\n"
    text = "".join(map(lines.replace("x q;", "x q[0];").format, range(500)))
    Reader(Source(f"{V3}qubit[1] q; qubit r; bit[500] c;\n{text}")).read()
    assert "".join(parsed).count(";") < 10


def test_what_a_file_spells_out_is_not_expansion(monkeypatch):
    monkeypatch.setattr(budget, "EXPANSION", 100)
    flat = counts(qasm_circuits.file_of(9, qasm_circuits.clifford_t(3000, 9)))
    for per_body in (1, 50, 1000):
        lines = qasm_circuits.in_gate_bodies(3000, 9, per_body)
        assert counts(qasm_circuits.file_of(9, lines)) == flat
    calls = [f"g({n}) q[0];" for n in range(9)]
    again = qasm_circuits.file_of(1, [f"gate g(x) a {{ {'h a; ' * 300} rz(x) a; }}", *calls])
    assert "too many steps" in refusal(again).message
