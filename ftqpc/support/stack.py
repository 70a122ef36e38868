"""Deep recursion under any recursion limit and on a small stack. Both count for each thread."""

import contextvars
import threading
from collections.abc import Callable
from functools import partial, wraps
from queue import SimpleQueue
from typing import Any, TypeVar, cast

_Function = TypeVar("_Function", bound=Callable[..., Any])
_LEVELS_PER_THREAD = 25


class _Stack:
    """How deep one thread is, and the thread that takes over from it."""

    def __init__(self) -> None:
        self.levels = 0
        self.tasks: SimpleQueue[Callable[[], None] | None] | None = None

    def hand_over(self, task: Callable[[], Any]) -> Any:
        """A recursion crosses one depth many times, so the thread stays until `dismiss`."""
        if self.tasks is None:
            self.tasks = SimpleQueue()
            threading.Thread(target=_serve, args=(self.tasks,), daemon=True).start()
        context, outcome = contextvars.copy_context(), SimpleQueue[tuple[Any, Any]]()

        def run() -> None:
            try:
                outcome.put((context.run(task), None))
            except BaseException as failure:
                outcome.put((None, failure))

        self.tasks.put(run)
        result, failure = outcome.get()
        if failure is not None:
            raise failure
        return result

    def dismiss(self) -> None:
        if self.tasks:
            self.tasks.put(None)
        self.tasks = None


def _serve(tasks: "SimpleQueue[Callable[[], None] | None]") -> None:
    while task := tasks.get():
        task()


class _Local(threading.local):
    def __init__(self) -> None:
        self.stack = _Stack()


_local = _Local()


def deep(function: _Function) -> _Function:
    """For a function that input can make recurse: every 25th level runs on another thread."""

    @wraps(function)
    def level(*arguments: Any, **options: Any) -> Any:
        stack = _local.stack
        if stack.levels >= _LEVELS_PER_THREAD:
            return stack.hand_over(partial(level, *arguments, **options))
        stack.levels += 1
        try:
            return function(*arguments, **options)
        finally:
            stack.levels -= 1
            if stack.tasks and not stack.levels:
                stack.dismiss()

    return cast(_Function, level)
