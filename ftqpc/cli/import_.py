"""`ftqpc import`."""

from pathlib import Path
from typing import Annotated

import typer

from ftqpc.api.qasm import imported
from ftqpc.cli.console import show_diagnostics
from ftqpc.cli.options import File, Input, Settings, output_for, params_of, takes_program
from ftqpc.support.files import write_output


@takes_program
def import_(
    file: File,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="Where to write; by default FILE with .ftqp."),
    ] = None,
    settings: Settings = None,
    *,
    program: Input,
) -> None:
    """Turn OpenQASM into source that you can edit."""
    path = output_for(file, output, ".ftqp")
    # The default name may be that of a file that has been edited since, or of the target.
    if output is None and str(path) != "-" and path.exists():
        raise typer.BadParameter(f"{path} exists; name it to replace it", param_hint="--output")
    target = getattr(program, "target", None)
    if target:
        output_for(Path(target), path)
    text, warnings = imported(program, params_of(settings))
    write_output(path, text)
    show_diagnostics(warnings)
