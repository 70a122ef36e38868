"""Runs sinter, and keeps what it finds in a CSV file that sinter's own tools read."""

from __future__ import annotations

import csv
import importlib
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from ftqpc.results.sample import StimExport
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, counted, error, missing_extra
from ftqpc.support.files import append_rows, read_source
from ftqpc.support.pool import stream
from ftqpc.support.runtime import report_progress
from ftqpc.support.spans import Location

# Workers report this often, which is also the most that an interruption loses.
_REPORT_SECONDS = 1
# A row starts with its shots, errors and discards.
_ROW_START = re.compile(r"( *\d+,){3}.*|( *\d+,){0,2} *\d*")


class Job(NamedTuple):
    export: StimExport
    metadata: Mapping[str, Any]
    max_shots: int
    max_errors: int


class Tally(NamedTuple):
    shots: int = 0
    errors: int = 0

    def plus(self, shots: int, errors: int) -> Tally:
        return Tally(self.shots + shots, self.errors + errors)


class Collected(NamedTuple):
    tallies: list[Tally]
    resumed_shots: int
    interrupted: bool
    notes: tuple[str, ...]


def require_sampler(purpose: str) -> None:
    try:
        for package in ("sinter", "pymatching", "scipy.special"):
            importlib.import_module(package)
    except ImportError:
        raise missing_extra("sample", purpose) from None


def collect(jobs: Sequence[Job], workers: int, save: Path | None, where: Location) -> Collected:
    """Saved shots of the same circuits count towards the limits."""
    import sinter

    earlier, torn = _read_saved(save) if save else ({}, "")
    tasks = [_task(job, where) for job in jobs]
    keys = [task.strong_id() for task in tasks]
    tallies = {key: earlier.get(key, Tally()) for key in keys}
    resumed, interrupted = sum(tally.shots for tally in tallies.values()), False
    notes = [f"{save} held only other circuits; its rows stay"] * bool(earlier and not resumed)

    def progress() -> list[float]:
        pairs = zip(jobs, tallies.values(), strict=True)
        return [min(1, max(t.shots / j.max_shots, t.errors / j.max_errors)) for j, t in pairs]

    due = []
    for task, job, tally, done in zip(tasks, jobs, tallies.values(), progress(), strict=True):
        if done < 1:
            task.collection_options = sinter.CollectionOptions(
                max_shots=job.max_shots - tally.shots, max_errors=job.max_errors - tally.errors
            )
            due.append(task)

    def keep(batch: Any) -> None:
        if save:
            append_rows(save, sinter.CSV_HEADER, [batch.to_csv_line()])
        tallies[batch.strong_id] = tallies[batch.strong_id].plus(batch.shots, batch.errors)
        shots, errors = map(sum, zip(*tallies.values(), strict=True))
        stage = f"sampling: {counted(errors, 'failure')} in {counted(shots, 'shot')}"
        report_progress(stage, sum(progress()), len(jobs))

    if save:
        append_rows(save, sinter.CSV_HEADER, [], torn)
    dropped = [f"{save} ended in half a row, which was dropped"] * bool(torn)
    try:
        _run(due, workers, keep, where)
    except KeyboardInterrupt:
        interrupted = True
    except FtqpcError as failure:
        raise FtqpcError(*failure.with_notes((n, where) for n in dropped)) from failure.__cause__
    return Collected(list(tallies.values()), resumed, interrupted, (*dropped, *notes))


def _task(job: Job, where: Location) -> Any:
    import sinter

    circuit = job.export.to_stim()
    for what, size, limit in (
        ("detectors", job.export.detectors, limits.SAMPLED_DETECTORS),
        ("ticks", circuit.num_ticks, limits.SAMPLED_TICKS),
    ):
        if size > limit:
            message = f"the circuit reaches {size:,} {what}; the limit for sampling is {limit:,}"
            hint = "use smaller distances, fewer rounds, or one def with --flows"
            raise error(Code.LIMIT, message, where, help=hint)
    try:
        model = circuit.detector_error_model(decompose_errors=True)
    except ValueError as cause:
        message = f"Stim finds no matching graph for this circuit: {str(cause).splitlines()[0]}"
        raise error(Code.CANNOT_SAMPLE, message, where) from None
    return sinter.Task(
        circuit=circuit,
        detector_error_model=model,
        # Without detectors there is nothing to match, and any flip is a failure.
        decoder="pymatching" if job.export.detectors else "vacuous",
        json_metadata=dict(job.metadata),
    )


def _batches(tasks: list[Any], workers: int) -> Iterator[Any]:
    """This runs in a worker, because sinter sets the start method of its process."""
    import sinter

    for update in sinter.iter_collect(
        num_workers=workers,
        tasks=tasks,
        max_batch_seconds=_REPORT_SECONDS,
        # Pinned workers of two runs would share the first cores.
        allowed_cpu_affinity_ids=(),
    ):
        yield from update.new_stats


def _run(tasks: list[Any], workers: int, keep: Callable[[Any], None], where: Location) -> None:
    if not tasks:
        return
    message = "a sampling process was killed, perhaps for lack of memory"
    hint = "use fewer --workers; with --save, the next run goes on from this one"
    lost = error(Code.CANNOT_SAMPLE, message, where, help=hint)
    report_progress("sampling", 0, 1)
    try:
        with closing(stream(partial(_batches, tasks, workers), lost)) as batches:
            for batch in batches:
                keep(batch)
    except (RuntimeError, ValueError) as cause:
        if not str(cause).startswith("Worker failed"):
            raise
        message = f"a sampling process failed: {str(cause).strip().splitlines()[-1]}"
        raise error(Code.CANNOT_SAMPLE, message, where) from cause


def _read_saved(path: Path) -> tuple[dict[str, Tally], str]:
    """The tallies, and the last line if it is only the start of a row."""
    import sinter

    if not path.exists():
        return {}, ""
    source = read_source(path)
    lines = source.text.split("\n")
    columns = [name.strip() for name in sinter.CSV_HEADER.split(",")]
    tallies: dict[str, Tally] = {}
    has_header = False

    def damaged(reason: str) -> FtqpcError:
        hint = "mend or remove that line, or save to another file; this one is unchanged"
        where = source.locate(number)
        return error(Code.CANNOT_SAMPLE, f"cannot resume: {reason}", where, help=hint)

    for number, line in enumerate(lines, 1):
        if not line:
            continue
        may_be_torn = number == len(lines) and (
            _ROW_START.fullmatch(line) if has_header else sinter.CSV_HEADER.startswith(line)
        )
        try:
            cells = [
                c.strip() for c in next(csv.reader([line], skipinitialspace=True, strict=True))
            ]
            if not has_header:
                if cells != columns:
                    if may_be_torn:
                        return tallies, line
                    raise damaged(f"sinter's CSV format starts with {','.join(columns)}")
                has_header = True
                continue
            if len(cells) != len(columns):
                if may_be_torn and len(cells) < len(columns):
                    return tallies, line
                raise damaged(f"this row has {len(cells)} of the {len(columns)} columns")
            named = dict(zip(columns, cells, strict=True))
            shots, errors, key = int(named["shots"]), int(named["errors"]), named["strong_id"]
        except (csv.Error, ValueError) as cause:
            # This is how the csv module reports a quote that is still open.
            if may_be_torn and str(cause) == "unexpected end of data":
                return tallies, line
            raise damaged(f"this is not a row of sinter's CSV format ({cause})") from None
        if not 0 <= errors <= shots:
            raise damaged(f"this row has {errors:,} errors in {shots:,} shots")
        tallies[key] = tallies.get(key, Tally()).plus(shots, errors)
    return tallies, ""
