"""Keeps a sweep's CSV file up to date, so that even a killed run leaves its finished rows."""

import os
import time
from collections.abc import Callable

from ftqpc.backends.sweep_table import csv_text
from ftqpc.results.sweep import Sweep
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error
from ftqpc.support.files import write_output
from ftqpc.support.spans import Location

_FIRST_SAVE_SECONDS = 2.0
# Saving takes at most one part in this many of the run.
_WORK_PER_SAVE = 20


def check_writable(path: str | os.PathLike[str]) -> None:
    """Refuse now what would otherwise be refused after the whole sweep."""
    name = os.fspath(path)
    if name == "-":
        return
    folder = os.path.dirname(os.path.realpath(name))
    if os.path.isdir(name):
        reason = "it is a folder"
    elif not os.path.isdir(folder):
        reason = "its folder does not exist"
    elif not os.access(name if os.path.exists(name) else folder, os.W_OK):
        reason = "permission denied"
    else:
        return
    raise error(Code.UNWRITABLE_FILE, f"cannot write {name}: {reason}", Location(name))


class CsvFile:
    def __init__(self, path: str | os.PathLike[str] | None) -> None:
        self._path, self._due = path, float("inf")
        if path is not None:
            check_writable(path)
            # A pipe or a terminal can be written only once.
            if os.fspath(path) != "-" and (os.path.isfile(path) or not os.path.exists(path)):
                self._due = time.monotonic() + _FIRST_SAVE_SECONDS

    def save_if_due(self, so_far: Callable[[], Sweep]) -> None:
        start = time.monotonic()
        if start >= self._due:
            self.save(so_far())
            end = time.monotonic()
            self._due = end + max(_FIRST_SAVE_SECONDS, _WORK_PER_SAVE * (end - start))

    def save(self, sweep: Sweep) -> None:
        """A sweep without one valid point does not replace an earlier file."""
        if self._path is not None and sweep.chosen:
            write_output(self._path, csv_text(sweep))
