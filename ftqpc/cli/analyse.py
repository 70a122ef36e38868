"""`ftqpc analyse`."""

from pathlib import Path
from typing import Annotated

import typer
from attrs import evolve

import ftqpc
from ftqpc.backends.report import report_text
from ftqpc.backends.trace import trace_lines
from ftqpc.cli.console import show, show_diagnostics, show_json, show_note
from ftqpc.cli.options import AsJson, File, Input, Settings, output_for, params_of, takes_program
from ftqpc.support.files import write_output


@takes_program
def analyse(
    file: File,
    as_json: AsJson = False,
    trace: Annotated[
        bool, typer.Option("--trace", help="First print a row for each step.")
    ] = False,
    breakdown: Annotated[
        bool, typer.Option("--breakdown", help="Show where time, faults and qubits go.")
    ] = False,
    annotate: Annotated[
        Path | None,
        typer.Option(metavar="OUT.circ", help="Write the circuit with each instruction's figures."),
    ] = None,
    html: Annotated[
        Path | None, typer.Option(metavar="OUT.html", help="Write a report that works offline.")
    ] = None,
    settings: Settings = None,
    *,
    program: Input,
) -> None:
    """Estimate time, physical qubits and error."""
    html = html and output_for(file, html)
    if str(html) == "-" and (as_json or trace or str(annotate) == "-"):
        raise typer.BadParameter("the page needs standard output to itself", param_hint="--html")
    circuit = ftqpc.build(program, params=params_of(settings))
    estimate = ftqpc.analyse(circuit, breakdown=breakdown or bool(html))
    if annotate:
        path = output_for(file, annotate) if circuit.sources else annotate
        ftqpc.save(circuit, path, annotate=True)
    if html:
        from ftqpc.api.pictures import report_of

        write_output(html, report_of(circuit, estimate))
        estimate = estimate if breakdown else evolve(estimate, breakdown=None)
    if trace and as_json:
        for line in trace_lines(ftqpc.trace(circuit)):
            show_note(line.rstrip("\n"))
    elif trace:
        show(trace_lines(ftqpc.trace(circuit)))
        show("\n")
    if as_json:
        show_json(estimate)
    elif str(html) != "-":
        show(report_text(estimate))
    show_diagnostics(estimate.warnings)
