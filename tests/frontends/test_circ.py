"""The .circ format: what it spells out, and what it refuses."""

import re
import shutil

import pytest

import ftqpc
from support.programs import EXAMPLES, errors, program
from tools.benchmarks import programs

SOURCE = program(
    """logical q[2] := new patch; logical b := new quad;
    prepare(q[0]) || { prepare(q[1]); H[q[1]] }
    repeat 3 { call cnot(q[0], q[1]) }
    if M(ZZ)[q[1], b[3]]; then CX[b[0], b[1]] else H[b[2]];
    release(q, b)"""
)
TEXT = ftqpc.circuit_text(ftqpc.build(SOURCE))


def test_what_the_source_leaves_implicit_is_spelled_out():
    assert "gate H $q[1] | extract others" in TEXT
    assert "extract 5e-6\n" in TEXT
    assert "wait 4e-5 decoding ~1 | extract all" in TEXT
    assert "repeat 3 on $q[0] $q[1] {" in TEXT


def test_flat_has_no_calls_or_repeats():
    flat = ftqpc.circuit_text(ftqpc.build(SOURCE, flat=True))
    assert not re.search(r"\b(call|repeat|subcircuit)\b", flat)
    assert flat.count("joint XX") == 3


def test_the_same_source_gives_the_same_bytes_in_any_folder(tmp_path):
    shutil.copytree(EXAMPLES, tmp_path / "elsewhere")
    here, there = (
        ftqpc.build(each / "t_injected.ftqp") for each in (EXAMPLES, tmp_path / "elsewhere")
    )
    assert ftqpc.circuit_text(here) == ftqpc.circuit_text(there)


def test_annotations_give_each_instruction_its_figures():
    text = ftqpc.circuit_text(ftqpc.build(SOURCE), annotate=True)
    (line,) = [each for each in text.splitlines() if "gate H $q[1]" in each]
    assert line.endswith(f"# start=5e-06 duration=5e-06 qubits={2 * 49 + 196} error=5e-09")


def test_a_file_cut_short_anywhere_is_refused():
    for length in range(len("ftqpc-circuit\n"), len(TEXT) - 1, 7):
        assert [each.code for each in errors(TEXT[:length] + "\n")] == ["E501"], length


def test_a_file_without_any_one_line_is_refused():
    lines = TEXT.splitlines(keepends=True)
    for index, line in enumerate(lines):
        assert not line.strip() or errors("".join(lines[:index] + lines[index + 1 :])), line


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("gate H $q[1]", "gate T $q[1]", "no primitive"),
        ("gate H $q[1]", "gate H $q[2]", "not a live block"),
        ("gate H $q[1]", "gate H $q[0]", "not a live block"),
        ("gate H $b.2", "gate H $b", "not a single qubit"),
        ("gate CX $b.0 $b.1", "gate CX $b.0 $b.0", "twice"),
        ("call cnot $q[0] $q[1]", "call cnot $q[0]", "do not fit"),
        ("call cnot $q[0]", "call other $q[0]", "no subcircuit"),
        ("wait 4e-5 decoding ~1", "wait 1e-5 decoding ~1", "does not agree"),
        ("joint ZZ $q[1]", "joint ZI $q[1]", "one of X, Y and Z"),
        ("repeat 3 on", "repeat -3 on", "whole number"),
        ("error=1e-09", "error=2", "out of range"),
        ("error=1e-09", "error=nan", "not a number"),
        ("release $q", "release $r", "no live"),
        ("prepare $q[0]", "juggle $q[0]", "not an instruction"),
    ],
)
def test_an_edit_into_nonsense_is_refused_at_its_line(old, new, cause):
    (found,) = errors(TEXT.replace(old, new, 1))
    assert cause in found.message
    assert found.location.line == TEXT[: TEXT.index(old)].count("\n") + 1


def test_editing_a_scheme_does_not_leave_stale_waits():
    assert errors(TEXT.replace("decoding time=2e-5", "decoding time=3e-5"))
    assert errors(TEXT.replace("extract 5e-6", "extract 6e-6"))


@pytest.mark.parametrize(
    "new", ["gate X $q[999]", "gate T $q[1]", "gate X $q[1] $", "gate X $q[1] {"]
)
def test_damage_inside_a_long_run_is_refused_at_its_line(new):
    lines = ftqpc.circuit_text(ftqpc.build("".join(programs.flat(3000)))).splitlines()
    lines[1500] = f"  @9:9 {new} | extract others"
    assert [each.location.line for each in errors("\n".join(lines))] == [1501]


def test_an_odd_space_inside_a_long_run_changes_nothing():
    circuit = ftqpc.build("".join(programs.flat(3000)))
    assert ftqpc.build(ftqpc.circuit_text(circuit).replace("] $q[7]", "]\x85$q[7]")) == circuit
