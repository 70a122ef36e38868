"""Programs at each limit pass, and those past it get one diagnostic."""

import pytest

import ftqpc
from ftqpc.support import limits
from support.programs import errors, figures, program
from tools.benchmarks import limits as limits_check
from tools.benchmarks import programs


@pytest.mark.parametrize(
    "name", [name for name in limits_check.PAST if name not in limits_check.SLOW]
)
def test_past_a_limit_is_refused(name):
    assert [each.code for each in errors(limits_check.PAST[name]())] == ["E004"]


@pytest.mark.parametrize(
    ("opening", "closing"),
    [
        ("if M(Z)[q]; then ", ""),
        ("if M(Z)[q]; then skip else ", ""),
        ("skip || (", ")"),
        ("repeat 1 { ", " }"),
    ],
)
def test_nesting_near_the_limit_goes_through_every_stage(opening, closing):
    depth = limits.NESTING - 5
    circuit = ftqpc.build(
        program(f"logical q := new patch {{ {opening * depth}X[q]{closing * depth} }}")
    )
    estimate = ftqpc.analyse(circuit, breakdown=True)
    assert figures(ftqpc.analyse(ftqpc.circuit_text(circuit, annotate=True))) == figures(estimate)
    assert estimate.time_cycles == 5 + 30 * depth * opening.startswith("if")
    assert any(row.text == "X[q]" for row in ftqpc.trace(circuit))


def test_a_deep_chain_of_calls_goes_through_every_stage():
    circuit = ftqpc.build("".join(programs.call_chain(2000)))
    flat = ftqpc.build(ftqpc.circuit_text(circuit), flat=True)
    assert ftqpc.analyse(flat).time_seconds == ftqpc.analyse(circuit, breakdown=True).time_seconds
    assert max(row.depth for row in ftqpc.trace(circuit)) > 2000


def test_includes_past_the_limit_are_refused(tmp_path):
    for number in range(limits.INCLUDE_DEPTH + 2):
        (tmp_path / f"{number}.ftqp").write_text(f'include "{number + 1}.ftqp";')
    (tmp_path / f"{limits.INCLUDE_DEPTH + 2}.ftqp").write_text("")
    assert [each.code for each in errors(tmp_path / "0.ftqp")] == ["E004"]
    assert not errors(tmp_path / "2.ftqp")
