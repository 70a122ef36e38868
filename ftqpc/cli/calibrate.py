"""`ftqpc calibrate`."""

from pathlib import Path
from typing import Annotated

import typer

import ftqpc
from ftqpc.cli import options
from ftqpc.cli.console import show_notes, show_result, stop_if_interrupted
from ftqpc.cli.options import AsJson, Settings, output_for, params_of


def calibrate(
    file: Annotated[
        Path | None,
        typer.Argument(
            metavar="[FILE]",
            readable=False,
            help="A source or a circuit with the hardware; by default the built-in library.",
        ),
    ] = None,
    hardware: Annotated[
        str | None, typer.Option(metavar="NAME", help="Which hardware, if there are several.")
    ] = None,
    distances: Annotated[str, typer.Option(metavar="LIST", help="Odd distances.")] = "3,5,7",
    name: Annotated[
        str, typer.Option("--name", metavar="NAME", help="What to call the scheme.")
    ] = "calibrated",
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Also write the scheme to this file.")
    ] = None,
    max_shots: options.MaxShots = 1_000_000,
    max_errors: options.MaxErrors = 500,
    workers: options.Workers = None,
    save: options.Save = None,
    as_json: AsJson = False,
    settings: Settings = None,
) -> None:
    """Fit pL and pJ to sampled memories and joint measurements, and print a qecc to include."""
    for other in filter(None, (file, save)):
        output = output and output_for(other, output)
    if output and save and output.resolve() == save.resolve():
        raise typer.BadParameter("this file is already for the shots", param_hint="--output")
    result = ftqpc.calibrate(
        file,
        hardware=hardware,
        distances=_distances(distances),
        name=name,
        max_shots=max_shots,
        max_errors=max_errors,
        workers=workers,
        save=output_for(file, save) if file and save else save,
        params=params_of(settings),
    )
    # Printed first, so that a file that cannot be written loses nothing.
    show_result(result, as_json, lambda each: each.source)
    if output and str(output) != "-":
        result.save(output)
    show_notes(result.notes)
    stop_if_interrupted(result.interrupted, save)


def _distances(text: str) -> list[int]:
    try:
        return [int(part) for part in text.split(",")]
    except ValueError:
        message = f"expected a list such as 3,5,7, not {text!r}"
        raise typer.BadParameter(message, param_hint="--distances") from None
