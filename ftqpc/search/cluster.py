"""An existing Dask cluster, as an executor."""

import time
from collections.abc import Callable, Iterator
from concurrent.futures import Executor
from contextlib import contextmanager
from typing import Any

from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, error, missing_extra
from ftqpc.support.spans import Location

CONNECT_SECONDS = 10
NO_WORKERS_SECONDS = 60
_CENSUS_SECONDS = 1


class Cluster:
    def __init__(self, client: Any, address: str) -> None:
        self._client, self._address = client, address
        self.executor: Executor = client.get_executor(pure=False)
        self._last_staffed = time.monotonic()
        self._last_census, self._threads = float("-inf"), 0

    def width(self) -> int:
        """How many tasks it can run now. Raises once the scheduler or all workers are gone."""
        now = time.monotonic()
        if now - self._last_census >= _CENSUS_SECONDS:
            self._last_census, self._threads = now, self._census()
        if self._threads:
            self._last_staffed = now
        elif now - self._last_staffed > NO_WORKERS_SECONDS:
            message = f"the Dask cluster has had no workers for {NO_WORKERS_SECONDS} s"
            raise _failure(message, self._address, f"start one with `dask worker {self._address}`")
        # A cluster that adapts starts workers only once it has tasks.
        return max(1, self._threads)

    def _census(self) -> int:
        try:
            if self._client.status == "running":
                return int(sum(self._client.nthreads().values()))
        except (OSError, RuntimeError, AttributeError):
            # The client drops its connection in another thread, at any moment.
            pass
        raise _failure("the connection to the Dask scheduler was lost", self._address)


@contextmanager
def connect(address: str) -> Iterator[Cluster]:
    """Closing leaves the cluster running, and cancels only this sweep's tasks."""
    try:
        from distributed import Client
    except ImportError:
        raise missing_extra("dask", "running on a Dask cluster") from None
    make_client: Callable[..., Any] = Client
    try:
        client = make_client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as cause:
        hint = "give the address that `dask scheduler` prints, such as tcp://HOST:8786"
        raise _failure(f"cannot reach a Dask scheduler: {cause}", address, hint) from None
    try:
        yield Cluster(client, address)
    finally:
        client.close()


def _failure(message: str, address: str, hint: str | None = None) -> FtqpcError:
    return error(Code.SWEEP_FAILED, message, Location(address), help=hint)
