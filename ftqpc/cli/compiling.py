"""`check`, `build` and `analyse`."""

from pathlib import Path
from typing import Annotated

import typer

import ftqpc
from ftqpc.cli.console import show, show_diagnostics, show_json, show_note
from ftqpc.cli.options import AsJson, File, Input, Settings, output_for, params_of, takes_program
from ftqpc.support.files import write_output


def register(app: typer.Typer) -> None:
    app.command()(check)
    app.command()(build)
    app.command()(analyse)
    app.command("analyze", hidden=True)(analyse)


@takes_program
def check(file: File, settings: Settings = None, *, program: Input) -> None:
    """Report all errors and warnings."""
    diagnostics = ftqpc.check(program, params=params_of(settings))
    show_diagnostics(diagnostics)
    if any(diagnostic.severity == "error" for diagnostic in diagnostics):
        raise typer.Exit(1)
    show("no errors\n")


@takes_program
def build(
    file: File,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="Where to write; by default FILE with .circ."),
    ] = None,
    flat: Annotated[bool, typer.Option("--flat", help="Expand calls and repeats.")] = False,
    settings: Settings = None,
    *,
    program: Input,
) -> None:
    """Compile a program to a dynamic circuit."""
    from ftqpc.passes.resources.warnings import circuit_warnings

    output = output_for(file, output, ".circ")
    circuit = ftqpc.build(program, params=params_of(settings), flat=flat)
    ftqpc.save(circuit, output)
    show_diagnostics(circuit_warnings(circuit))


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
    from ftqpc.backends.report import report_text
    from ftqpc.backends.trace import trace_lines

    html = html and output_for(file, html, "")
    if str(html) == "-" and (as_json or trace or str(annotate) == "-"):
        raise typer.BadParameter("the page needs standard output to itself", param_hint="--html")
    circuit = ftqpc.build(program, params=params_of(settings))
    estimate = ftqpc.analyse(circuit, breakdown=breakdown)
    if annotate:
        is_circuit = not circuit.sources
        ftqpc.save(
            circuit, annotate if is_circuit else output_for(file, annotate, ""), annotate=True
        )
    if html:
        from ftqpc.api.pictures import html_report

        write_output(html, html_report(circuit))
    if trace and as_json:
        for line in trace_lines(ftqpc.trace(circuit)):
            show_note(line.rstrip("\n"))
    elif trace:
        show(trace_lines(ftqpc.trace(circuit)))
        show("\n")
    if as_json:
        show_json(estimate.to_dict())
    elif str(html) != "-":
        show(report_text(estimate))
    show_diagnostics(estimate.warnings)
