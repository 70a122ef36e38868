"""Feeds the points of a grid to an executor, and keeps each as it finishes."""

import multiprocessing
from collections import deque
from collections.abc import Callable, Iterator
from concurrent import futures
from contextlib import AbstractContextManager, contextmanager

from attrs import frozen

from ftqpc.driver.options import refuse_request
from ftqpc.search.cluster import connect
from ftqpc.search.evaluator import Evaluator, Outcome
from ftqpc.search.grid import Grid
from ftqpc.search.workers import Batch, Parcel, Results, evaluate_points, run_batch
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, error
from ftqpc.support.pool import MOST_PROCESSES, pool
from ftqpc.support.runtime import progress_listener, report_progress, setting, usable_cores
from ftqpc.support.spans import Location
from ftqpc.version import __version__

# Long enough to hide the cost of a task, and short enough that an interruption loses little.
_BATCH_SECONDS = 0.2
_LARGEST_BATCH = 500
# A smaller parcel goes with every batch.
_SMALL_PARCEL_BYTES = 1 << 16
# The pace is judged only after this much work, since one slow point may be a hiccup.
_TRIAL_SECONDS = 0.3
# About what it takes to start Python and import the compiler.
_START_SECONDS = 0.6
# An executor does not say how wide it is, so it is kept at least this busy.
_ASSUMED_WIDTH = 16


def processes_worth_starting(work_seconds: float, open_seconds: float, points: int) -> int:
    """Each must get enough work to repay its start and its own parse three times over."""
    if multiprocessing.current_process().daemon:
        return 1
    repaid = int(work_seconds / (3 * (_START_SECONDS + open_seconds)))
    return max(1, min(usable_cores(), MOST_PROCESSES, points, repaid))


class Run:
    """`outcomes` is good at every moment, so an interruption keeps what is finished."""

    def __init__(self, grid: Grid, evaluator: Evaluator, on_progress: Callable[[], None]) -> None:
        self.outcomes: dict[int, Outcome] = {}
        self._grid, self._evaluator, self._on_progress = grid, evaluator, on_progress
        self._size, self._started = len(grid), 0
        self._timed_points, self._timed_seconds = 0, 0.0

    @property
    def remaining(self) -> int:
        return self._size - self._started

    def in_process(self, open_seconds: float | None) -> int:
        """Run to the end, or until more processes would pay, and say how many.

        `open_seconds` is what each would spend on parsing. With None, they are never wanted.
        """
        while self.remaining:
            indices = self._take(1)
            with self._one_bar():
                points = [self._grid.point(index) for index in indices]
                results = evaluate_points(self._evaluator, points)
            self._keep(indices, results)
            if open_seconds is None:
                continue
            if indices.start == 0:
                # The first point also fills caches, as it would in each new process.
                open_seconds += results.seconds
                self._timed_points, self._timed_seconds = 0, 0.0
            elif self._timed_seconds > _TRIAL_SECONDS:
                work = self.remaining * self._timed_seconds / self._timed_points
                if (count := processes_worth_starting(work, open_seconds, self.remaining)) > 1:
                    return count
        return 1

    def on(self, executor: futures.Executor, parcel: Parcel, width: Callable[[], int]) -> None:
        """Run the remaining points elsewhere. `width` says how many tasks can run at once."""
        running: dict[futures.Future[Results | None], range] = {}
        returned = deque[range]()
        is_small = len(parcel.content) <= _SMALL_PARCEL_BYTES
        try:
            while self.remaining or running or returned:
                slots = 2 * width()
                while (self.remaining or returned) and len(running) < slots:
                    content = parcel.content if is_small or returned else None
                    indices = returned.popleft() if returned else self._take(self._share(slots))
                    batch = self._batch(parcel.digest, content, indices)
                    with _executor_failures():
                        running[executor.submit(run_batch, batch)] = indices
                done = futures.wait(running, _BATCH_SECONDS, futures.FIRST_COMPLETED).done
                # Those that succeeded come first, so that a failure does not lose them.
                for future in sorted(done, key=lambda f: f.cancelled() or bool(f.exception())):
                    indices = running.pop(future)
                    with _executor_failures():
                        results = future.result()
                    if results is None:
                        returned.append(indices)
                    else:
                        self._keep(indices, results)
                report_progress(*self._progress())
        finally:
            for future in running:
                future.cancel()

    def _take(self, count: int) -> range:
        self._started += count
        return range(self._started - count, self._started)

    def _share(self, slots: int) -> int:
        """The size of the next batch. Batches shrink near the end, so that workers end together."""
        pace = self._timed_points / self._timed_seconds if self._timed_seconds else 0
        return max(1, min(int(pace * _BATCH_SECONDS), _LARGEST_BATCH, self.remaining // slots))

    def _batch(self, digest: str, content: bytes | None, indices: range) -> Batch:
        points = [self._grid.point(index) for index in indices]
        fixed, block = self._evaluator.fixed, self._evaluator.block
        return Batch(__version__, digest, content, fixed, block, points)

    def _keep(self, indices: range, results: Results) -> None:
        self.outcomes.update(zip(indices, results.outcomes, strict=True))
        self._timed_points += len(indices)
        self._timed_seconds += results.seconds
        report_progress(*self._progress())
        self._on_progress()

    def _progress(self) -> tuple[str, int, int]:
        return f"exploring {len(self.outcomes):,}/{self._size:,}", len(self.outcomes), self._size

    def _one_bar(self) -> AbstractContextManager[None]:
        """The stages of a slow point keep the sweep's bar alive, and do not replace it."""
        outer = progress_listener.get()
        return setting(progress_listener, (lambda *_: outer(*self._progress())) if outer else None)


@frozen
class Placement:
    """Where the points run."""

    workers: int | None
    scheduler: str | None
    executor: futures.Executor | None

    def __attrs_post_init__(self) -> None:
        if self.scheduler is not None and (self.workers, self.executor) != (None, None):
            refuse_request(
                "a scheduler has its own workers, so give nothing else that says where to run"
            )
        if self.scheduler is not None and not self.scheduler.strip():
            refuse_request("the scheduler's address is empty")
        if self.workers is not None:
            if not isinstance(self.workers, int) or not 1 <= self.workers <= MOST_PROCESSES:
                refuse_request(f"the number of workers must be whole, from 1 to {MOST_PROCESSES:,}")

    def complete(self, run: Run, parcel: Callable[[], Parcel], open_seconds: float) -> None:
        if self.scheduler is not None:
            with connect(self.scheduler) as cluster:
                run.on(cluster.executor, parcel(), cluster.width)
        elif self.executor is not None:
            width = self.workers or max(_ASSUMED_WIDTH, usable_cores())
            run.on(self.executor, parcel(), lambda: width)
        else:
            count = min(self.workers or 1, run.remaining)
            if count == 1:
                count = run.in_process(None if self.workers else open_seconds)
            if run.remaining:
                with pool(count, _worker_lost()) as executor:
                    run.on(executor, parcel(), lambda: count)


@contextmanager
def _executor_failures() -> Iterator[None]:
    """An executor may raise anything, and the finished points should survive it."""
    try:
        yield
    except FtqpcError:
        raise
    except futures.BrokenExecutor as cause:
        raise _worker_lost() from cause
    except futures.CancelledError as cause:
        raise _stopped("its tasks were cancelled", "the cluster may have been shut down") from cause
    except Exception as cause:
        hint = "every worker, and a Dask scheduler too, needs this version of ftqpc installed"
        raise _stopped(f"{type(cause).__name__}: {cause}".removesuffix(": "), hint) from cause


def _worker_lost() -> FtqpcError:
    return _stopped("a worker process was ended", "if memory ran out, use fewer workers")


def _stopped(reason: str, hint: str) -> FtqpcError:
    message = f"the sweep could not go on: {reason[:500]}"
    return error(Code.SWEEP_FAILED, message, Location("ftqpc"), help=hint)
