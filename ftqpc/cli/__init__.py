"""The `ftqpc` command. It imports only the module of the command that runs."""

import gc
import importlib
import io
import os
import signal
import sys
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from typing import Annotated

import typer

from ftqpc.cli.console import progress_bars, show_diagnostics
from ftqpc.support.diagnostics import FtqpcError
from ftqpc.support.files import protecting_inputs
from ftqpc.version import __version__

# In the order that --help shows them. Each is the function of that name in the module of that name.
COMMANDS = (
    *("check", "build", "analyse", "analyze", "import", "simulate", "verify"),
    *("export", "sample", "calibrate", "explore", "draw", "library"),
)
_COMPILING = ("check", "build", "analyse", "analyze")
_MODULES = {"analyze": "analyse", "import": "import_"}


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"ftqpc {__version__}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """A compiler and resource estimator for fault-tolerant quantum programs."""


def application(command: str | None = None) -> typer.Typer:
    """Setting up a command takes time, so where one is named, the others are left out."""
    app = typer.Typer(
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(_root)
    if command == "--version":
        return app
    for name in [command] if command in COMMANDS else COMMANDS:
        home = _MODULES.get(name, name)
        function = getattr(importlib.import_module(f"ftqpc.cli.{home}"), home)
        app.command(name, hidden=name == "analyze")(function)
    return app


@contextmanager
def _terminate_as_interrupt(command: str | None) -> Iterator[None]:
    """A job scheduler ends a run with SIGTERM, and that too should give the results so far."""
    is_main = threading.current_thread() is threading.main_thread()
    if not is_main or command not in ("sample", "calibrate", "explore"):
        yield
        return
    before = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)


@contextmanager
def _collector_off() -> Iterator[None]:
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _run(command: str | None) -> None:
    if command in _COMPILING:
        # Starting numpy's threads would take longer than all the work that they get.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # These commands leave little garbage, and collecting would walk all of a large program.
    without_collector = _collector_off() if command in _COMPILING else nullcontext()
    with without_collector, progress_bars(), protecting_inputs(), _terminate_as_interrupt(command):
        try:
            application(command)(prog_name="ftqpc")
        finally:
            gc.freeze()
            if sys.stdout:
                sys.stdout.flush()


def main() -> None:
    warnings.filterwarnings("ignore", "Glyph .* missing from")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        _run(sys.argv[1] if sys.argv[1:] else None)
    except FtqpcError as failure:
        show_diagnostics(failure.diagnostics)
        sys.exit(1)
    except MemoryError:
        sys.exit("ftqpc: error: out of memory")
    except OSError as cause:
        # Python flushes standard output once more at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(cause, BrokenPipeError):
            sys.exit(1)
        sys.exit(f"ftqpc: error: {cause}")
