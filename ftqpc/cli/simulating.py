"""`simulate` and `verify`."""

from typing import Annotated

import typer

import ftqpc
from ftqpc.cli.console import show, show_json
from ftqpc.cli.options import AsJson, File, Input, Settings, params_of, takes_program
from ftqpc.support import limits


def register(app: typer.Typer) -> None:
    app.command()(simulate)
    app.command()(verify)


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
    from ftqpc.backends.simulator.text import simulation_text

    result = ftqpc.simulate(
        program, shots=shots, seed=seed, all_outcomes=all_outcomes, params=params_of(settings)
    )
    if as_json:
        show_json(result.to_dict())
    else:
        show(simulation_text(result))


def verify(
    file: File,
    definition: Annotated[
        str, typer.Argument(metavar="DEF", help="A def or a factory.", show_default=False)
    ],
    target: Annotated[
        str,
        typer.Option(
            "--as",
            metavar="GATE",
            help="A gate (CNOT, T, T(ZZ), M(Z), reset), a state (plus, T-state) or a .qasm file.",
        ),
    ],
    scheme: Annotated[
        str | None,
        typer.Option("--scheme", metavar="SCHEME", help="The scheme of its qubits and blocks."),
    ] = None,
    arguments: Annotated[
        list[str] | None,
        typer.Option(
            "--arg",
            metavar="NAME=VALUE",
            help="A Pauli word, an integer, a register's size or a block's scheme.",
        ),
    ] = None,
    consumes: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=STATE", help="A parameter that starts in STATE and is used up."),
    ] = None,
    ancillas: Annotated[
        list[str] | None,
        typer.Option("--ancilla", metavar="NAME", help="A parameter that starts and ends in |0>."),
    ] = None,
    allow_retries: Annotated[
        bool, typer.Option("--allow-retries", help="Let a factory reject attempts without noise.")
    ] = False,
    as_json: AsJson = False,
    settings: Settings = None,
) -> None:
    """Check that a def equals a gate on every measurement branch.

    It checks every binding that the program's calls use, or else the one of --scheme and --arg.
    """
    from ftqpc.backends.simulator.text import verification_text

    result = ftqpc.verify(
        file,
        definition,
        target,
        scheme=scheme,
        arguments=params_of(arguments, "--arg"),
        consumes=params_of(consumes, "--consumes"),
        ancillas=ancillas or (),
        allow_retries=allow_retries,
        params=params_of(settings),
    )
    if as_json:
        show_json(result.to_dict())
    else:
        show(verification_text(result))
    if not result.passed:
        raise typer.Exit(1)
