"""One sweep from start to end: its default grid, its run, and what is kept if it stops."""

import os
import time
from collections.abc import Collection, Container, Mapping
from contextlib import suppress
from fractions import Fraction

from ftqpc.backends.sweep_table import params_text
from ftqpc.driver.formats import Input, Params, settings_of, source_of
from ftqpc.driver.options import refuse_request
from ftqpc.driver.program import Program, QasmProgram, open_program
from ftqpc.ir.dynamic import Circuit
from ftqpc.results.sweep import Sweep, SweepFailed, SweepInterrupted
from ftqpc.search.checkpoint import CsvFile
from ftqpc.search.evaluator import Evaluator
from ftqpc.search.goal import goal_of
from ftqpc.search.grid import grid_of
from ftqpc.search.plan import Plan
from ftqpc.search.sweep import Placement, Run
from ftqpc.search.workers import Parcel
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, diagnose, did_you_mean, error, listing
from ftqpc.support.snapshot import Record, recording
from ftqpc.support.spans import Location

Vary = Mapping[str, object]

ODD_DISTANCES, EVEN_DISTANCES = range(3, 102, 2), range(4, 101, 2)
# Without a second level, the factory's own error would put a floor under a large circuit's.
DEFAULT_VARY = {"d": ODD_DISTANCES, "factory_levels": (1, 2)}
# The part of the error limit that the default grid lets approximate rotations take.
_ROTATIONS_SHARE = Fraction(1, 10)


def explored(
    program: Input | Circuit,
    vary: Vary | None,
    params: Params | None,
    minimise: str | None,
    limits: Mapping[str, object],
    csv: str | os.PathLike[str] | None,
    placement: Placement,
) -> Sweep:
    files: Record = {}
    fixed, goal = settings_of(params), goal_of(minimise, limits)
    grid = grid_of(vary or {})
    csv_file, start = CsvFile(csv), time.thread_time()
    with recording(files):
        opened = open_program(program)
        name = program.locate().path if isinstance(program, Circuit) else source_of(program).name
    open_seconds = time.thread_time() - start
    _check_names(opened, grid.axes, fixed, Location(name))
    on_trial = ("factory_levels",) if vary is None and "factory_levels" not in fixed else ()
    if vary is None:
        vary = _default_vary(opened, fixed, Location(name))
        finer = _finer_accuracy(opened, fixed, goal.limits.get("max_error"))
        grid = grid_of({**vary, **finer})
    plan = Plan(name, grid, goal, fixed, on_trial)

    def so_far() -> Sweep:
        return plan.sweep(run.outcomes)

    run = Run(grid, Evaluator(opened, fixed, goal.block), lambda: csv_file.save_if_due(so_far))
    try:
        placement.complete(run, lambda: Parcel.of(program, files), open_seconds)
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
        first = sweep.points[0]
        message = f"no point of the sweep is valid; the errors above are for {params_text(first)}"
        summary = diagnose(Code.SWEEP_FAILED, message, Location(name))
        raise SweepFailed.of(sweep, *first.diagnostics, summary)
    return sweep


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
    with suppress(FtqpcError):
        if "d" in vary and program.defaults()["d"] % 2 == 0:
            vary["d"] = EVEN_DISTANCES
    return vary


def _finer_accuracy(program: Program, fixed: Container[str], max_error: float | None) -> Vary:
    """Each rotation adds a fault of probability `accuracy`, which no distance removes."""
    if max_error is None or not isinstance(program, QasmProgram):
        return {}
    from ftqpc.passes.mapping.target import ACCURACY_PARAM

    if ACCURACY_PARAM in fixed or ACCURACY_PARAM not in program.param_names:
        return {}
    with suppress(FtqpcError):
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
            refuse_request(f"`{name}` is both set and varied")
