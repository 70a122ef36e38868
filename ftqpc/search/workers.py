"""What runs in a worker. It needs neither the client's files nor its working folder."""

import hashlib
import pickle
import threading
import time
import zlib
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from attrs import frozen

from ftqpc.driver.formats import Input
from ftqpc.driver.program import Program, open_program
from ftqpc.ir.dynamic import Circuit
from ftqpc.search.evaluator import Evaluator, Outcome
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error
from ftqpc.support.numbers import Number
from ftqpc.support.snapshot import Record, recording
from ftqpc.support.spans import Location
from ftqpc.version import __version__

Points = Sequence[Mapping[str, Number]]

_PROGRAMS_KEPT = 2
_opened: dict[str, Program] = {}
# A program keeps a memo, so the threads of one worker take turns.
_turn = threading.Lock()


@frozen
class Parcel:
    """All that a worker needs to open a program."""

    digest: str
    content: bytes

    @classmethod
    def of(cls, given: Input | Circuit, files: Record) -> "Parcel":
        content = zlib.compress(pickle.dumps((given, files)), 1)
        return cls(hashlib.sha256(content).hexdigest(), content)


@frozen
class Batch:
    """Without `content`, it is for a worker that has opened the program already."""

    version: str
    digest: str
    content: bytes | None
    fixed: Mapping[str, Number]
    block: str | None
    points: Points


class Results(NamedTuple):
    outcomes: list[Outcome]
    # CPU time: a machine that is slow because it is busy gains nothing from more processes.
    seconds: float


def evaluate_points(evaluator: Evaluator, points: Points) -> Results:
    start = time.thread_time()
    outcomes = [evaluator(point) for point in points]
    return Results(outcomes, time.thread_time() - start)


def run_batch(batch: Batch) -> Results | None:
    """None asks for the batch again, with its content."""
    if batch.version != __version__:
        message = f"a worker has ftqpc {__version__}, but this is {batch.version}"
        raise error(Code.SWEEP_FAILED, message, Location("ftqpc"), help="install the same version")
    with _turn:
        if batch.digest not in _opened:
            if batch.content is None:
                return None
            while len(_opened) >= _PROGRAMS_KEPT:
                del _opened[next(iter(_opened))]
            _opened[batch.digest] = _open(batch.content)
        evaluator = Evaluator(_opened[batch.digest], batch.fixed, batch.block)
        return evaluate_points(evaluator, batch.points)


def _open(content: bytes) -> Program:
    given, files = pickle.loads(zlib.decompress(content))
    with recording(files):
        return open_program(given)
