"""Each bad program in diagnostics/ lies beside the message that it must give.

A first line such as `// ftqpc build --flat` names the command; the default is `check`.
"""

import re
from pathlib import Path

import pytest

from ftqpc.support.codes import Code
from support.programs import errors, invoke, program

FOLDER = Path(__file__).parent / "diagnostics"
CASES = sorted(path for path in FOLDER.glob("[EW]*") if path.suffix != ".txt")
# These need a missing package, or a failing cluster, and are tested with their commands.
NOT_FROM_A_PROGRAM = {Code.MISSING_EXTRA, Code.SWEEP_FAILED}


def message_of(case):
    command = re.match(rb"// ftqpc (.*)\n", case.read_bytes())
    name, *options = command[1].decode().split() if command else ["check"]
    status, _, message = invoke(name, case.name, *options)
    return status, message


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.stem)
def test_the_message_is_as_expected(case, monkeypatch):
    monkeypatch.chdir(FOLDER)
    status, message = message_of(case)
    assert message == case.with_suffix(".txt").read_text("utf-8")
    assert f"[{case.name[:4]}]" in message
    assert status == (case.name[0] == "E")


def test_every_code_has_a_case():
    assert {case.name[:4] for case in CASES} == set(Code) - NOT_FROM_A_PROGRAM


def test_one_run_reports_errors_of_every_pass():
    body = "logical q[2] := new patch; X[p]; T[q[0]]; H[q[0]] || X[q[0]]; X[q[5]]"
    found = errors(program(body, "qecc bad = patch with { pL: 2 };"))
    assert sorted(each.code for each in found) == ["E201", "E204", "E304", "E402", "E405", "E407"]


@pytest.mark.parametrize(
    ("bad", "code"),
    [
        ("H[q[250]];", "E402"),
        ("H[r[1]];", "E201"),
        ("H[X];", "E201"),
        ("T[q[1]];", "E405"),
        ("call cnot(q[3], q[3], q[4]);", "E207"),
        ("H[q[1]] || X[q[1]];", "E407"),
        ("XZ[q[7], q[7]];", "E403"),
        ("prepare(q[1]); prepare[q[1]];", "E405"),
        ("H[then];", "E101"),
        ("H[q[1]]];", "E101"),
    ],
)
def test_an_error_inside_a_long_run_is_located(bad, code):
    good = [f"H[q[{i % 250}]]; call cnot(q[{i % 250}], q[{(i + 1) % 250}]);" for i in range(600)]
    source = program("\n".join(["logical q[250] := new patch;", *good, bad, *good, "release(q)"]))
    line = source.splitlines().index(bad) + 1
    assert [(each.code, each.location.line) for each in errors(source)] == [(code, line)]


def test_a_flood_of_errors_stops_at_the_limit():
    found = errors(program("logical q := new patch;\n" + "T[q];\n" * 5000 + "release(q)"))
    assert len(found) <= 1002
    assert "stopped here" in found[-1].message
