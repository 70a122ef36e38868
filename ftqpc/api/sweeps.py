"""Sweeps, and the best design within limits."""

import os
from collections.abc import Iterable, Mapping
from datetime import timedelta
from fractions import Fraction
from typing import TYPE_CHECKING

from ftqpc.driver.formats import Input, Params
from ftqpc.ir.dynamic import Circuit
from ftqpc.results.sweep import Sweep

if TYPE_CHECKING:
    from concurrent.futures import Executor

Value = int | float | Fraction | str
# A str may hold ranges and lists, such as "23:31:2" or "1e-3,3e-4".
Vary = Mapping[str, Value | Iterable[Value]]


def explore(
    program: Input | Circuit,
    vary: Vary | None = None,
    *,
    params: Params | None = None,
    max_qubits: Value | None = None,
    max_time: Value | timedelta | None = None,
    max_error: Value | None = None,
    minimise: str | None = None,
    csv: str | os.PathLike[str] | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    executor: "Executor | None" = None,
) -> Sweep:
    """Estimate every combination of the values in `vary`, and find the best within the limits.

    Without `vary`, the program's `d` takes the odd values from 3 to 101 (the even ones, if its
    default is even), and its `factory_levels`, if it has one, 1 and 2. An OpenQASM circuit's
    `accuracy` gets finer if its rotations would take more than a tenth of `max_error`.

    `minimise` is `qubits`, `time`, `volume`, `failure`, `error:BLOCK` or `scalar_error:BLOCK`:
    by default `qubits` if there is a `max_error`, and otherwise `failure`. `csv` is a file that
    gets the rows as they finish. Points run on `workers` local processes, on the Dask cluster at
    `scheduler` or on your own `executor`; by default here, until more processes would pay.

    Ctrl-C raises SweepInterrupted. Losing the workers, or finding no valid point, raises
    SweepFailed. Both hold the finished points.
    """
    from ftqpc.search.exploration import explored
    from ftqpc.search.sweep import Placement

    placement = Placement(workers, scheduler, executor)
    limits = {"max_qubits": max_qubits, "max_time": max_time, "max_error": max_error}
    return explored(program, vary, params, minimise, limits, csv, placement)
