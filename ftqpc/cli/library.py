"""`ftqpc library`."""

from typing import Annotated

import typer

import ftqpc
from ftqpc.cli.console import show, show_json
from ftqpc.cli.options import AsJson


def library(
    name: Annotated[
        str | None,
        typer.Argument(metavar="[NAME]", help="A file to print, such as codes.ftqp."),
    ] = None,
    as_json: AsJson = False,
) -> None:
    """List the built-in hardware, schemes, gadgets and factories, or print one file."""
    found = ftqpc.list_library(name)
    if as_json:
        show_json(found)
    elif name is None:
        show(f'{found}\nUse a file with `include "NAME";`. Print it with `ftqpc library NAME`.\n')
    else:
        show(found.files[0].text)
