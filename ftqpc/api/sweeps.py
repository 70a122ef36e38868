"""Sweeps, and the best design within limits."""

import os
import time
from collections.abc import Collection, Container, Iterable, Mapping
from contextlib import suppress
from datetime import timedelta
from fractions import Fraction
from typing import TYPE_CHECKING

from ftqpc.driver.formats import Input, Params, number_of, settings_of, source_of
from ftqpc.driver.program import Program, QasmProgram, open_program
from ftqpc.ir.dynamic import Circuit
from ftqpc.results.sweep import Sweep, SweepFailed, SweepInterrupted
from ftqpc.search.goal import goal_of
from ftqpc.search.grid import grid_of
from ftqpc.search.options import refuse
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, diagnose, did_you_mean, error, listing
from ftqpc.support.runtime import headroom
from ftqpc.support.snapshot import Record, recording
from ftqpc.support.spans import Location

if TYPE_CHECKING:
    from concurrent.futures import Executor

Value = int | float | Fraction | str
# A str may hold ranges and lists, such as "23:31:2" or "1e-3,3e-4".
Vary = Mapping[str, Value | Iterable[Value]]

ODD_DISTANCES, EVEN_DISTANCES = range(3, 102, 2), range(4, 101, 2)
# Without a second level, the factory's own error would put a floor under a large circuit's.
DEFAULT_VARY = {"d": ODD_DISTANCES, "factory_levels": (1, 2)}
# The part of the error limit that the default grid lets approximate rotations take.
_ROTATIONS_SHARE = Fraction(1, 10)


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
    from ftqpc.search.checkpoint import CsvFile
    from ftqpc.search.evaluator import Evaluator
    from ftqpc.search.placement import Placement
    from ftqpc.search.plan import Plan
    from ftqpc.search.sweep import Run
    from ftqpc.search.workers import Parcel

    placement = Placement(workers, scheduler, executor)
    limits = {"max_qubits": max_qubits, "max_time": max_time, "max_error": max_error}
    files: Record = {}
    with headroom():
        fixed, goal = settings_of(params), goal_of(minimise, limits, number_of)
        grid = grid_of(vary or {}, number_of)
        csv_file, start = CsvFile(csv), time.thread_time()
        with recording(files):
            opened = open_program(program)
            name = _name_of(program)
    open_seconds = time.thread_time() - start
    _check_names(opened, grid.axes, fixed, Location(name))
    on_trial = ("factory_levels",) if vary is None and "factory_levels" not in fixed else ()
    if vary is None:
        vary = _default_vary(opened, fixed, Location(name))
        finer = _finer_accuracy(opened, fixed, goal.limits.get("max_error"))
        grid = grid_of({**vary, **finer}, number_of)
    plan = Plan(name, grid, goal, fixed, on_trial)

    def so_far() -> Sweep:
        return plan.sweep(run.outcomes)

    run = Run(grid, Evaluator(opened, fixed, goal.block), lambda: csv_file.save_if_due(so_far))
    try:
        placement.complete(run, lambda: Parcel.of(open_program, program, files), open_seconds)
        sweep = so_far()
        csv_file.save(sweep)
    except KeyboardInterrupt:
        csv_file.save(sweep := so_far())
        raise SweepInterrupted(sweep) from None
    except FtqpcError as failure:
        if not run.outcomes:
            raise
        sweep = so_far()
        if failure.diagnostics[0].code != Code.UNWRITABLE_FILE:
            csv_file.save(sweep)
        raise SweepFailed.of(sweep, *failure.diagnostics) from failure.__cause__
    if not sweep.chosen:
        raise _nothing_valid(sweep)
    return sweep


def _name_of(program: Input | Circuit) -> str:
    return program.locate().path if isinstance(program, Circuit) else source_of(program).name


def _params_clause(program: Program) -> str:
    if not program.param_names:
        return "the program has no params (those of a built circuit are fixed)"
    return f"the program's params are {listing(program.param_names, 100)}"


def _default_vary(program: Program, fixed: Container[str], where: Location) -> Vary:
    known = program.param_names
    vary = {name: v for name, v in DEFAULT_VARY.items() if name in known and name not in fixed}
    if not vary:
        message = f"nothing to vary: {'`d` is set' if 'd' in known else 'there is no param `d`'}"
        advice = "; name one, as in `--vary NAME=23:31:2`" if known else ""
        raise error(Code.BAD_OPTION, message, where, help=_params_clause(program) + advice)
    # A default may be invalid where the settings are not.
    with suppress(FtqpcError), headroom():
        if "d" in vary and program.defaults()["d"] % 2 == 0:
            vary["d"] = EVEN_DISTANCES
    return vary


def _finer_accuracy(program: Program, fixed: Container[str], max_error: float | None) -> Vary:
    """Each rotation adds a fault of probability `accuracy`, which no distance removes."""
    if max_error is None or not isinstance(program, QasmProgram):
        return {}
    from ftqpc.frontends.qasm.target import ACCURACY_PARAM

    if ACCURACY_PARAM in fixed or ACCURACY_PARAM not in program.param_names:
        return {}
    with suppress(FtqpcError), headroom():
        default, count = program.defaults()[ACCURACY_PARAM], program.translation.rotation_count
        limit, finer = Fraction(str(max_error)), Fraction(default)
        while count * finer > limit * _ROTATIONS_SHARE:
            finer /= 10
        if finer < default:
            # The default takes fewer T gates, so it stays while it has a chance.
            return {ACCURACY_PARAM: [default, finer] if count * default < limit else [finer]}
    return {}


def _check_names(
    program: Program, varied: Collection[str], fixed: Collection[str], where: Location
) -> None:
    for verb, names in (("vary", varied), ("set", fixed)):
        for name in names:
            if name not in program.param_names:
                message = f"cannot {verb} `{name}`: {_params_clause(program)}"
                hint = did_you_mean(name, program.param_names)
                raise error(Code.BAD_OPTION, message, where, help=hint)
    for name in varied:
        if name in fixed:
            refuse(f"`{name}` is both set and varied")


def _nothing_valid(sweep: Sweep) -> SweepFailed:
    from ftqpc.backends.sweep_table import params_text

    first = sweep.points[0]
    message = f"no point of the sweep is valid; the errors above are for {params_text(first)}"
    summary = diagnose(Code.SWEEP_FAILED, message, Location(sweep.program))
    return SweepFailed.of(sweep, *first.diagnostics, summary)
