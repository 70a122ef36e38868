"""`ftqpc export`."""

from pathlib import Path
from typing import Annotated

import typer

import ftqpc
from ftqpc.backends.stim.text import export_text
from ftqpc.cli import options
from ftqpc.cli.console import show, show_diagnostics, show_json, show_notes
from ftqpc.cli.options import AsJson, File, Input, Settings, output_for, params_of, takes_program


@takes_program
def export(
    file: File,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="Where to write; by default FILE with .stim."),
    ] = None,
    logical: options.Logical = False,
    flows: options.Flows = None,
    scheme: options.FlowScheme = None,
    arguments: options.FlowArguments = None,
    branch: options.Branch = None,
    as_json: AsJson = False,
    settings: Settings = None,
    *,
    program: Input,
) -> None:
    """Write a noisy Stim circuit of surface-code patches."""
    output, params = output_for(file, output, ".stim"), params_of(settings)
    if as_json and str(output) == "-":
        raise typer.BadParameter("the circuit already goes to standard output", param_hint="--json")
    exported = ftqpc.export_stim(
        program,
        logical=logical,
        flows=flows,
        scheme=scheme,
        arguments=params_of(arguments, "--arg"),
        branch=branch,
        params=params,
    )
    exported.save(output)
    if as_json:
        show_json(exported)
    elif str(output) != "-":
        show(export_text(exported))
    show_notes(exported.notes)
    show_diagnostics(exported.warnings)
