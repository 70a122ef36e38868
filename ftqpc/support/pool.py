"""Worker processes that end with their parent, and change nothing in the caller's process."""

import atexit
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from multiprocessing import connection, resource_tracker
from multiprocessing.context import SpawnProcess
from typing import Any, TypeVar
from weakref import WeakSet

from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, error
from ftqpc.support.spans import Location

_Result = TypeVar("_Result")

# The most that Windows allows in one pool.
MOST_PROCESSES = 61 if sys.platform == "win32" else 1024
_POLL_SECONDS = 0.05
_TIDY_SECONDS = 5
# Loky would replace a worker that grows by 300 MB, as one does when it opens a large program.
_ENVIRONMENT = {"LOKY_MAX_MEMORY_LEAK_SIZE": "1e18"}


class Pool(Executor):
    def __init__(self, count: int) -> None:
        from loky import ProcessPoolExecutor

        if multiprocessing.current_process().daemon:
            message = "a daemonic process, as in a multiprocessing.Pool, cannot start workers"
            hint = "call ftqpc from threads, or from a ProcessPoolExecutor"
            raise error(Code.BAD_OPTION, message, Location("ftqpc"), help=hint)
        # Workers leave once their end has something to read, or this end is closed.
        self.line, far_end = multiprocessing.Pipe()
        self._workers = ProcessPoolExecutor(
            count, initializer=_follow, initargs=(far_end,), env=_ENVIRONMENT
        )
        # Workers inherit this thread's signal mask, and Ctrl-C cannot stop it in mid-launch.
        self._starter = ThreadPoolExecutor(1, initializer=_hold_signals)
        self._futures = WeakSet[Future[Any]]()

    def submit(self, fn: Callable[..., _Result], /, *args: Any, **kwargs: Any) -> Future[_Result]:
        def start() -> Future[_Result]:
            future: Future[_Result] = self._workers.submit(fn, *args, **kwargs)
            # Loky crashes if it finds a cancelled future while it kills its workers.
            future.cancel = lambda: False  # type: ignore[method-assign]
            self._futures.add(future)
            return future

        return self._starter.submit(start).result()

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        self._starter.shutdown()
        with self.line:
            self._workers.shutdown(kill_workers=not all(each.done() for each in self._futures))


@contextmanager
def pool(count: int, lost: FtqpcError) -> Iterator[Pool]:
    """Ends its workers on the way out, even in mid-task. Raises `lost` if one dies before."""
    try:
        with Pool(count) as executor:
            yield executor
    except BrokenExecutor as cause:
        raise lost from cause


def stream(
    produce: Callable[[], Iterable[_Result]], lost: FtqpcError
) -> Generator[_Result, None, None]:
    """What `produce` yields in one worker. The processes that it starts count as workers too."""
    with pool(1, lost) as executor:
        future = executor.submit(_send_all, produce)
        try:
            while not future.done() or executor.line.poll():
                if executor.line.poll(_POLL_SECONDS):
                    yield executor.line.recv()
            future.result()
        finally:
            # A worker that is killed leaves its semaphores and temporary files behind.
            if not future.done():
                executor.line.send(None)
                wait([future], _TIDY_SECONDS)


def _hold_signals() -> None:
    """A terminal or a job scheduler signals the whole group, but only the parent should act."""
    if sys.platform != "win32":
        # Starting the tracker unblocks these signals, so it comes first.
        resource_tracker.ensure_running()
        signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT, signal.SIGTERM})


# The rest runs only in workers.
_line: Any = None
_starting = threading.Lock()


def _follow(line: Any) -> None:
    global _line
    _line, parent = line, os.getppid()
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def watch() -> None:
        # A process that the parent has forked keeps the line open after the parent's death.
        while not connection.wait([line], 1) and os.getppid() == parent:
            pass
        _leave()

    threading.Thread(target=watch, daemon=True).start()


def _leave() -> None:
    with _starting:
        try:
            for child in multiprocessing.active_children():
                child.kill()
            atexit._run_exitfuncs()
        finally:
            os._exit(1)


def _send_all(produce: Callable[[], Iterable[object]]) -> None:
    # Sinter has no hook for its processes: they outlive it, and it waits for a dead one for ever.
    multiprocessing.Process = _Child  # type: ignore[misc, assignment]
    for item in produce():
        _line.send(item)


class _Child(SpawnProcess):
    """It ends with the worker that started it, and that worker ends if it is lost."""

    _is_dismissed = False

    def start(self) -> None:
        with _starting:
            super().start()
        threading.Thread(target=self._watch, daemon=True).start()

    def run(self) -> None:
        if parent := multiprocessing.parent_process():
            _follow(parent.sentinel)
        super().run()

    def kill(self) -> None:
        self._is_dismissed = True
        super().kill()

    def _watch(self) -> None:
        self.join()
        if self.exitcode != 0 and not self._is_dismissed:
            _leave()
