"""`ftqpc check`."""

import typer

import ftqpc
from ftqpc.cli.console import show, show_diagnostics
from ftqpc.cli.options import File, Input, Settings, params_of, takes_program


@takes_program
def check(file: File, settings: Settings = None, *, program: Input) -> None:
    """Report all errors and warnings."""
    diagnostics = ftqpc.check(program, params=params_of(settings))
    show_diagnostics(diagnostics)
    if any(diagnostic.severity == "error" for diagnostic in diagnostics):
        raise typer.Exit(1)
    show("no errors\n")
