"""`ftqpc explore`, as a user runs it."""

import csv
import io
import json
import os
import re
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import pytest

import ftqpc
from support.programs import EXAMPLES, invoke, run

INJECTED = EXAMPLES / "t_injected.ftqp"
FIRST_TABLE = ("--vary", "d=27:31:2", "--vary", "d_ancilla=27,29,31")
QASM = """OPENQASM 2.0;
include "qelib1.inc";
include "mine.inc";
qreg q[3]; creg c[3];
h q[0]; twice q[0], q[1]; ccx q[0], q[1], q[2];
measure q -> c;
"""


class Done(NamedTuple):
    exit_code: int
    stdout: str
    stderr: str


def explore(*arguments):
    return Done(*invoke("explore", *arguments))


@pytest.fixture
def circuit(tmp_path):
    (tmp_path / "mine.inc").write_text("gate twice a, b { cx a, b; t b; cx a, b; }\n")
    (path := tmp_path / "circuit.qasm").write_text(QASM)
    return path


def test_the_front_and_the_best_point_in_an_ascii_locale():
    limits = ("--max-qubits", "5000", "--minimize", "scalar_error:q")
    done = run("explore", INJECTED, *FIRST_TABLE, *limits, env={"LC_ALL": "C", "PYTHONUTF8": "0"})
    assert (done.returncode, done.stderr) == (0, "") and done.stdout.isascii()
    rows = [line.split()[:4] for line in done.stdout.splitlines()]
    assert ["27", "27", "4,453", "3.191"] in rows and ["*", "29", "27", "4,789"] in rows
    assert "Best, minimising scalar_error:q: d=29, d_ancilla=27" in done.stdout


def test_json_csv_plot_and_page(tmp_path):
    outputs = {"--csv": "rows.csv", "--plot": "front.svg", "--html": "front.html"}
    flags = [part for flag, name in outputs.items() for part in (flag, tmp_path / name)]
    done = explore(INJECTED, *FIRST_TABLE, "--max-qubits", "5500", "--json", *flags)
    found = json.loads(done.stdout)
    assert found["best"]["params"] == {"d": 31, "d_ancilla": 29}
    assert found["best"] in found["pareto"] and len(found["points"]) == 9
    assert len((tmp_path / "rows.csv").read_text().splitlines()) == 10
    assert "<svg" in (tmp_path / "front.svg").read_text()
    assert "5,491" in (tmp_path / "front.html").read_text()


def test_a_program_from_standard_input_and_csv_to_standard_output():
    flags = ("--vary", "d=27,29", "--csv", "-", "--workers", "2")
    done = run("explore", "-", *flags, stdin=INJECTED.read_text(), cwd=EXAMPLES)
    assert [row["qubits"] for row in csv.DictReader(io.StringIO(done.stdout))] == ["4453", "5131"]


def test_nothing_fits():
    done = explore(INJECTED, *FIRST_TABLE, "--max-qubits", "4000", "--max-time", "1s")
    assert done.exit_code == 1
    assert "Nothing fits. The nearest point: d=27, d_ancilla=27" in done.stdout
    assert "4,453, 11.3% over --max-qubits 4,000" in done.stdout
    assert "The limit that binds is --max-qubits 4,000." in done.stdout


def test_invalid_points_are_reported_on_standard_error():
    done = explore(INJECTED, "--vary", "d=29:35:2")
    assert done.exit_code == 0 and "2 invalid" in done.stdout
    assert "invalid point d=33" in done.stderr and "likewise (d=35)" in done.stderr


def test_a_qasm_circuit_needs_only_an_error_limit(circuit):
    done = explore(circuit, "--max-error", "1e-3", "--json")
    best = json.loads(done.stdout)["best"]
    estimates = [ftqpc.analyse(circuit, params={"d": d}) for d in range(3, 41, 2)]
    assert best["qubits"] == min(e.qubits for e in estimates if e.failure_probability <= 1e-3)
    assert done.exit_code == 0 and best["params"]["d"] > 3


def test_a_second_factory_level_is_found_when_one_is_not_enough(circuit):
    """Its 8 T gates fail with 3.6e-7 after one level, whatever the distance."""
    best = json.loads(explore(circuit, "--max-error", "1e-7", "--json").stdout)["best"]
    assert best["params"]["factory_levels"] == 2
    done = explore(circuit, "--max-error", "1e-7", "--set", "factory_levels=1")
    assert done.exit_code == 1 and "varies only d, up to d=101" in done.stderr
    assert "3.600e-07, 3.6 times --max-error" in done.stdout
    # The floor is met long before the largest distance.
    assert int(re.search(r"nearest point: d=(\d+)", done.stdout)[1]) < 30


def test_import_flags_and_includes_reach_the_workers(circuit):
    given = ftqpc.Qasm(circuit, target="distillation", schedule="parallel")
    expected = ftqpc.explore(given, {"d": "9,11"})
    flags = ("--target", "distillation", "--schedule", "parallel", "--vary", "d=9,11", "--json")
    assert json.loads(explore(circuit, *flags).stdout) == expected.to_dict()

    class WithoutFiles(ThreadPoolExecutor):
        def submit(self, *arguments):
            for path in circuit.parent.iterdir():
                path.unlink()
            return super().submit(*arguments)

    with WithoutFiles(1) as executor:
        assert ftqpc.explore(given, {"d": "9,11"}, executor=executor) == expected


@pytest.mark.parametrize(
    "flags",
    [
        ("--vary", "d"),
        ("--vary", "d=31:23:2"),
        ("--vary", "d=23", "--vary", "d=25"),
        ("--vary", "d=23", "--set", "d=25"),
        ("--max-time", "soon"),
        ("--minimise", "cost"),
        ("--workers", "0"),
        ("--json", "--csv", "-"),
    ],
)
def test_wrong_usage(flags):
    done = explore(INJECTED, *flags)
    assert (done.exit_code, done.stdout) == (2, "") and done.stderr


@pytest.mark.parametrize(
    ("flag", "name", "reason"),
    [
        ("--csv", "missing/rows.csv", "its folder does not exist"),
        ("--html", ".", "it is a folder"),
        ("--plot", "front.bmp", "png"),
        ("--csv", "input.ftqp", "would overwrite the input"),
    ],
)
def test_a_bad_output_is_refused_before_the_sweep(tmp_path, flag, name, reason):
    (path := tmp_path / "input.ftqp").write_text("not a program")
    done = explore(path, flag, tmp_path / name)
    assert done.exit_code == 1 and reason in done.stderr


@pytest.mark.skipif(os.name != "posix", reason="sends signals")
@pytest.mark.parametrize(("name", "workers"), [("SIGINT", "2"), ("SIGTERM", "1")])
def test_a_signal_keeps_the_finished_rows(tmp_path, name, workers):
    path = tmp_path / "rows.csv"
    flags = ["--vary", "hadamards=1:500000", "--csv", path, "--json", "--workers", workers]
    with subprocess.Popen(
        [sys.executable, "-m", "ftqpc", "explore", INJECTED, *flags],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while not path.exists() and process.poll() is None:
            time.sleep(0.05)
        # A terminal signals the whole group, workers included.
        os.killpg(process.pid, getattr(signal, name))
        output, errors = process.communicate(timeout=120)
    found = json.loads(output)
    assert process.returncode == 130 and "interrupted" in errors and "Traceback" not in errors
    assert not found["complete"] and 0 < len(found["points"]) < 500_000
    assert len(path.read_text().splitlines()) == len(found["points"]) + 1
