"""Where the points of a sweep run."""

from collections.abc import Callable
from concurrent.futures import Executor

from attrs import frozen

from ftqpc.driver.options import refuse_request
from ftqpc.search.cluster import connect
from ftqpc.search.sweep import Run, worker_lost
from ftqpc.search.workers import Parcel
from ftqpc.support.pool import MOST_PROCESSES, pool
from ftqpc.support.runtime import usable_cores

# An executor does not say how wide it is, so it is kept at least this busy.
_ASSUMED_WIDTH = 16


@frozen
class Placement:
    workers: int | None
    scheduler: str | None
    executor: Executor | None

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
                with pool(count, worker_lost()) as executor:
                    run.on(executor, parcel(), lambda: count)
