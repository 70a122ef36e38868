"""What long runs need from the interpreter: stack depth, a paused collector, and progress."""

import gc
import os
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

from ftqpc.support import limits

_Value = TypeVar("_Value")
ProgressListener = Callable[[str, float, float], None]
progress_listener: ContextVar[ProgressListener | None] = ContextVar("progress", default=None)

_FRAMES = 12 * limits.CALL_DEPTH + 20 * limits.NESTING
_lock = threading.Lock()
_users = 0
_before = (0, False)


def report_progress(stage: str, done: float, total: float) -> None:
    """Tell the command line's progress bar, if there is one, how far a stage has come."""
    if listener := progress_listener.get():
        listener(stage, done, total)


@contextmanager
def setting(variable: ContextVar[_Value], value: _Value) -> Iterator[None]:
    token = variable.set(value)
    try:
        yield
    finally:
        variable.reset(token)


@contextmanager
def headroom() -> Iterator[None]:
    """Allow recursion to the stated limits, and pause the cycle collector."""
    global _users, _before
    with _lock:
        if not _users:
            _before = (sys.getrecursionlimit(), gc.isenabled())
            sys.setrecursionlimit(_before[0] + _FRAMES)
            gc.disable()
        _users += 1
    try:
        yield
    finally:
        with _lock:
            _users -= 1
            if not _users:
                sys.setrecursionlimit(_before[0])
                if _before[1]:
                    gc.enable()


def usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
