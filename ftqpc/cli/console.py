"""Standard output for results; standard error for diagnostics and progress."""

import json
import os
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import typer

from ftqpc.support.diagnostics import Diagnostic, printable
from ftqpc.support.runtime import progress_listener, setting

if TYPE_CHECKING:
    from rich.progress import Progress

INTERRUPTED = 130
_QUIET_SECONDS = 0.5
_COLOURS = {"error": "\x1b[1;31m", "warning": "\x1b[1;33m"}


class _Bar:
    """Appears only once a run has been going for a while."""

    def __init__(self) -> None:
        self._due = time.monotonic() + _QUIET_SECONDS
        self._progress: Progress | None = None

    def __call__(self, stage: str, done: float, total: float) -> None:
        if time.monotonic() < self._due:
            return
        self._due = time.monotonic() + 0.1
        if self._progress is None:
            self._progress = _start_progress()
        task = self._progress.task_ids[0]
        self._progress.update(task, description=stage, completed=done, total=total, refresh=True)

    def clear(self) -> None:
        if self._progress:
            self._progress.stop()
        self._progress = None


def _start_progress() -> "Progress":
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

    columns = (TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn())
    progress = Progress(
        *columns,
        TimeElapsedColumn(),
        console=Console(stderr=True),
        transient=True,
        auto_refresh=False,
        redirect_stdout=False,
        redirect_stderr=False,
    )
    progress.add_task("")
    progress.start()
    return progress


@contextmanager
def progress_bars() -> Iterator[None]:
    with setting(progress_listener, _Bar() if sys.stderr and sys.stderr.isatty() else None):
        try:
            yield
        finally:
            _clear_progress()


def _clear_progress() -> None:
    if isinstance(bar := progress_listener.get(), _Bar):
        bar.clear()


def show(text: str | Iterable[str]) -> None:
    """Print a result. The text brings its own line ends."""
    _clear_progress()
    sys.stdout.writelines([text] if isinstance(text, str) else text)


def show_json(result: Any) -> None:
    show(json.dumps(result.to_dict(), indent=2, allow_nan=False) + "\n")


def show_result(result: Any, as_json: bool, text_of: Callable[[Any], str]) -> None:
    if as_json:
        show_json(result)
    else:
        show(text_of(result))


def show_note(text: str) -> None:
    """Print a remark that is not part of the result."""
    _clear_progress()
    print(text, file=sys.stderr)


def show_notes(notes: Iterable[str]) -> None:
    for note in notes:
        show_note(f"note: {printable(note)}")


def stop_if_interrupted(interrupted: bool, save: Path | None) -> None:
    if interrupted:
        later = f"the same command resumes from {save}" if save else "--save makes a run resumable"
        show_notes([f"interrupted, so these are the shots so far; {later}"])
        raise typer.Exit(INTERRUPTED)


def show_diagnostics(diagnostics: Iterable[Diagnostic]) -> None:
    is_coloured = sys.stderr.isatty() and not os.environ.get("NO_COLOR") and os.name == "posix"
    for diagnostic in diagnostics:
        text, label = str(diagnostic), f"{diagnostic.severity}[{diagnostic.code}]"
        if is_coloured and os.environ.get("TERM") != "dumb":
            text = text.replace(label, f"{_COLOURS[diagnostic.severity]}{label}\x1b[0m", 1)
        show_note(text)
