"""The shape cache, held to the parser and the interpreter."""

import random
import re

import pytest

import ftqpc
from ftqpc.api.qasm import import_qasm
from ftqpc.driver.translation import Translation
from ftqpc.frontends.qasm import shapes
from ftqpc.frontends.qasm.syntax import Text
from ftqpc.passes.dynamic.expansion import flatten
from ftqpc.support.spans import Source
from support.programs import close, figures
from support.qasm import V2, V3, small
from tools.benchmarks import qasm_circuits

PRELUDE = "qreg q[5]; qreg r[5]; creg c[5];\ngate g(a) x, y { rz(a / 2) x; cx x, y; ry(-a) y; }\n"
COMMON = [
    *["h {a};", "cx {a}, {b};", "rz({n}) {a};", "u3({n},{n},pi*{n})\n{a};", "g({n}) {a},{b};"] * 8,
    *["rx({i}*pi/4){a};", "p({i}/4*pi) {a};", "cp(-pi/{i}) {a},{b};", "rz(cos({n})) {a};"] * 4,
    *["reset {a};", "barrier {a}, {b};", "t q; // ; {{", "/* h q; */", "", "mcx {a},{b};"],
]
RARE = ["measure {a} -> c[1]; measure {b} -> c[3];", "if (c == 2) rz({n}) {a}; if (c == 8) t {b};"]
RARE_IN_3 = [
    "v = {n}; rz(v) {a};",
    "rz(v) {a};",
    "if (c[1]) x {a}; else t {b};",
    "for int i in {{1, 2}} {{ h {a}; t {b}; x {a}; }} s {a};",
    "ctrl @ pow({i}) @ t {a}, {b};",
]


def mixed(seed, header):
    draw, lines = random.Random(seed), []
    exact = ["0.785398", "1.5707963267948966", "0", "3.141592653589793", "2", "1e-13"]
    rare = RARE + RARE_IN_3 * (header == V3)
    for _ in range(700):
        line = draw.choice(rare if draw.random() < 0.012 else COMMON)
        while "{n}" in line:
            number = draw.choice(exact) if draw.random() < 0.4 else str(draw.random())
            line = line.replace("{n}", number, 1)
        a, b = draw.sample([f"{name}[{at}]" for name in "qr" for at in range(5)], 2)
        lines.append(line.format(a=a, b=b, i=draw.randint(1, 40)))
    return header + PRELUDE + "float v = 0;\n" * (header == V3) + "\n".join(lines)


def built(text, plain):
    return Translation(Source(text), small(text), plain=plain).circuit({})


def steps(circuit):
    """The primitives in order, and the position of each statement of the program."""
    gates = [
        (type(each), getattr(each, "name", ""), getattr(each, "qubits", ()))
        for each in flatten(circuit).body
    ]
    return gates, [each.position for each in circuit.body]


@pytest.mark.parametrize(("seed", "header"), [(1, V2), (2, V3), (3, V3)], ids=["2", "3", "3 again"])
def test_both_paths_give_the_same_circuit(seed, header, monkeypatch):
    monkeypatch.setattr(shapes, "_SLAB", 9000)
    monkeypatch.setattr(shapes, "_CHUNK", 10)
    text = mixed(seed, header)
    fast, plain = built(text, plain=False), built(text, plain=True)
    assert (fast.logical, fast.warnings) == (plain.logical, plain.warnings)
    assert steps(fast) == steps(plain)
    assert figures(ftqpc.analyse(import_qasm(small(text)))) == close(figures(ftqpc.analyse(fast)))


@pytest.mark.parametrize(
    "bad",
    [
        "rz(1/0) q[1];",
        "h q[9];",
        "cx q[1],q[1];",
        "rz(0.5) q[1],q[2];",
        "rz(0.5 q[1];",
        "h;",
        "measure q[7];",
    ],
)
def test_both_paths_report_the_same_error(bad):
    lines = [f"rz(1/{n}) q[{n % 5}];" for n in range(1, 59)] + ["measure q[1];"]
    text, found = qasm_circuits.file_of(5, [*lines, bad, *lines]), []
    for plain in (False, True):
        with pytest.raises(ftqpc.FtqpcError) as failure:
            built(text, plain)
        found.append(failure.value.diagnostics)
    assert found[0] == found[1]
    assert found[0][0].location.line == 63


def test_both_paths_number_hardware_qubits_alike():
    text = V3 + re.sub(r"q\[(\d+)\]", r"$\1", "\n".join(qasm_circuits.clifford_t(200, 9)))
    assert steps(built(text, plain=False))[0] == steps(built(text, plain=True))[0]


def test_the_parser_sees_little_of_a_long_file(monkeypatch):
    parsed, parse = [], Text.parse
    monkeypatch.setattr(Text, "parse", lambda *given: parsed.append(given[1]) or parse(*given))
    lines = [*qasm_circuits.clifford_t(3000, 20), *qasm_circuits.distinct_angles(3000, 20)]
    lines += ["creg c[900];"] + [f"measure q[{n % 20}] -> c[{n}];" for n in range(900)]
    built(qasm_circuits.file_of(20, qasm_circuits.commented(lines)), plain=False)
    assert "".join(parsed).count(";") < 40
