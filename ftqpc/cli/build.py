"""`ftqpc build`."""

from pathlib import Path
from typing import Annotated

import typer

import ftqpc
from ftqpc.cli.console import show_diagnostics
from ftqpc.cli.options import File, Input, Settings, output_for, params_of, takes_program
from ftqpc.passes.resources.warnings import circuit_warnings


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
    output = output_for(file, output, ".circ")
    circuit = ftqpc.build(program, params=params_of(settings), flat=flat)
    ftqpc.save(circuit, output)
    show_diagnostics(circuit_warnings(circuit))
