"""The commands `check`, `build` and `analyse`, as a user runs them."""

import json
import os
import pty
import subprocess
import sys

import pytest

import ftqpc
from support.programs import EXAMPLES, ROOT, invoke, program, run
from tools.benchmarks import programs

CNOT = EXAMPLES / "cnot.ftqp"


def test_build_then_analyse_needs_no_source(tmp_path):
    source = tmp_path / "bell.ftqp"
    source.write_text(CNOT.read_text())
    assert run("build", source, "--set", "d=9").returncode == 0
    source.unlink()
    done = run("analyze", tmp_path / "bell.circ", "--json")
    assert json.loads(done.stdout) == ftqpc.analyse(CNOT, params={"d": 9}).to_dict()


def test_the_report_is_in_human_units_and_says_what_to_trust():
    status, report, _ = invoke("analyse", EXAMPLES / "t_injected.ftqp")
    assert status == 0
    for part in ("3.191 ms (2,247 cycles)", "4,453", "5.223%", "Trust `failure probability`"):
        assert part in report


def test_set_on_a_circuit_says_to_rebuild(tmp_path):
    invoke("build", CNOT, "-o", tmp_path / "bell.circ")
    status, _, message = invoke("analyse", tmp_path / "bell.circ", "--set", "d=5")
    assert status == 1
    assert "rebuild" in message


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["analyse", "missing.ftqp"], 1),
        (["analyse", "."], 1),
        (["analyse", CNOT, "--set", "d=five"], 1),
        (["analyse", CNOT, "--set", "d=2.5"], 1),
        (["build", CNOT, "-o", CNOT], 1),
        (["analyse", CNOT, "--annotate", CNOT], 1),
        (["analyse", CNOT, "--set", "d"], 2),
        (["analyse", CNOT, "--no-such-flag"], 2),
        (["analyse"], 2),
        (["frobnicate"], 2),
    ],
)
def test_a_bad_request_has_its_status_and_no_result(arguments, expected):
    status, output, message = invoke(*arguments)
    assert (status, output) == (expected, "")
    assert "rror" in message


def test_a_failed_build_leaves_the_output_as_it_was(tmp_path):
    (tmp_path / "bad.ftqp").write_text(program("X[nothing]"))
    (tmp_path / "bad.circ").write_text("old")
    assert invoke("build", tmp_path / "bad.ftqp")[0] == 1
    assert (tmp_path / "bad.circ").read_text() == "old"


def test_an_annotated_circuit_reads_back(tmp_path):
    _, first, _ = invoke("analyse", CNOT, "--json", "--annotate", tmp_path / "noted.circ")
    assert "# start=" in (tmp_path / "noted.circ").read_text()
    assert invoke("analyse", tmp_path / "noted.circ", "--json")[1] == first


def test_the_steps_of_a_trace_add_up():
    source = program("logical q[2] := new patch { call cnot(q[0], q[1]); H[q[1]] }")
    rows = [row for row in ftqpc.trace(source) if not row.text.startswith(("call", "if"))]
    estimate = ftqpc.analyse(source)
    assert sum(row.duration_seconds for row in rows) == pytest.approx(estimate.time_seconds)
    assert sum(row.error for row in rows) == pytest.approx(estimate.failure_probability, rel=1e-5)
    assert max(row.qubits for row in rows) == estimate.qubits


def test_an_endless_trace_streams_and_stops_at_a_closed_pipe(tmp_path):
    (tmp_path / "deep.ftqp").write_text("".join(programs.doubling(60)))
    command = [sys.executable, "-m", "ftqpc", "analyse", tmp_path / "deep.ftqp", "--trace"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, cwd=ROOT
    ) as process:
        assert all(process.stdout.readline() for _ in range(200))
        process.stdout.close()
        assert b"Error" not in process.stderr.read()


def on_a_terminal(script, **environment):
    """What a script writes to standard error when that is a terminal."""
    primary, secondary = pty.openpty()
    env = {**os.environ, "TERM": "xterm", "NO_COLOR": "", **environment}
    with subprocess.Popen([sys.executable, "-c", script], stderr=secondary, cwd=ROOT, env=env):
        os.close(secondary)
        shown = b""
        try:
            while piece := os.read(primary, 4096):
                shown += piece
        except OSError:
            pass
    os.close(primary)
    return shown


def test_a_long_run_shows_progress_on_a_terminal(tmp_path):
    (tmp_path / "long.ftqp").write_text("".join(programs.flat(3000)))
    script = f"""
import sys
from ftqpc.cli import console, main
console._QUIET_SECONDS = 0
sys.argv = ["ftqpc", "build", {str(tmp_path / "long.ftqp")!r}]
main()"""
    assert b"reading" in on_a_terminal(script)


def test_colour_obeys_no_color_and_user_text_is_never_markup(tmp_path):
    (tmp_path / "[red]x.ftqp").write_text("program { X[q] } // \x1b[2J")
    arguments = ["ftqpc", "check", str(tmp_path / "[red]x.ftqp")]
    script = f"import sys; from ftqpc.cli import main; sys.argv = {arguments!r}; main()"
    coloured, plain = on_a_terminal(script), on_a_terminal(script, NO_COLOR="1")
    assert b"\x1b[1;31m" in coloured
    assert b"\x1b[2J" not in coloured
    assert b"\x1b" not in plain
    assert b"[red]x.ftqp:1:13" in plain


def test_an_included_file_is_never_overwritten(tmp_path):
    (tmp_path / "part.ftqp").write_text("param d = 3;")
    (tmp_path / "main.ftqp").write_text('include "part.ftqp"; program { }')
    assert invoke("build", tmp_path / "main.ftqp", "-o", tmp_path / "part.ftqp")[0] == 1
    assert (tmp_path / "part.ftqp").read_text() == "param d = 3;"
