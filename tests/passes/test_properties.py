"""Random programs against the literal oracle, and each fast path against its plain twin."""

import math
import random

import attrs
import pytest

import ftqpc
from ftqpc.driver.program import open_program
from ftqpc.frontends.ftqp import reader as parsing
from ftqpc.ir import source as ir
from ftqpc.ir.body import Body, in_bulk
from ftqpc.passes.resources import masks, transfers
from ftqpc.support.diagnostics import Report
from ftqpc.support.spans import Source, Span
from support.programs import close, figures, program
from support.random_programs import BEYOND, CORE, SIMPLE, random_program


def without_fast_paths(monkeypatch):
    monkeypatch.setattr("ftqpc.frontends.ftqp.reader.SHORTEST_SCANNED_SOURCE", math.inf)
    monkeypatch.setattr("ftqpc.frontends.scanner.SHORTEST_BULK_TEXT", math.inf)
    monkeypatch.setattr("ftqpc.ir.body.SHORTEST_STRETCH", 10**9)


def has_stretch(circuit):
    return any(isinstance(part, Body) for part in in_bulk(circuit.body))


def check_against_oracle(generated):
    circuit = ftqpc.build(generated.source)
    estimate, expected = ftqpc.analyse(circuit, breakdown=True), generated.expected()
    assert estimate.time_seconds == float(expected.time)
    assert estimate.time_cycles == float(expected.time / expected.slowest_cycle)
    assert (estimate.qubits, estimate.data_qubits) == (expected.qubits, expected.data_qubits)
    assert estimate.failure_probability == close(expected.failure)
    found = [(block.name, block.error, block.scalar_error) for block in estimate.blocks]
    assert found == [(name, close(error), close(scalar)) for name, error, scalar in expected.blocks]
    check_breakdown(estimate)
    for each in (circuit, ftqpc.build(circuit, flat=True)):
        text = ftqpc.circuit_text(each)
        assert ftqpc.build(text) == each
        with pytest.MonkeyPatch.context() as patch:
            without_fast_paths(patch)
            assert ftqpc.build(text) == each
        assert figures(ftqpc.analyse(text)) == close(figures(estimate))
    assert ftqpc.build(ftqpc.circuit_text(circuit, annotate=True)) == circuit
    return circuit


def check_breakdown(estimate):
    parts, definitions = estimate.breakdown, estimate.breakdown.definitions
    weight = sum(attrs.astuple(parts.fault_weight))
    assert -math.expm1(-weight) == close(estimate.failure_probability)
    assert sum(row.own_fault_weight for row in definitions) == close(weight)
    assert sum(attrs.astuple(parts.time_seconds)) == close(estimate.time_seconds)
    assert sum(row.own_seconds for row in definitions) == close(estimate.time_seconds)
    assert sum(attrs.astuple(parts.peak)[1:]) == estimate.qubits
    assert min(attrs.astuple(parts.peak)[1:]) >= 0


@pytest.mark.parametrize("seed", range(120))
def test_core_programs_equal_the_oracle(seed):
    check_against_oracle(random_program(seed, CORE))


@pytest.mark.parametrize("seed", range(200))
def test_each_construct_costs_what_its_longhand_does(seed):
    check_against_oracle(random_program(seed, BEYOND))


@pytest.mark.parametrize("seed", range(60))
def test_wide_summaries_equal_the_oracle(seed, monkeypatch):
    if seed % 2:
        monkeypatch.setattr(masks, "WIDEST_BITS", 3)
        monkeypatch.setattr(masks, "_MOST_INTERVALS", 2)
        monkeypatch.setattr(masks, "_FEW_VALUES", 1)
        monkeypatch.setattr(masks, "_FRAGMENTED_WORK", 0)
    if seed % 3:
        monkeypatch.setattr(transfers, "NARROW", 0)
    check_against_oracle(random_program(seed, BEYOND, register=12, length=14, depth=2))


@pytest.mark.usefixtures("eager_fast_paths")
@pytest.mark.parametrize("seed", range(60))
def test_stretches_in_columns_equal_the_oracle(seed):
    kinds = SIMPLE if seed % 3 else [*BEYOND, *SIMPLE]
    circuit = check_against_oracle(
        random_program(seed, kinds, length=60 if seed % 3 else 15, depth=2)
    )
    assert not seed % 3 or has_stretch(circuit)


def comparable(node):
    """The IR as plain data. A statement's expressions may have the spans of another statement."""
    if isinstance(node, Span | ir.Origin):
        return None
    if isinstance(node, ir.Constant):
        return node.value
    if attrs.has(type(node)):
        return type(node), comparable(attrs.astuple(node, recurse=False))
    if isinstance(node, tuple | list | Body):
        return [comparable(item) for item in node]
    return node


@pytest.mark.usefixtures("eager_fast_paths")
@pytest.mark.parametrize("seed", range(45))
def test_the_fast_front_end_equals_plain_antlr(seed):
    source = Source(
        random_program(seed, [CORE, BEYOND, SIMPLE][seed % 3], length=20, depth=2).source
    )
    fast, plain = (parsing.parse_file(source, Report(), plain=each) for each in (False, True))
    assert comparable(fast) == comparable(plain)


@pytest.mark.usefixtures("eager_fast_paths")
@pytest.mark.parametrize("seed", range(40))
def test_a_retimed_circuit_equals_a_fresh_one(seed):
    source = random_program(seed, [BEYOND, SIMPLE][seed % 2], length=14, depth=2).source
    source = "param slow = 1;" + source.replace("tdec: ", "tdec: slow * ").replace(
        'time: "', 'time: "slow*t1 + '
    )
    opened = open_program(source)
    for slow in (1, 0, 7, 1):
        assert opened.circuit({"slow": slow}) == ftqpc.build(source, params={"slow": slow})


ROW_STYLES = [
    "H[ q[ {a} ] ];",
    "H[q[{a}]] parallel X[q[{b}]];",
    'if M("ZZ")[q[{a}], q[{b}]]; then X[q[{a}]];',
    "if M (Z) [q[{a}]] then {{ X[q[{b}]]; H[q[{a}]]; }}",
    "if M(Z)[q[{a}]]; skip; then X[q[{b}]] else Z[q[{b}]];",
    "if M(Z)[q[{a}]]; then {{ X[q[{b}]] }}; else {{ prepare(q[{b}]) }}",
    "if M(ZZ)[q[{a}], q[{b}]]; {{ if M(X)[q[{a}]]; then Z[q[{b}]] }} then X[q[{a}]];",
    "if M(Z)[q[{a}]];\nthen {{\n  X[q[{b}]];\n}}\nelse Z[q[{b}]];",
    "{{ H[q[{a}]]; }}\n|| X[q[{b}]];",
    "{{ H[q[{a}]] }}\nparallel X[q[{b}]];",
    "{{ H[q[{a}]]; X[q[{b}]] }}",
    "if M(Z)[q[{a}]];\nH[q[{b}]];\nX[q[{a}]];\nthen X[q[{b}]];\nelse skip;",
    'xor "5" into q[{a}:3]; skip;',
    "XI[q[{a}], q[{b}]];",
]


@pytest.mark.usefixtures("eager_fast_paths")
@pytest.mark.parametrize("styles", [*[[each] for each in ROW_STYLES], ROW_STYLES])
def test_each_way_to_write_a_row_reads_as_plain_antlr_does(styles, monkeypatch):
    rng = random.Random(1)
    rows = [
        rng.choice(styles).format(a=rng.randrange(5), b=rng.randrange(5, 12))
        for _ in range(20 + 4 * len(styles))
    ]
    source = Source(program("\n".join(["logical q[12] := new patch;", *rows, "release(q)"])))
    fast, plain = (parsing.parse_file(source, Report(), plain=each) for each in (False, True))
    assert comparable(fast) == comparable(plain)
    circuit = ftqpc.build(source.text)
    assert ftqpc.build(ftqpc.circuit_text(circuit)) == circuit
    without_fast_paths(monkeypatch)
    assert ftqpc.build(source.text) == circuit


@pytest.mark.usefixtures("eager_fast_paths")
@pytest.mark.parametrize("size", [97, 600, 2000])
def test_the_edges_of_slabs_change_nothing(size, monkeypatch):
    source = random_program(size, SIMPLE, length=150, depth=2).source
    whole = ftqpc.build(source)
    monkeypatch.setattr("ftqpc.frontends.scanner._SLAB", size)
    assert figures(ftqpc.analyse(source)) == close(figures(ftqpc.analyse(whole)))
    assert ftqpc.build(ftqpc.circuit_text(whole)) == whole


@pytest.mark.parametrize("seed", range(6))
def test_wide_calls_in_a_stretch_cost_what_their_flat_circuit_does(seed, eager_fast_paths):
    rng, names = random.Random(seed), [f"a{i}" for i in range(10)]

    def gates():
        kinds = ["H[{}]", "call cnot({}, {})", "prepare({})"][: 2 + seed % 2]
        return ";".join(rng.choice(kinds).format(*rng.sample(names, 2)) for _ in range(8))

    declarations = "".join(f"def f{n}({', '.join(names)}) {{ {gates()} }}" for n in range(4))
    orders = [rng.choice([range(10), rng.sample(range(14), 10)]) for _ in range(7)]
    calls = [f"call f{rng.randrange(4)}({', '.join(f'q[{i}]' for i in o)})" for o in orders]
    body = ";".join(["logical q[14] := new patch", *calls, "release(q)"])
    circuit = ftqpc.build(program(body, declarations))
    flat = ftqpc.build(circuit, flat=True)
    assert has_stretch(circuit)
    assert figures(ftqpc.analyse(circuit)) == close(figures(ftqpc.analyse(flat)))


@pytest.mark.parametrize(
    "statements",
    [
        "repeat \uff13 { H[q[0]] }",
        "logical \u1369 := new patch; H[\u1369]; release(\u1369)",
        "X[q[\u0663]]",
        "{ H[q[2]] } parallel parallel for i in 0..2 { H[q[i]] }",
    ],
)
def test_odd_spellings_mean_the_same_in_a_long_file(statements):
    source = program(f"logical q[4] := new patch; {statements}; release(q)", "param \uff13 = 1000;")

    def outcome(text):
        return [str(each) for each in ftqpc.check(text)] or figures(ftqpc.analyse(text))

    assert outcome(source + "\n//" + "." * parsing.SHORTEST_SCANNED_SOURCE) == outcome(source)
