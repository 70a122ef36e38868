"""`export`, `sample` and `calibrate`."""

import math
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from ftqpc.cli.console import show, show_diagnostics, show_json, show_note
from ftqpc.cli.options import AsJson, File, Input, Settings, output_for, params_of, takes_program
from ftqpc.support.diagnostics import printable

_INTERRUPTED = 130


def _count(text: str | int) -> int:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not (value >= 1 and value.is_integer()):
        raise typer.BadParameter(f"expected a whole number such as 1000 or 1e6, not {text!r}")
    return int(value)


Logical = Annotated[
    bool,
    typer.Option("--logical", help="One Stim qubit a logical qubit, with the model's faults."),
]
Flows = Annotated[
    str | None,
    typer.Option(metavar="DEF", help="Check all flows of one def, between noiseless Bell pairs."),
]
FlowScheme = Annotated[
    str | None,
    typer.Option("--scheme", metavar="SCHEME", help="With --flows: the scheme of its blocks."),
]
FlowArguments = Annotated[
    list[str] | None,
    typer.Option("--arg", metavar="NAME=VALUE", help="With --flows: an argument, as in verify."),
]
Branch = Annotated[
    str | None,
    typer.Option(metavar="DIGITS", help="A 0 or 1 for each random guard of more than Paulis."),
]
MaxShots = Annotated[
    int, typer.Option("--max-shots", "--shots", parser=_count, metavar="N", help="Stop at N shots.")
]
MaxErrors = Annotated[
    int, typer.Option("--max-errors", parser=_count, metavar="N", help="Stop at N failures.")
]
Workers = Annotated[
    int | None, typer.Option(min=1, metavar="N", help="Processes; by default one a core.")
]
Save = Annotated[
    Path | None,
    typer.Option(
        "--save",
        "--resume",
        metavar="FILE.csv",
        help="Keep the shots in sinter's CSV format, and go on from those already there.",
    ),
]


def register(app: typer.Typer) -> None:
    app.command()(export)
    app.command()(sample)
    app.command()(calibrate)


def _show_notes(notes: Iterable[str]) -> None:
    for note in notes:
        show_note(f"note: {printable(note)}")


def _stop_if_interrupted(interrupted: bool, save: Path | None) -> None:
    if interrupted:
        later = f"the same command resumes from {save}" if save else "--save makes a run resumable"
        _show_notes([f"interrupted, so these are the shots so far; {later}"])
        raise typer.Exit(_INTERRUPTED)


@takes_program
def export(
    file: File,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="Where to write; by default FILE with .stim."),
    ] = None,
    logical: Logical = False,
    flows: Flows = None,
    scheme: FlowScheme = None,
    arguments: FlowArguments = None,
    branch: Branch = None,
    as_json: AsJson = False,
    settings: Settings = None,
    *,
    program: Input,
) -> None:
    """Write a noisy Stim circuit of surface-code patches."""
    from ftqpc.api.stim import export_stim
    from ftqpc.backends.stim.text import export_text

    output, params = output_for(file, output, ".stim"), params_of(settings)
    if as_json and str(output) == "-":
        raise typer.BadParameter("the circuit already goes to standard output", param_hint="--json")
    exported = export_stim(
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
        show_json(exported.to_dict())
    elif str(output) != "-":
        show(export_text(exported))
    _show_notes(exported.notes)
    show_diagnostics(exported.warnings)


@takes_program
def sample(
    file: File,
    max_shots: MaxShots = 1_000_000,
    max_errors: MaxErrors = 1_000,
    workers: Workers = None,
    save: Save = None,
    logical: Logical = False,
    flows: Flows = None,
    scheme: FlowScheme = None,
    arguments: FlowArguments = None,
    branch: Branch = None,
    max_branches: Annotated[
        int, typer.Option(min=1, metavar="N", help="Refuse a program with more branches.")
    ] = 16,
    as_json: AsJson = False,
    settings: Settings = None,
    *,
    program: Input,
) -> None:
    """Sample and decode the Stim circuit, and compare with the estimate."""
    from ftqpc.api import stim
    from ftqpc.backends.stim.text import sample_text

    result = stim.sample(
        program,
        max_shots=max_shots,
        max_errors=max_errors,
        workers=workers,
        save=save and output_for(file, save, ""),
        logical=logical,
        flows=flows,
        scheme=scheme,
        arguments=params_of(arguments, "--arg"),
        branch=branch,
        max_branches=max_branches,
        params=params_of(settings),
    )
    if as_json:
        show_json(result.to_dict())
    else:
        show(sample_text(result))
    _show_notes(result.notes)
    show_diagnostics(result.warnings)
    _stop_if_interrupted(result.interrupted, save)


def _distances(text: str) -> list[int]:
    try:
        return [int(part) for part in text.split(",")]
    except ValueError:
        message = f"expected a list such as 3,5,7, not {text!r}"
        raise typer.BadParameter(message, param_hint="--distances") from None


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
    max_shots: MaxShots = 1_000_000,
    max_errors: MaxErrors = 500,
    workers: Workers = None,
    save: Save = None,
    as_json: AsJson = False,
    settings: Settings = None,
) -> None:
    """Fit pL and pJ to sampled memories and joint measurements, and print a qecc to include."""
    from ftqpc.api import stim

    for other in filter(None, (file, save)):
        output = output and output_for(other, output, "")
    if output and save and output.resolve() == save.resolve():
        raise typer.BadParameter("this file is already for the shots", param_hint="--output")
    result = stim.calibrate(
        file,
        hardware=hardware,
        distances=_distances(distances),
        name=name,
        max_shots=max_shots,
        max_errors=max_errors,
        workers=workers,
        save=output_for(file, save, "") if file and save else save,
        params=params_of(settings),
    )
    # Printed first, so that a file that cannot be written loses nothing.
    if as_json:
        show_json(result.to_dict())
    else:
        show(result.source)
    if output and str(output) != "-":
        result.save(output)
    _show_notes(result.notes)
    _stop_if_interrupted(result.interrupted, save)
