"""Keeps outcomes in scope for the conditions that read them."""

from typing import assert_never

from ftqpc.ir import logical
from ftqpc.ir.body import Body, BodyBuilder, Step, in_bulk
from ftqpc.ir.logical import LogicalOp, Outcome, Steps, Zero, measured_in
from ftqpc.support.stack import deep


@deep
def with_outcomes_in_scope(steps: Steps, read: set[Outcome]) -> Steps:
    """An outcome leaves a branch only if both arms measure it, and it never leaves a loop.

    `read` holds the outcomes that are read later, and gains those that the steps read.
    """
    parts: list[Steps] = []
    for step in reversed(list(in_bulk(steps))):
        if isinstance(step, Body):
            parts.append(step)
            continue
        op, operands, position, arms = step
        match op:
            case logical.Branch():
                both = (arms[1], arms[2] if arms[2:] else [])
                leaving = [dict.fromkeys(o for o in measured_in(arm) if o in read) for arm in both]
                then, otherwise = (
                    [
                        *with_outcomes_in_scope(arm, read),
                        *[Step(Zero(), (o,), position) for o in more],
                    ]
                    for arm, more in zip(both, leaving[::-1], strict=True)
                )
                read.update(operands)
                parts.append(
                    [step._replace(arms=(arms[0], then, otherwise)[: 2 + bool(otherwise)])]
                )
            case logical.Loop():
                passes, is_closed = [], True
                for arm in reversed(arms):
                    is_closed = is_closed and not (read and read.intersection(measured_in(arm)))
                    passes.append(with_outcomes_in_scope(arm, read))
                is_kept = is_closed and len(passes) > 1
                parts += [[step._replace(arms=tuple(passes[::-1]))]] if is_kept else passes
            case logical.Repeat() | logical.Layer():
                if arm := with_outcomes_in_scope(arms[0], read):
                    parts.append([step._replace(arms=(arm,))])
            case logical.Apply() | logical.Tabulated() | logical.Call() | logical.Reset():
                parts.append([step])
            case logical.Measure() | Zero() | logical.Barrier():
                parts.append([step])
            case _:
                assert_never(op)
    result = BodyBuilder[LogicalOp]()
    for part in reversed(parts):
        result.add_all(part)
    return result.steps()
