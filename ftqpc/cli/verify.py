"""`ftqpc verify`."""

from typing import Annotated

import typer

import ftqpc
from ftqpc.backends.simulator.text import verification_text
from ftqpc.cli.console import show_result
from ftqpc.cli.options import AsJson, File, Settings, params_of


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
    show_result(result, as_json, verification_text)
    if not result.passed:
        raise typer.Exit(1)
