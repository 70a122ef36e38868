"""What long runs need: progress, settings for one context, and the number of cores."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

_Value = TypeVar("_Value")
ProgressListener = Callable[[str, float, float], None]
progress_listener: ContextVar[ProgressListener | None] = ContextVar("progress", default=None)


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


def usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
