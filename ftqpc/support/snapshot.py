"""Lets another machine open a program without its files, by replaying what the disk answered."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

Record = dict[tuple[str, str], Any]
_Answer = TypeVar("_Answer")
_Path = str | os.PathLike[str]

_record: ContextVar[Record | None] = ContextVar("record", default=None)


@contextmanager
def recording(record: Record) -> Iterator[None]:
    """Answer questions about files from `record` where it can, and add the other answers to it."""
    token = _record.set(record)
    try:
        yield
    finally:
        _record.reset(token)


def recorded(question: str, path: _Path, ask: Callable[[], _Answer]) -> _Answer:
    record, key = _record.get(), (question, os.fspath(path))
    if record is None:
        return ask()
    if key not in record:
        record[key] = ask()
    answer: _Answer = record[key]
    return answer


def is_file(path: _Path) -> bool:
    return recorded("is file", path, lambda: os.path.isfile(path))


def real_path(path: _Path) -> str:
    return recorded("real path", path, lambda: os.path.realpath(path))
