"""Printed source IR is the same program."""

import pytest

import ftqpc
from ftqpc.backends.ftqp.printer import source_text
from ftqpc.driver import pipeline
from ftqpc.frontends.ftqp.reader import parse_file
from ftqpc.ir import source as ir
from ftqpc.support.diagnostics import Report
from ftqpc.support.spans import Source
from support.programs import EXAMPLES, close, figures
from support.qasm import small
from support.random_programs import BEYOND, random_program


def reprinted(text):
    """The random programs declare their schemes before their first def."""
    bodies = [
        d for d in parse_file(Source(text), Report()) if isinstance(d, ir.Definition | ir.Main)
    ]
    start = min(text.rindex("\n", 0, each.name.span.start) for each in bodies)
    return text[:start] + "".join(source_text(bodies))


@pytest.mark.parametrize("seed", range(12))
def test_a_printed_program_has_the_same_figures(seed):
    text = random_program(seed, BEYOND, 10, depth=2).source
    assert reprinted(text) != text
    assert figures(ftqpc.analyse(reprinted(text))) == close(figures(ftqpc.analyse(text)))


def test_import_prints_the_program_that_mapping_gives():
    dumps, program = {}, small(EXAMPLES / "two_bit_adder.qasm", schedule="parallel")
    token = pipeline._listener.set(lambda name, text: dumps.update({name: "".join(text())}))
    try:
        imported = ftqpc.import_qasm(program)
    finally:
        pipeline._listener.reset(token)
    assert list(dumps)[:4] == ["read", "decompose", "schedule", "map"]
    assert "layer {" in dumps["schedule"] and "layer {" not in dumps["decompose"]
    lines = [line.partition("  // ")[0] for line in imported.splitlines()]
    assert "\n".join([*lines, ""]).endswith(dumps["map"])
