"""`ftqpc explore`."""

import os
from pathlib import Path
from typing import Annotated

import typer

import ftqpc
from ftqpc.api import pictures
from ftqpc.backends.sweep_table import answer_lines, invalid_lines, sweep_text
from ftqpc.cli.console import INTERRUPTED, show, show_diagnostics, show_json, show_note
from ftqpc.cli.options import AsJson, File, Input, Settings, output_for, params_of, takes_program
from ftqpc.driver.options import OPTIONS
from ftqpc.results.sweep import Sweep
from ftqpc.search.checkpoint import check_writable
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError
from ftqpc.support.files import write_output

Vary = Annotated[
    list[str] | None,
    typer.Option(
        metavar="NAME=VALUES",
        help="A range with its end, 23:31:2, or a list, 1e-3,3e-4. May be repeated. "
        "Without it, d goes up to 101 in steps of 2, and any factory_levels takes 1 and 2.",
    ),
]
Minimise = Annotated[
    str | None,
    typer.Option(
        "--minimise",
        "--minimize",
        metavar="WHAT",
        help="qubits, time, volume, failure, error:BLOCK or scalar_error:BLOCK. "
        "By default qubits with --max-error, and otherwise failure.",
    ),
]


@takes_program
def explore(
    file: File,
    vary: Vary = None,
    max_qubits: Annotated[
        str | None, typer.Option(metavar="N", help="The most physical qubits: 4500, 1e6, 20M.")
    ] = None,
    max_time: Annotated[
        str | None, typer.Option(metavar="TIME", help="The longest run: 10ms, 2h, 3days.")
    ] = None,
    max_error: Annotated[
        str | None, typer.Option(metavar="P", help="The highest failure probability: 1e-3, 5%.")
    ] = None,
    minimise: Minimise = None,
    settings: Settings = None,
    as_json: AsJson = False,
    csv: Annotated[
        Path | None, typer.Option(metavar="OUT.csv", help="Write a row for each point.")
    ] = None,
    plot: Annotated[
        Path | None, typer.Option(metavar="OUT.png", help="Plot the front, as .png or .svg.")
    ] = None,
    html: Annotated[
        Path | None, typer.Option(metavar="OUT.html", help="Write the front and a sortable table.")
    ] = None,
    workers: Annotated[
        int | None,
        typer.Option(metavar="N", help="Local processes; by default as many as pay off."),
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on an existing Dask cluster.")
    ] = None,
    *,
    program: Input,
) -> None:
    """Sweep params, and find the best design within limits."""
    takes_stdout = _check_outputs(file, as_json, csv, plot, html)
    stop: Exception | None = None
    try:
        sweep = ftqpc.explore(
            program,
            params_of(vary, "--vary") or None,
            params=params_of(settings),
            max_qubits=max_qubits,
            max_time=max_time,
            max_error=max_error,
            minimise=minimise,
            csv=csv,
            workers=workers,
            scheduler=scheduler,
        )
    except ftqpc.SweepInterrupted as interruption:
        sweep, stop = interruption.sweep, typer.Exit(INTERRUPTED)
        show_note(f"interrupted: {interruption}")
    except ftqpc.SweepFailed as failure:
        sweep, stop = failure.sweep, failure
    except FtqpcError as failure:
        cause = failure.diagnostics[0]
        if (cause.code, cause.location) != (Code.BAD_OPTION, OPTIONS):
            raise
        show_diagnostics(failure.diagnostics)
        raise typer.Exit(2) from None
    if as_json:
        show_json(sweep)
    if sweep.chosen:
        _show(sweep, is_quiet=takes_stdout, is_default_range=not vary)
        if plot:
            ftqpc.plot_sweep(sweep, plot)
        if html:
            write_output(html, ftqpc.sweep_page(sweep))
    if stop or not sweep.best:
        raise stop or typer.Exit(1)


def _check_outputs(
    file: Path, as_json: bool, csv: Path | None, plot: Path | None, html: Path | None
) -> bool:
    """Refuse a bad output before the sweep runs. Says whether one takes standard output."""
    paths = [output_for(file, path) for path in (csv, plot, html) if path]
    places = ["-"] * as_json + [os.path.realpath(p) if str(p) != "-" else "-" for p in paths]
    if len(set(places)) < len(places):
        raise typer.BadParameter("two of --json, --csv, --plot and --html write to the same place")
    if plot:
        pictures.check_plot_path(plot)
    for path in paths:
        check_writable(path)
    return "-" in places


def _show(sweep: Sweep, *, is_quiet: bool, is_default_range: bool) -> None:
    assert sweep.chosen
    for line in invalid_lines(sweep):
        show_note(line)
    if not is_quiet:
        show(sweep_text(sweep))
    elif not sweep.best:
        show_note("\n".join(answer_lines(sweep)))
    show_diagnostics(sweep.chosen.warnings)
    largest = sweep.points[-1].params.get("d")
    is_at_edge = largest and sweep.chosen.params["d"] == largest
    if is_default_range and sweep.is_complete and (is_at_edge or not sweep.best):
        names = " and ".join(", ".join(sweep.varied).rsplit(", ", 1))
        grid = f"varies only {names}" + f", up to d={largest}" * bool(largest)
        show_note(f"note: the default grid {grid}; --vary chooses another")
