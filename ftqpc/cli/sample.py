"""`ftqpc sample`."""

from typing import Annotated

import typer

import ftqpc
from ftqpc.backends.stim.text import sample_text
from ftqpc.cli import options
from ftqpc.cli.console import show_diagnostics, show_notes, show_result, stop_if_interrupted
from ftqpc.cli.options import AsJson, File, Input, Settings, output_for, params_of, takes_program


@takes_program
def sample(
    file: File,
    max_shots: options.MaxShots = 1_000_000,
    max_errors: options.MaxErrors = 1_000,
    workers: options.Workers = None,
    save: options.Save = None,
    logical: options.Logical = False,
    flows: options.Flows = None,
    scheme: options.FlowScheme = None,
    arguments: options.FlowArguments = None,
    branch: options.Branch = None,
    max_branches: Annotated[
        int, typer.Option(min=1, metavar="N", help="Refuse a program with more branches.")
    ] = 16,
    as_json: AsJson = False,
    settings: Settings = None,
    *,
    program: Input,
) -> None:
    """Sample and decode the Stim circuit, and compare with the estimate."""
    result = ftqpc.sample(
        program,
        max_shots=max_shots,
        max_errors=max_errors,
        workers=workers,
        save=save and output_for(file, save),
        logical=logical,
        flows=flows,
        scheme=scheme,
        arguments=params_of(arguments, "--arg"),
        branch=branch,
        max_branches=max_branches,
        params=params_of(settings),
    )
    show_result(result, as_json, sample_text)
    show_notes(result.notes)
    show_diagnostics(result.warnings)
    stop_if_interrupted(result.interrupted, save)
