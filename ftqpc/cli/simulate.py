"""`ftqpc simulate`."""

from typing import Annotated

import typer

import ftqpc
from ftqpc.backends.simulator.text import simulation_text
from ftqpc.cli.console import show_result
from ftqpc.cli.options import AsJson, File, Input, Settings, params_of, takes_program
from ftqpc.support import limits


@takes_program
def simulate(
    file: File,
    shots: Annotated[
        int,
        typer.Option(min=1, max=limits.SIMULATED_SHOTS, metavar="N", help="How many times to run."),
    ] = 1000,
    seed: Annotated[
        int | None,
        typer.Option(min=0, max=2**64 - 1, metavar="N", help="By default, a new one each run."),
    ] = None,
    all_outcomes: Annotated[
        bool, typer.Option("--all", help="Also report the outcomes that defs use for feedback.")
    ] = False,
    as_json: AsJson = False,
    settings: Settings = None,
    *,
    program: Input,
) -> None:
    """Run a program on noiseless logical qubits, and count its outcomes."""
    result = ftqpc.simulate(
        program, shots=shots, seed=seed, all_outcomes=all_outcomes, params=params_of(settings)
    )
    show_result(result, as_json, simulation_text)
