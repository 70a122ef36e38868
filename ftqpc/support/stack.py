"""Deep recursion under any recursion limit and on a small stack. Both count for each thread."""

import contextvars
import threading
from collections.abc import Callable
from functools import partial, wraps
from typing import Any, TypeVar, cast

_Function = TypeVar("_Function", bound=Callable[..., Any])
_LEVELS_PER_THREAD = 25


class _Depth(threading.local):
    def __init__(self) -> None:
        self.levels = [0]


_depth = _Depth()


def deep(function: _Function) -> _Function:
    """For a function that input can make recurse: every 25th level runs on a new thread."""

    @wraps(function)
    def level(*arguments: Any, **options: Any) -> Any:
        levels = _depth.levels
        if levels[0] >= _LEVELS_PER_THREAD:
            return on_new_thread(partial(level, *arguments, **options))
        levels[0] += 1
        try:
            return function(*arguments, **options)
        finally:
            levels[0] -= 1

    return cast(_Function, level)


def on_new_thread(task: Callable[[], Any]) -> Any:
    """Runs a task with a whole stack to itself, while the caller waits."""
    results: list[Any] = []
    failures: list[BaseException] = []

    def run() -> None:
        try:
            results.append(task())
        except BaseException as failure:
            failures.append(failure)

    thread = threading.Thread(target=contextvars.copy_context().run, args=(run,), daemon=True)
    thread.start()
    thread.join()
    if failures:
        raise failures.pop()
    return results.pop()
