"""Targets, schedules and sweeps."""

import math
import pickle
import random

import pytest

import ftqpc
from ftqpc.api.qasm import import_qasm
from ftqpc.driver.formats import Qasm
from ftqpc.driver.program import open_program
from ftqpc.driver.target import BUILT_IN_TARGETS
from ftqpc.frontends.qasm.reader import Reader
from support.programs import EXAMPLES, close, figures
from support.qasm import SMALL, V2, V3, assert_same_unitary, refusal, small
from tools.benchmarks import qasm_circuits
from tools.reproductions.qasm_counts import load
from tools.reproductions.qre_comparison import CIRCUITS

ADDER = EXAMPLES / "two_bit_adder.qasm"


@pytest.mark.parametrize("target", BUILT_IN_TARGETS)
def test_the_imported_source_has_the_same_figures(target):
    program, params = Qasm(ADDER, target=target, schedule="parallel"), {"p": 1e-4}
    direct, imported = ftqpc.analyse(program, params=params), import_qasm(program, params=params)
    assert figures(ftqpc.analyse(imported)) == close(figures(direct))
    assert direct.failure_probability < 1e-3


@pytest.mark.parametrize(
    ("name", "t", "cx"), [("qft", 9 * 199, 2 * 199 + 300), ("bv", 0, 100), ("adder", 4950, 1585)]
)
def test_the_calibration_gives_the_papers_formulas(name, t, cx):
    def patches(k):
        return 2 * k + math.ceil(math.sqrt(8 * k)) + 1

    estimate = ftqpc.analyse(Qasm(qasm_circuits.file_of(200, CIRCUITS[name](200)), target="qre"))
    assert (estimate.logical.t, estimate.logical.cx) == (t, cx)
    assert estimate.time_seconds == close(21e-6 * t + 176.4e-6 * cx)
    assert estimate.qubits == 441 * patches(200) + 440 * patches(201) + (9700 if t else 63)


@pytest.mark.parametrize(
    ("p", "levels", "scheme"),
    [(1e-3, 1, "15to1_e3"), (1e-4, 1, "15to1_e4"), (2e-4, 2, "225to1_e3"), (1e-5, 2, "225to1_e4")],
)
def test_the_default_target_has_the_librarys_factories(p, levels, scheme):
    source = 'include "magic.ftqp";'
    source += f"program {{ logical q := new surface_{scheme}(gate_ns, 25); T[q]; release(q) }}"
    expected = ftqpc.analyse(source, params={"physical_error": p})
    found = ftqpc.analyse(f"{V3}qubit q; t q;", params={"p": p, "factory_levels": levels})
    assert figures(found) == close(figures(expected))


def test_bicycle_blocks_hold_twelve_qubits_across_registers():
    estimate = ftqpc.analyse(Qasm(f"{V2}qreg a[13]; qreg b[11]; cx a[0], b[10];", target="bicycle"))
    assert (estimate.data_qubits, len(estimate.blocks)) == (2 * 288, 2)


def test_a_users_target_is_written_into_the_imported_file(tmp_path):
    (tmp_path / "base.ftqp").write_text(SMALL)
    own = 'include "base.ftqp"; param k = 2; def gate_magic(a, b) { repeat 7 { X[a] } }'
    (tmp_path / "mine.ftqp").write_text(own + "def gate_swap(a, b) { H[a] }")
    text = f"{V2}opaque magic(x) a, b; qreg q[3]; magic(1) q[0], q[2]; swap q[0], q[1];"
    program = Qasm(text, target=tmp_path / "mine.ftqp")
    direct, imported = ftqpc.analyse(program), import_qasm(program, params={"accuracy": 0.01})
    for path in tmp_path.iterdir():
        path.unlink()
    assert (direct.time_seconds, direct.data_qubits, direct.logical.cx) == (8, 40, 3)
    assert figures(ftqpc.analyse(imported)) == close(figures(direct))
    assert ftqpc.analyse(imported).params == {"k": 2, "accuracy": 0.01}


def test_a_built_in_target_can_be_varied():
    program = Qasm(ADDER, target='include "targets/surface.ftqp"; param d = 9;')
    varied, expected = ftqpc.analyse(program), ftqpc.analyse(ADDER, params={"d": 9})
    assert figures(varied) == figures(expected)
    assert varied.assumptions[1:] == expected.assumptions[1:]
    assert figures(ftqpc.analyse(import_qasm(program))) == close(figures(expected))


@pytest.mark.parametrize(
    ("target", "words"),
    [
        ("surfce", "did you mean `surface`"),
        (SMALL.replace("gate_s(", "other("), "def gate_s(a)"),
        (SMALL.replace("gate_s(q)", "gate_s(q, r)"), "acts on 1 qubit"),
        (SMALL.replace("data_block", "patch"), "`data_block`"),
        (SMALL + "program { }", "no program of its own"),
    ],
    ids=range(5),
)
def test_a_bad_target(target, words):
    (found,) = ftqpc.check(Qasm(f"{V2}qreg q[1]; sdg q;", target=target))
    assert found.code == "E703"
    assert words in str(found)


@pytest.mark.parametrize(
    ("body", "options", "params", "seconds", "factories"),
    [
        ("t q;", {}, {}, 1, 6),
        ("t q;", {"max_parallel_t": 4}, {}, 2, 4),
        ("t q; h q;", {"max_parallel_t": 1}, {}, 7, 1),
        ("t q;", {}, {"k": 3}, 3, 2),
        ("t q[0]; barrier q[0], q[1]; t q[1]; t q[2];", {}, {}, 2, 2),
        ("t q[0]; barrier; t q[1];", {}, {}, 2, 1),
        ("for int i in [0:5] rz(0.1) q[i];", {"max_parallel_t": 2}, {}, 3, 2),
        ("gate g a, b { t a; t b; } g q[0:2], q[3:5];", {"max_parallel_t": 5}, {}, 2, 4),
        ("gate g a, b { t a; t b; } g q[0:2], q[3:5];", {"max_parallel_t": 1}, {}, 6, 1),
        ("bit c = measure q[0]; if (c) t q[1]; if (c) t q[2];", {}, {}, 3, 2),
    ],
)
def test_the_parallel_schedule_trades_qubits_for_time(body, options, params, seconds, factories):
    program = small(f"{V3}qubit[6] q; {body}", schedule="parallel", **options)
    estimate = ftqpc.analyse(program, params=params)
    assert (estimate.time_seconds, estimate.qubits) == (seconds, 60 + 100 * factories)


def test_no_schedule_changes_the_unitary_or_passes_the_cap():
    for seed in range(4):
        text, most = qasm_circuits.file_of(4, qasm_circuits.clifford_t(60, 4, seed)), seed % 2 + 1
        program = small(text, schedule="parallel", max_parallel_t=most)
        assert_same_unitary(program, load(text), params={"k": random.Random(seed).choice([1, 2])})
        parallel, sequential = ftqpc.analyse(program), ftqpc.analyse(small(text))
        assert parallel.time_seconds < sequential.time_seconds
        assert parallel.qubits < 100 * (most + 1)


def test_one_reading_serves_every_setting(monkeypatch):
    given = pickle.loads(pickle.dumps(small(ADDER)))
    expected = [ftqpc.build(given, params={"k": k}) for k in (1, 3)]
    program = open_program(given)
    monkeypatch.delattr(Reader, "read")
    assert [program.circuit({"k": k}) for k in (1, 3)] == expected
    assert (program.param_names, program.defaults()["k"]) == (("k", "accuracy"), 1)


def test_bad_options():
    for options in ({"schedule": "fast"}, {"max_parallel_t": 2}, {"max_parallel_t": 0}):
        with pytest.raises(ftqpc.FtqpcError, match="E005"):
            Qasm(ADDER, **options)
    assert "not OpenQASM" in refusal(EXAMPLES / "cnot.ftqp").message
    assert ftqpc.check(small(ADDER), params={"accuracy": 2})[0].code == "E005"
