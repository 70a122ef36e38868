"""`ftqpc draw`."""

import os
import shutil
import sys
from pathlib import Path
from typing import Annotated

import typer

from ftqpc.api import pictures
from ftqpc.api.pictures import MOST_DEPTH, MOST_STEPS, MOST_WIRES
from ftqpc.cli.console import show, show_diagnostics
from ftqpc.cli.options import File, Input, Settings, output_for, params_of, takes_program
from ftqpc.support.files import write_output


def _number(least: int, most: int, text: str) -> object:
    return typer.Option(metavar="N", min=least, max=most, help=text)


@takes_program
def draw(
    file: File,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="OUT.svg", help="Write a .svg or .txt file."),
    ] = None,
    depth: Annotated[
        int | None,
        _number(0, MOST_DEPTH, "Levels of calls and loops to open; by default all that fit."),
    ] = None,
    steps: Annotated[
        int, _number(1, MOST_STEPS, "Steps to draw before folding the rest.")
    ] = pictures.DEFAULT_STEPS,
    wires: Annotated[
        int, _number(1, MOST_WIRES, "Blocks, and ancillas, that get a wire of their own.")
    ] = pictures.DEFAULT_WIRES,
    width: Annotated[
        int | None,
        typer.Option(
            metavar="N", help="Columns of text, or pixels of SVG; by default the terminal's."
        ),
    ] = None,
    only_ascii: Annotated[bool, typer.Option("--ascii", help="Use only ASCII characters.")] = False,
    settings: Settings = None,
    *,
    program: Input,
) -> None:
    """Draw the timeline, in the terminal or as SVG."""
    path = None if output is None or str(output) == "-" else output_for(file, output)
    if path and path.suffix.lower() not in (".svg", ".txt"):
        raise typer.BadParameter("its name must end in .svg or .txt", param_hint="--output")
    is_svg = path is not None and path.suffix.lower() == ".svg"
    widths = pictures.SVG_WIDTHS if is_svg else pictures.TEXT_WIDTHS
    if width is not None and width not in widths:
        bounds = f"{widths[0]:,} to {widths[-1]:,} {'pixels' if is_svg else 'columns'}"
        raise typer.BadParameter(f"it must be from {bounds}", param_hint="--width")
    picture = pictures.draw(
        program, params=params_of(settings), depth=depth, steps=steps, wires=wires
    )
    if path and is_svg:
        write_output(path, picture.svg(width=width or pictures.SVG_WIDTH))
    elif path:
        write_output(path, picture.text(width=width or pictures.TEXT_WIDTH, ascii=only_ascii))
    else:
        columns = shutil.get_terminal_size((pictures.TEXT_WIDTH, 0)).columns
        width = width or min(max(columns, widths[0]), widths[-1])
        show(picture.text(width=width, ascii=only_ascii or not _shows_unicode()))
    show_diagnostics(picture.warnings)


def _shows_unicode() -> bool:
    """Python writes UTF-8 even in the C locale, so the locale has a say as well as the stream."""
    from ftqpc.backends.pictures.terminal import GLYPHS

    chosen = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_CTYPE", "LANG"))), "")
    try:
        GLYPHS.encode(sys.stdout.encoding or "ascii")
    except UnicodeEncodeError:
        return False
    return chosen not in ("C", "POSIX")
