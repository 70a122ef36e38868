"""The logical counts of a decomposed circuit."""

from collections.abc import Mapping
from typing import assert_never

from ftqpc.ir import logical
from ftqpc.ir.body import Body, with_counts
from ftqpc.ir.logical import Counts, LogicalOp, Repeat, Steps
from ftqpc.support.stack import deep


def counts_of(steps: Steps, known: Mapping[str, Counts]) -> Counts:
    """`known` says what each call counts as. Both arms of a branch count."""
    total = Counts()
    for op, times in _executions(steps).items():
        match op:
            case logical.Call():
                total.update({key: times * n for key, n in known[op.name].items()})
            case logical.Measure():
                total["measurements"] += times
            case logical.Apply() | logical.Tabulated():
                raise AssertionError("a gate is counted once it is decomposed")
            case logical.Reset() | logical.Zero() | logical.Barrier():
                pass
            case logical.Branch() | logical.Repeat() | logical.Loop() | logical.Layer():
                pass
            case _:
                assert_never(op)
    return total


@deep
def _executions(steps: Steps) -> dict[LogicalOp, int]:
    if isinstance(steps, Body) and Repeat not in map(type, tally := steps.tally()):
        return tally
    total: dict[LogicalOp, int] = {}
    for (op, _, _, arms), alike in with_counts(steps):
        total[op] = total.get(op, 0) + alike
        for arm in arms:
            for inner, times in _executions(arm).items():
                passes = op.times if isinstance(op, Repeat) else 1
                total[inner] = total.get(inner, 0) + passes * times
    return total
