"""Lets another machine open a program without its files, by replaying what the disk answered."""

import os
from collections.abc import Callable
from contextlib import AbstractContextManager
from contextvars import ContextVar
from typing import Any, TypeVar

from ftqpc.support.runtime import setting

Record = dict[tuple[str, str], Any]
_Answer = TypeVar("_Answer")
_Path = str | os.PathLike[str]

_record: ContextVar[Record | None] = ContextVar("record", default=None)


def recording(record: Record) -> AbstractContextManager[None]:
    """Answer questions about files from `record` where it can, and add the other answers to it."""
    return setting(_record, record)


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
